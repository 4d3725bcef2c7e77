#pragma once

#include <span>
#include <vector>

#include "proof/bit_rows.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// Units that ties hold together, such as the parts of a long course, or else a single unit.
struct Piece {
  std::vector<std::pair<int, int>> units;  ///< Each with how many terms after the start it lies.
  std::vector<int> loads;                  ///< In each of its terms.
  Word starts = 0;                         ///< The terms in which it may start.
  int total = 0;
  int factor = 0;  ///< The greatest that its loads have in common.

  [[nodiscard]] int length() const { return static_cast<int>(loads.size()); }
};

/// The pieces of one program of at most 64 terms. First come the few that keep the others from
/// having a larger common factor, and otherwise the heavy ones.
[[nodiscard]] std::vector<Piece> piecesOf(const Problem& problem, const Ranges& ranges);

/// Tests whether the pieces from some index on can fit in the room that the terms have left.
class RoomTest {
 public:
  /// `peak` is the most room that a term can have. Adds its effort to `steps`.
  RoomTest(const std::vector<Piece>& pieces, int terms, int peak, std::int64_t& steps);

  /// False only if they cannot. Lowers each term's room to a load that they can make there.
  [[nodiscard]] bool passes(int first, std::span<int> room, std::int64_t& steps) const;

  /// The load of the pieces from `first` on, and the greatest factor that they have in common.
  [[nodiscard]] int loadFrom(int first) const { return rests_[first].load; }
  [[nodiscard]] int factorFrom(int first) const { return rests_[first].factor; }

 private:
  struct Rest {
    int load = 0;
    int factor = 0;
  };
  /// The terms whose numbers leave one remainder, with the loads that each rest can give them.
  struct Comb {
    int first;
    int stride;
    SubsetSums sums;
  };

  void addComb(const std::vector<Piece>& pieces, int first, int stride, int peak);

  int terms_;
  std::vector<Rest> rests_;
  std::vector<Comb> combs_;  ///< First each term alone. Those of one stride stand together.
};

}  // namespace firefly::proof
