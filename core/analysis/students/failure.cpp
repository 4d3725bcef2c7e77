#include "analysis/students/failure.hpp"

#include <algorithm>

#include "analysis/students/remainder.hpp"
#include "rules/phrases.hpp"

namespace firefly::students {
namespace {

/// About a second for a course, and a tenth for each last term that is tried.
constexpr Work kWorkPerCourse = 30'000'000;
constexpr Work kWorkPerTry = 3'000'000;

Trials freshTrials() { return {kWorkPerCourse, kWorkPerTry}; }

int endOf(const Degree& degree, const Plan& plan) {
  int end = 0;
  for (int course = 0; course < degree.size(); ++course) {
    if (plan[course] == kNoTerm) continue;
    end = std::max(end, plan[course] + degree.curriculum.courses[course].span - 1);
  }
  return end;
}

/// Searches only the terms between the bound and the end of the greedy plan.
Risk riskOf(const Degree& degree, int course, CatchingUp& catchingUp) {
  const Transcript transcript = afterFailing(degree, course);
  const int end = degree.end();
  const int earliest = std::max(end, catchingUp.earliestEnd(transcript));
  const std::optional<Plan> greedy = catchingUp.greedyPlan(transcript);
  std::optional<int> known;
  if (greedy) known = std::max(end, endOf(degree, *greedy));
  if (known == earliest) return {course, earliest - end};

  EarliestFinish search([&](int last) { return Scenario{remainderOf(degree, transcript, last)}; },
                        degree.curriculum, earliest, freshTrials());
  while (!search.finished() && search.nextTry() != known) search.step();
  const auto [found, proved] = search.result();
  const std::optional<int> last = found ? found : known;
  return {course, last ? std::optional(*last - end) : std::nullopt, proved};
}

}  // namespace

Risk riskOf(const Degree& degree, int course) {
  if (!degree.isPlanned(course)) {
    throw InputError("not-planned", labelOf(degree.curriculum, course) +
                                        " is not in this plan, so it cannot be failed.");
  }
  CatchingUp catchingUp(degree);
  return riskOf(degree, course, catchingUp);
}

bool recoversWithin(const Degree& degree, int course, int delay) {
  const Scenario rest{remainderOf(degree, afterFailing(degree, course), degree.end() + delay)};
  return freshTrials().hasPlan(rest) == Answer::Yes;
}

std::optional<Plan> recoveryPlan(const Degree& degree, const Risk& risk) {
  if (!risk.delay) return std::nullopt;
  const Transcript transcript = afterFailing(degree, risk.course);
  std::optional<Plan> plan =
      planOfRemainder(degree, transcript, degree.end() + *risk.delay, freshTrials());
  // A delay that no search reaches was reached by the greedy plan.
  if (!plan) plan = CatchingUp(degree).greedyPlan(transcript);
  for (int course = 0; plan && course < degree.size(); ++course) {
    if (transcript.passed[course]) (*plan)[course] = degree.plan[course];
  }
  return plan;
}

RiskAnalysis::RiskAnalysis(const Degree& degree)
    : degree_(degree.withoutUnplanned()), courses_(degree_.plannedCourses()), catchingUp_(degree_) {
  // Failures in one term leave nearly the same courses to plan.
  std::stable_sort(courses_.begin(), courses_.end(),
                   [&](int one, int other) { return degree_.endOf(one) < degree_.endOf(other); });
}

void RiskAnalysis::step() {
  const Risk risk = riskOf(degree_, courses_[risks_.size()], catchingUp_);
  const auto isEarlier = [&](const Risk& other) { return other.course < risk.course; };
  risks_.insert(std::partition_point(risks_.begin(), risks_.end(), isEarlier), risk);
}

}  // namespace firefly::students
