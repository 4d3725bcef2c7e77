#include "analysis/experiment/observed_run.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "model/checker.hpp"
#include "model/message.hpp"
#include "proof/bounds.hpp"
#include "rules/electives.hpp"
#include "search/run.hpp"

namespace firefly::experiment {
namespace {

/// Numbers in one history or one trace, which travel to the page as JSON.
constexpr std::int64_t kMaxRecorded = 2'500'000;

/// About a second.
constexpr Work kSettlingWork = 30'000'000;

Goal peakGoal(Goal goal) {
  goal.objective = Objective::Peak;
  return goal;
}

const Curriculum& withoutElectives(const Curriculum& curriculum) {
  if (curriculum.electives.empty()) return curriculum;
  throw InputError("no-swarm", "The paper's method cannot choose electives. Settle them first.");
}

void requireWatchable(const Problem& problem, const paper::Parameters& parameters) {
  if (problem.contradictory || problem.size() == 0) {
    throw InputError("no-swarm", "This curriculum has no plans for a swarm to search.");
  }
  const std::int64_t perPlan = problem.size() + problem.terms + parameters.swarmSize;
  if (perPlan * parameters.swarmSize * std::max(parameters.iterations, problem.terms) >
      kMaxRecorded) {
    throw InputError("too-large",
                     "This run is too large to record. Use fewer fireflies or iterations, or a "
                     "smaller curriculum.");
  }
}

}  // namespace

ObservedRun::ObservedRun(const Curriculum& curriculum, const Settings& settings,
                         paper::Observer& observer)
    : curriculum_(curriculum),
      goal_(peakGoal(settings.goal)),
      problem_(withoutElectives(curriculum), goal_),
      search_(problem_, settings, &observer) {
  requireWatchable(problem_, search_.parameters());
  progress_.lowerBound = meanLoadBound(problem_);
  iterate();
  if (!progress_.hasPlan()) {
    throw InputError("no-swarm",
                     "The paper's method found no valid plan to start from. Loosen the limits.");
  }
}

void ObservedRun::iterate() {
  while (!progress_.finished) {
    search_.advance(progress_);
    if (search_.betweenIterations()) return;
  }
}

Snapshot ObservedRun::snapshot(const Assignment& assignment) const {
  if (!checkPlan(curriculum_, problem_.toPlan(assignment), goal_).empty()) {
    throw std::logic_error("A firefly holds a plan that fails the check.");
  }
  Snapshot snapshot{assignment, std::vector<double>(problem_.terms)};
  const std::vector<int> loads = termLoads(problem_, assignment);
  for (std::size_t cell = 0; cell < loads.size(); ++cell) {
    double& load = snapshot.loads[cell % problem_.terms];
    load = std::max(load, toCredits(loads[cell]));
    snapshot.peak = std::max(snapshot.peak, load);
  }
  return snapshot;
}

Curriculum settleElectives(const Curriculum& curriculum) {
  const std::optional<Plan> plan = solve(curriculum, {peakGoal({})}, kSettlingWork).plan;
  if (!plan) throw InputError("no-swarm", "No choice of electives was found that has a plan.");
  return takeOnly(curriculum, std::vector<bool>(plan->begin(), plan->end())).value();
}

}  // namespace firefly::experiment
