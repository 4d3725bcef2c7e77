#include "search/electives/bound.hpp"

#include <algorithm>

namespace firefly::electives {

Bound valueOf(const Result& result) { return result.plan ? figuresOf(result) : kNoPlan; }

Bound boundOf(const Result& result) {
  if (result.status == Status::Infeasible) return kNoPlan;
  Bound bound{};
  std::copy_n(figuresOf(result).begin(), levelsProved(result), bound.begin());
  bound[0] = result.lowerBound;
  return bound;
}

bool reaches(const Bound& bound, const Bound& value, int levels) {
  for (int level = 0; level < levels; ++level) {
    if (!sameFigure(bound[level], value[level])) return bound[level] > value[level];
  }
  return true;
}

void prove(Result& result, const Bound& bound) {
  int levels = 0;
  while (levels < kAllLevels && reaches(bound, valueOf(result), levels + 1)) ++levels;
  if (!result.plan) {
    result.status = levels > 0 ? Status::Infeasible : Status::Unknown;
    result.lowerBound = levels > 0 ? 0 : bound[0];
    return;
  }
  result.lowerBound = levels > 0 ? result.cost : bound[0];
  proveLevels(result, levels);
}

}  // namespace firefly::electives
