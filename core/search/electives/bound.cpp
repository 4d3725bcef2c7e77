#include "search/electives/bound.hpp"

#include "search/proved.hpp"

namespace firefly::electives {
namespace {

Bound inOrder(Objective objective, double cost, double squares, double disruption) {
  if (objective == Objective::Gentle) return {cost, disruption, squares};
  if (objective == Objective::Balanced) return {cost, squares};
  return {cost, objective == Objective::Faculty ? disruption : 0};
}

}  // namespace

Bound valueOf(const Result& result) {
  if (!result.plan) return kNoPlan;
  return inOrder(result.objective, result.cost, result.sumOfSquares,
                 static_cast<double>(result.disruption));
}

Bound boundOf(const Result& result) {
  if (result.status == Status::Infeasible) return kNoPlan;
  return inOrder(result.objective, result.lowerBound,
                 result.squaresProved ? result.sumOfSquares : 0,
                 result.disruptionProved ? static_cast<double>(result.disruption) : 0);
}

bool reaches(const Bound& bound, const Bound& value, int levels) {
  for (int level = 0; level < levels; ++level) {
    if (!sameFigure(bound[level], value[level])) return bound[level] > value[level];
  }
  return true;
}

void prove(Result& result, const Bound& bound) {
  const Bound value = valueOf(result);
  const auto upTo = [&](int levels) { return reaches(bound, value, levels); };
  if (!result.plan) {
    result.status = upTo(1) ? Status::Infeasible : Status::Unknown;
    result.lowerBound = upTo(1) ? 0 : bound[0];
    return;
  }
  result.lowerBound = upTo(1) ? result.cost : bound[0];
  decideProofs(result, {upTo(1), upTo(3), result.objective != Objective::Balanced && upTo(2)});
}

}  // namespace firefly::electives
