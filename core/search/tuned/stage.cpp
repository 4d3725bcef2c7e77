#include "search/tuned/stage.hpp"

#include <algorithm>

#include "search/tuned/natural_cost.hpp"

namespace firefly::tuned {
namespace {

/// Leaves room to add one for every unit.
constexpr Cost kProhibitive = kNoCost >> 20U;

bool anyAbove0(const std::vector<std::uint16_t>& table) {
  return std::any_of(table.begin(), table.end(), [](int courses) { return courses > 0; });
}

/// Under `balanced`, undesired terms outrank disruption, and the two are annealed together.
bool undesiredTermsLead(const Problem& problem) {
  return problem.objective == Objective::Balanced && anyAbove0(problem.undesiredTable);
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
  const Objective objective = problem.objective;
  std::vector<std::optional<Level>> levels{objective == Objective::Faculty ? Level::FacultyCost
                                                                           : Level::Peak};
  if (objective == Objective::Peak) return levels;
  const bool undesired = undesiredTermsLead(problem);
  // Several programs are evened out while their peak is lowered.
  if (objective == Objective::Balanced && isDegree(problem)) levels.emplace_back(Level::Squares);
  if (!undesired && anyAbove0(problem.movesTable)) levels.emplace_back(Level::Disruption);
  if (objective == Objective::Gentle) levels.emplace_back(Level::Squares);
  const auto isNew = [](const Course& course) { return !course.completed && !course.currentTerm; };
  const bool anyNew = std::any_of(curriculum.courses.begin(), curriculum.courses.end(), isNew);
  if (objective != Objective::Faculty && (undesired || anyNew)) levels.emplace_back();
  return levels;
}

Costs costsOf(const Curriculum& curriculum, const Problem& problem, std::optional<Level> level,
              const Progress& progress) {
  const bool faculty = problem.objective == Objective::Faculty;
  Costs costs{.first = faculty ? facultyCriterion(problem) : noCriterion(problem),
              .nearCurrentPlan = problem.maxMoves != kUnlimited};
  if (level == Level::Peak || level == Level::FacultyCost) return costs;

  if (!faculty) costs.peakCap = static_cast<int>(progress.score.cost);
  const bool gentle = problem.objective == Objective::Gentle && anyAbove0(problem.movesTable);
  if (!level) {
    costs.first = squaresCriterion(problem);
    costs.second = naturalCriterion(curriculum, problem);
    if (!undesiredTermsLead(problem)) holdCurrentCourses(problem, progress.best, costs.first);
  } else if (level == Level::Disruption) {
    if (problem.objective == Objective::Balanced) costs.first = squaresCriterion(problem);
    costs.second = disruptionCriterion(problem);
  } else if (gentle) {
    costs.first = disruptionCriterion(problem);
    costs.second = squaresCriterion(problem);
  } else {
    costs.first = squaresCriterion(problem);
  }
  costs.nearCurrentPlan = costs.nearCurrentPlan || !costs.second.empty();
  return costs;
}

}  // namespace firefly::tuned
