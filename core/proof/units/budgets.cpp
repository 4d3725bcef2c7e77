#include "proof/units/budgets.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr Cost kHighestLimit = 1'000;

}  // namespace

// With m for `even_`, a full term of load L adds (L - m)(L - m - 1), and a light one 2m + 1 for
// each step that it leaves empty. The sum differs from the sum of squares by a constant.
Unevenness::Unevenness(const Problem& problem, const Ranges& ranges, Cost squares)
    : problem_(&problem), ranges_(&ranges) {
  if (squares == kNoCost) return;
  Cost load = problem.programs.front().load;
  int fullTerms = 0;
  for (int term = 0; term < problem.terms; ++term) {
    if (problem.isLight(term)) {
      load -= ranges.most[term].load;
    } else {
      ++fullTerms;
    }
  }
  even_ = std::max<Cost>(load, 0) / std::max(fullTerms, 1);
  const Cost limit = squares - (2 * even_ + 1) * load + fullTerms * even_ * (even_ + 1);
  step_ = std::max<Cost>(fullTerms == problem.terms ? 2 : 1, limit / kHighestLimit + 1);
  limit_ = limit < 0 ? -1 : limit / step_;
}

Cost Unevenness::of(int term, int low, int high) const {
  if (problem_->isLight(term)) {
    return (2 * even_ + 1) * std::max(ranges_->most[term].load - high, 0) / step_;
  }
  const Cost above = std::clamp<Cost>(even_, low, high) - even_;
  return above * (above - 1) / step_;
}

}  // namespace firefly::proof
