#include "search/proved.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/checker.hpp"

namespace firefly {
namespace {

/// Costs and squares are sums of doubles, whose last digits depend on the order of the terms.
constexpr double kRounding = 1e-13;

/// The levels below the first, in the order of `Score`. Among plans with one trade-off, the peak
/// decides the disruption, so that the two are proved together.
std::vector<Level> tieLevels(Objective objective) {
  switch (objective) {
    case Objective::Balanced:
      return {Level::Squares, Level::Undesired, Level::Disruption};
    case Objective::Gentle:
      return {Level::Disruption, Level::Squares, Level::Undesired};
    case Objective::Recommended:
      return {Level::Peak, Level::Squares, Level::Undesired};
    case Objective::Faculty:
      return {Level::Disruption};
    default:
      return {};
  }
}

double figureAt(const Result& result, Level level) {
  if (level == Level::Peak) return result.peakLoad;
  if (level == Level::Squares) return result.sumOfSquares;
  if (level == Level::Undesired) return result.undesiredCourses;
  return static_cast<double>(result.disruption);
}

bool Result::*proofAt(Level level) {
  if (level == Level::Squares) return &Result::squaresProved;
  return level == Level::Undesired ? &Result::undesiredProved : &Result::disruptionProved;
}

/// How many levels, from the first, two plans tie on.
int tiedLevels(const Result& one, const Result& other) {
  const LevelFigures own = figuresOf(one);
  const LevelFigures others = figuresOf(other);
  int tied = 0;
  while (tied < own.size() && sameFigure(own[tied], others[tied])) ++tied;
  return tied;
}

}  // namespace

LevelFigures figuresOf(const Result& result) {
  LevelFigures figures{result.cost};
  int at = 0;
  for (const Level level : tieLevels(result.objective)) figures[++at] = figureAt(result, level);
  return figures;
}

int levelsProved(const Result& result) {
  if (result.status != Status::Optimal) return 0;
  int levels = 1;
  for (const Level level : tieLevels(result.objective)) {
    if (!(result.*proofAt(level))) break;
    ++levels;
  }
  return levels;
}

bool sameFigure(double one, double other) {
  return std::abs(one - other) <= kRounding * std::max(one, other);
}

void takePlan(Result& result, const Curriculum& curriculum, Plan plan, const Goal& goal) {
  const Measures measures = measurePlan(curriculum, plan, goal);
  result.plan = std::move(plan);
  result.peakLoad = measures.peakLoad;
  result.sumOfSquares = measures.sumOfSquares;
  result.disruption = measures.disruption;
  result.undesiredCourses = static_cast<int>(measures.undesiredCourses.size());
  result.cost = result.objective == Objective::Faculty ? measures.facultyCost : measures.peakLoad;
  if (result.objective != Objective::Recommended) return;
  result.cost = static_cast<double>(measures.disruption) +
                kPriceOfMeanLoad * measures.peakLoad / goal.meanLoadOf(curriculum).inCredits();
}

void decideProofs(Result& result, const Claims& claims) {
  const Result claimed{.squaresProved = claims.squares,
                       .disruptionProved = claims.disruption,
                       .undesiredProved = claims.undesired};
  result.status = claims.cost ? Status::Optimal : Status::Feasible;
  result.squaresProved = result.disruptionProved = result.undesiredProved = false;
  if (!claims.cost) return;
  if (result.objective != Objective::Faculty && result.objective != Objective::Recommended) {
    result.lowestPeak = result.peakLoad;
  }
  for (const Level level : tieLevels(result.objective)) {
    if (!(claimed.*proofAt(level)) && figureAt(result, level) > 0) break;
    result.*proofAt(level) = true;
  }
}

void proveLevels(Result& result, int levels) {
  Result claimed;
  int at = 0;
  for (const Level level : tieLevels(result.objective)) claimed.*proofAt(level) = ++at < levels;
  decideProofs(result, {levels > 0, claimed.squaresProved, claimed.disruptionProved,
                        claimed.undesiredProved});
}

bool beats(const Result& one, const Result& other) {
  if (!one.plan || !other.plan) return one.plan.has_value();
  const int tied = tiedLevels(one, other);
  return tied < LevelFigures().size() && figuresOf(one)[tied] < figuresOf(other)[tied];
}

Result withProofsOf(Result result, const Result& known) {
  result.lowerBound = std::max(result.lowerBound, known.lowerBound);
  if (known.lowestPeak) result.lowestPeak = known.lowestPeak;
  if (!result.plan) {
    if (known.status == Status::Infeasible) result.status = known.status;
    return result;
  }
  const bool bounded =
      result.cost <= result.lowerBound || sameFigure(result.cost, result.lowerBound);
  const int shared = known.plan ? std::min(tiedLevels(result, known), levelsProved(known)) : 0;
  proveLevels(result, bounded ? std::max({1, levelsProved(result), shared}) : 0);
  return result;
}

Result assess(const Curriculum& curriculum, const Plan& plan, const Goal& goal,
              const Result& known) {
  const std::vector<Violation> violations = checkPlan(curriculum, plan, goal);
  if (!violations.empty()) throw InputError("invalid-plan", violations.front().text);
  Result result = known;
  takePlan(result, curriculum, plan, goal);
  decideProofs(result, {});
  return withProofsOf(result, known);
}

Result merge(const Result& one, const Result& other) {
  Result merged = beats(other, one) ? withProofsOf(other, one) : withProofsOf(one, other);
  merged.evaluations = one.evaluations + other.evaluations;
  merged.work = one.work + other.work;
  return merged;
}

bool isSettled(const Result& result) {
  return result.status == Status::Infeasible ||
         levelsProved(result) > tieLevels(result.objective).size();
}

}  // namespace firefly
