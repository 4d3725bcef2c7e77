#pragma once

#include <vector>

#include "search/tuned/placement.hpp"

namespace firefly::tuned {

/// One SIMD register: load against the mean, credits, courses, and load against the peak cap.
using Lanes = float __attribute__((vector_size(16)));

[[nodiscard]] inline float sumOf(Lanes lanes) {
  return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);
}

/// The energy of each term of each program, in a form that prices a move in a few instructions. It
/// only guides the search: whatever is kept is judged by the exact `Placement`.
class TermPrices {
 public:
  /// How far each lane is above its maximum and below its minimum.
  struct Cell {
    Lanes above;
    Lanes below;
    Lanes energy;
  };

  TermPrices(const Problem& problem, const Costs& costs, const Placement& placement)
      : problem_(problem),
        costs_(costs),
        placement_(placement),
        cells_(problem.capacities.size()) {}

  /// Reads the whole placement.
  void reset(const Penalties& penalties);
  void refresh(int program, int term);

  [[nodiscard]] const Cell& cell(int program, int term) const {
    return cells_[program * problem_.terms + term];
  }
  /// The energy that the cell would have with `added` in it.
  [[nodiscard]] Lanes energyWith(const Cell& cell, Lanes added) const {
    const Lanes excess = larger(larger(cell.above + added, cell.below - added), Lanes{});
    return excess * (excess * quadratic_ + linear_);
  }
  /// The price of one course too many.
  [[nodiscard]] float penalty() const { return linear_[2]; }

  [[nodiscard]] static Lanes lanesOf(const Share& share) {
    return Lanes{static_cast<float>(share.load), static_cast<float>(share.credits),
                 static_cast<float>(share.courses), static_cast<float>(share.load)};
  }

 private:
  static Lanes larger(Lanes one, Lanes other) { return one < other ? other : one; }

  const Problem& problem_;
  const Costs& costs_;
  const Placement& placement_;
  std::vector<Cell> cells_;
  Lanes quadratic_{};
  Lanes linear_{};
};

}  // namespace firefly::tuned
