#include "search/tuned/stage.hpp"

#include <algorithm>

namespace firefly::tuned {
namespace {

/// Leaves room to add one for every unit.
constexpr Cost kProhibitive = kNoCost >> 20U;

/// Combines two levels in one criterion. The higher level is weighted so that one step of it
/// outweighs all that the lower level, now at `lowerValue`, could gain.
Criterion folded(Criterion higher, const Criterion& lower, Cost lowerValue) {
  const Cost weight = lowerValue + 1;
  higher.perSquare *= weight;
  higher.typical *= static_cast<double>(weight);
  higher.table.resize(lower.table.size());
  for (int cell = 0; cell < lower.table.size(); ++cell) {
    higher.table[cell] = weight * higher.table[cell] + lower.table[cell];
  }
  return higher;
}

/// Disruption is settled, so only the courses that have no current term may still move.
void holdCurrentCourses(const Problem& problem, const Assignment& plan, Criterion& criterion) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    if (problem.moves(unit, 0) + problem.moves(unit, problem.terms - 1) == 0) continue;
    criterion.table.resize(problem.allowedTable.size());
    for (int term = 0; term < problem.terms; ++term) {
      if (term != plan[unit]) criterion.table[unit * problem.terms + term] = kProhibitive;
    }
  }
}

}  // namespace

void Stage::offer(const Problem& problem, const Assignment& plan, Progress& progress) const {
  if (!progress.offer(problem, plan) && !level && scoreOf(problem, plan) == progress.score) {
    progress.best = plan;
  }
}

std::vector<std::optional<Level>> levelsOf(const Curriculum& curriculum, const Problem& problem) {
  std::vector<std::optional<Level>> levels;
  const auto add = [&](Level level, bool hasWork = true) {
    if (hasWork) levels.emplace_back(level);
  };
  switch (problem.objective) {
    case Objective::Peak:
      return {Level::Peak};
    case Objective::Faculty:
      add(Level::FacultyCost);
      add(Level::Disruption, problem.hasCurrentTerms());
      return levels;
    case Objective::Balanced:
      add(Level::Peak);
      // Several programs are evened out while their peak is lowered.
      add(Level::Squares, isDegree(problem));
      add(Level::Undesired, problem.hasUndesiredTerms());
      add(Level::Disruption, problem.hasCurrentTerms());
      break;
    default:
      const bool gentle = problem.objective == Objective::Gentle;
      add(gentle ? Level::Peak : Level::TradeOff);
      add(Level::Disruption, gentle && problem.hasCurrentTerms());
      add(Level::Squares);
      add(Level::Undesired, problem.hasUndesiredTerms());
  }
  const auto isNew = [](const Course& course) { return !course.completed && !course.currentTerm; };
  if (std::any_of(curriculum.courses.begin(), curriculum.courses.end(), isNew)) {
    levels.emplace_back();
  }
  return levels;
}

Costs stageCosts(const Curriculum& curriculum, const Problem& problem, std::optional<Level> level,
                 const Progress& progress) {
  const bool faculty = problem.objective == Objective::Faculty;
  Costs costs{.first = faculty ? facultyCriterion(problem) : noCriterion(problem),
              .nearCurrentPlan = problem.maxMoves != kUnlimited};
  if (level == Level::Peak || level == Level::FacultyCost || level == Level::TradeOff) return costs;

  const Score& score = progress.score;
  if (!faculty) costs.peakCap = static_cast<int>(score.peak);
  if (!level) {
    costs.first = squaresCriterion(problem);
    costs.second = naturalCriterion(curriculum, problem);
    holdCurrentCourses(problem, progress.best, costs.first);
  } else if (level == Level::Disruption) {
    costs.second = disruptionCriterion(problem);
    if (problem.objective == Objective::Balanced) costs.first = squaresCriterion(problem);
    if (problem.objective == Objective::Balanced && problem.hasUndesiredTerms()) {
      costs.second = folded(undesiredCriterion(problem), costs.second, score.disruption);
    }
  } else if (problem.putsDisruptionFirst() && problem.hasCurrentTerms()) {
    costs.first = disruptionCriterion(problem);
    costs.second = squaresCriterion(problem);
    if (level == Level::Undesired) {
      costs.second = folded(costs.second, undesiredCriterion(problem), score.undesired);
    }
  } else {
    costs.first = squaresCriterion(problem);
    if (level == Level::Undesired) costs.second = undesiredCriterion(problem);
  }
  costs.nearCurrentPlan = costs.nearCurrentPlan || !costs.second.empty();
  return costs;
}

}  // namespace firefly::tuned
