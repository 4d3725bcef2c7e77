#pragma once

#include <array>

#include "proof/presolve.hpp"
#include "proof/target.hpp"

namespace firefly::proof {

/// The sums over a whole plan that a target limits. Of those that it does limit, the first leads
/// the bound.
enum Budget { kDisruption, kSquares, kMoves, kBudgets };
using BudgetValues = std::array<Cost, kBudgets>;

/// Restates a limit on the sum of squared loads as one on small numbers: each term's distance from
/// an even load. A plan within the first limit is within the second.
class Unevenness {
 public:
  Unevenness(const Problem& problem, const Ranges& ranges, Cost squares);

  [[nodiscard]] Cost limit() const { return limit_; }
  /// The least that a term adds with a load from `low` to `high`. It is never negative.
  [[nodiscard]] Cost of(int term, int low, int high) const;

 private:
  const Problem* problem_;
  const Ranges* ranges_;
  Cost even_ = 0;
  Cost step_ = 1;
  Cost limit_ = 0;
};

}  // namespace firefly::proof
