#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "proof/faculty/packing.hpp"

namespace firefly::faculty {

/// How many elementary steps of the exact search make one unit of `Work`.
inline constexpr int kEffortPerWork = 14;

/// Solves packings by dynamic programming, term by term, and remembers the answers.
class Packer {
 public:
  /// A lower bound on the unweighted balance cost of one program, or kNoCost if its limits cannot
  /// be met. It is the least cost of its `Packing` unless finding that would take too long.
  [[nodiscard]] Cost bound(const Subproblem& problem, const Domains& domains, int program);

  /// Elementary steps taken so far.
  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  /// Some units: those put in one term, or those still to be placed.
  struct Subset {
    Packing::Counts counts = 0;
    int index = 0;  ///< Numbers the subsets densely.
    Amounts amount;
    Cost cost = 0;
  };
  /// What the terms after one can take together, and the least that they cost.
  struct LaterTerms {
    int heldLoad = 0;
    Cost mostLoad = 0;
    Cost leastCourses = 0;
    Cost mostCourses = 0;
    Cost leastCost = 0;
  };

  void writeKey();
  [[nodiscard]] Cost solve();
  [[nodiscard]] Cost cheapestWithin(Cost ceiling);
  void listFillings(const Packing::Term& term, Cost ceiling, std::vector<Subset>& fillings);
  void fillTerm(int term, Cost ceiling);
  /// A field that is too small borrows its spare bit.
  [[nodiscard]] bool contains(Packing::Counts whole, Packing::Counts part) const {
    return (((whole | spareBits_) - part) & spareBits_) == spareBits_;
  }
  [[nodiscard]] bool exhausted() const { return effort_ > deadline_; }

  Packing packing_;
  std::u32string key_;
  std::unordered_map<std::u32string, Cost> answers_;
  std::size_t rememberedBytes_ = 0;

  Subset everything_;
  Packing::Counts spareBits_ = 0;
  std::vector<int> strides_;
  std::vector<int> taken_;
  std::vector<std::vector<Subset>> fillings_;
  std::vector<LaterTerms> later_;
  std::vector<Subset> remainders_;
  std::vector<Subset> nextRemainders_;
  std::vector<int> slots_;  ///< By subset index: its place in `nextRemainders_` plus 1, or 0.
  bool cutByCeiling_ = false;
  std::int64_t effort_ = 0;
  std::int64_t deadline_ = 0;
};

}  // namespace firefly::faculty
