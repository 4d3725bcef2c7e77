#include "search/electives/best_plan.hpp"

#include <algorithm>
#include <stdexcept>

#include "model/checker.hpp"
#include "rules/electives.hpp"
#include "search/proved.hpp"

namespace firefly::electives {

BestPlan::BestPlan(const Curriculum& curriculum, const Goal& goal)
    : curriculum_(curriculum), goal_(goal) {
  best_.objective = goal.objectiveFor(curriculum);
  Plan current;
  for (const Course& course : curriculum.courses) {
    current.push_back(course.completed ? kNoTerm : course.currentTerm.value_or(kNoTerm));
  }
  if (checkPlan(curriculum, current, goal).empty()) offer(std::move(current));
}

bool BestPlan::offer(Plan plan, bool winsTies) {
  for (std::vector<int> spare; !(spare = unneededElectives(curriculum_, plan, goal_)).empty();) {
    plan[spare.back()] = kNoTerm;
  }
  if (!checkPlan(curriculum_, plan, goal_).empty()) {
    throw std::logic_error("The search chose electives that fail the check.");
  }
  Result candidate = best_;
  takePlan(candidate, curriculum_, std::move(plan), goal_);
  const bool better = beats(candidate, best_);
  if (better || (winsTies && !beats(best_, candidate))) best_ = std::move(candidate);
  return better;
}

void BestPlan::raiseBound(const Bound& bound) { bound_ = std::max(bound_, bound); }

Result BestPlan::result() const {
  Result result = best_;
  prove(result, bound_);
  return result;
}

void BestPlan::report(int iteration, std::int64_t evaluations, std::vector<Event>& events) {
  const Result now = result();
  const bool newPlan = !reported_ || now.plan != reported_->plan;
  if (!newPlan && now.lowerBound == reported_->lowerBound) return;
  const bool faculty = objective() == Objective::Faculty;
  Event& event = events.emplace_back(Event{iteration, evaluations});
  event.lowerBound = now.lowerBound;
  event.level = faculty ? Level::FacultyCost : Level::Peak;
  if (objective() == Objective::Recommended) event.level = Level::TradeOff;
  if (newPlan) event.plan = now.plan;
  if (now.plan) event.best = now.cost;
  if (now.plan && objective() != Objective::Peak) {
    event.disruption = now.disruption;
    if (!faculty) event.sumOfSquares = now.sumOfSquares;
    if (!faculty) event.peakLoad = now.peakLoad;
    const bool disruptionIsNext = faculty || objective() == Objective::Gentle;
    if (now.status == Status::Optimal) {
      event.level = disruptionIsNext ? Level::Disruption : Level::Squares;
    }
  }
  reported_ = now;
}

}  // namespace firefly::electives
