#include "search/proved.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace firefly {
namespace {

/// Costs and squares are sums of doubles, whose last digits depend on the order of the terms.
constexpr double kRounding = 1e-13;

bool hasSquares(Objective objective) {
  return objective == Objective::Balanced || objective == Objective::Gentle;
}

/// In the order of `Score`.
std::array<double, 4> levelsOf(const Result& result) {
  const auto disruption = static_cast<double>(result.disruption);
  const auto undesired = static_cast<double>(result.undesiredCourses);
  switch (result.objective) {
    case Objective::Balanced:
      return {result.cost, result.sumOfSquares, undesired, disruption};
    case Objective::Gentle:
      return {result.cost, disruption, result.sumOfSquares, undesired};
    case Objective::Faculty:
      return {result.cost, disruption};
    default:
      return {result.cost};
  }
}

/// How many levels, from the first, two plans tie on.
int tiedLevels(const Result& one, const Result& other) {
  const std::array<double, 4> own = levelsOf(one);
  const std::array<double, 4> others = levelsOf(other);
  int tied = 0;
  while (tied < own.size() && sameFigure(own[tied], others[tied])) ++tied;
  return tied;
}

}  // namespace

bool sameFigure(double one, double other) {
  return std::abs(one - other) <= kRounding * std::max(one, other);
}

void takeMeasures(Result& result, const Measures& measures) {
  result.peakLoad = measures.peakLoad;
  result.sumOfSquares = measures.sumOfSquares;
  result.disruption = measures.disruption;
  result.undesiredCourses = static_cast<int>(measures.undesiredCourses.size());
}

void decideProofs(Result& result, const Claims& claims) {
  const Objective objective = result.objective;
  const bool squares = claims.cost && claims.squares && hasSquares(objective);
  const bool disruption =
      claims.cost && (claims.disruption || result.disruption == 0) && objective != Objective::Peak;
  result.status = claims.cost ? Status::Optimal : Status::Feasible;
  result.squaresProved = squares && (objective != Objective::Gentle || disruption);
  result.disruptionProved = disruption && (objective != Objective::Balanced || squares);
}

bool beats(const Result& one, const Result& other) {
  if (!one.plan || !other.plan) return one.plan.has_value();
  const int tied = tiedLevels(one, other);
  return tied < levelsOf(one).size() && levelsOf(one)[tied] < levelsOf(other)[tied];
}

Result withProofsOf(Result result, const Result& known) {
  result.lowerBound = std::max(result.lowerBound, known.lowerBound);
  if (!result.plan) {
    if (known.status == Status::Infeasible) result.status = known.status;
    return result;
  }
  const int tied = known.plan ? tiedLevels(result, known) : 0;
  const int downToSquares = result.objective == Objective::Gentle ? 3 : 2;
  const int downToDisruption = result.objective == Objective::Balanced ? 4 : 2;
  decideProofs(result,
               {result.cost <= result.lowerBound || sameFigure(result.cost, result.lowerBound),
                result.squaresProved || (known.squaresProved && tied >= downToSquares),
                result.disruptionProved || (known.disruptionProved && tied >= downToDisruption)});
  return result;
}

Result merge(const Result& one, const Result& other) {
  Result merged = beats(other, one) ? withProofsOf(other, one) : withProofsOf(one, other);
  merged.evaluations = one.evaluations + other.evaluations;
  merged.work = one.work + other.work;
  return merged;
}

bool isSettled(const Result& result) {
  if (result.status != Status::Optimal) return result.status == Status::Infeasible;
  return result.objective == Objective::Peak ||
         (result.disruptionProved && result.squaresProved == hasSquares(result.objective));
}

}  // namespace firefly
