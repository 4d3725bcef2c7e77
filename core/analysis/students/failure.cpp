#include "analysis/students/failure.hpp"

#include "analysis/students/remainder.hpp"
#include "rules/phrases.hpp"

namespace firefly::students {
namespace {

/// About a second for a course, and a tenth for each last term that is tried.
constexpr Work kWorkPerCourse = 30'000'000;
constexpr Work kWorkPerTry = 3'000'000;

Trials freshTrials() { return {kWorkPerCourse, kWorkPerTry}; }

}  // namespace

Risk riskOf(const Degree& degree, int course) {
  if (!degree.isPlanned(course)) {
    throw InputError("not-planned", labelOf(degree.curriculum, course) +
                                        " is not in this plan, so it cannot be failed.");
  }
  const Transcript transcript = afterFailing(degree, course);
  const int end = degree.end();
  EarliestFinish search([&](int last) { return Scenario{remainderOf(degree, transcript, last)}; },
                        degree.curriculum, end, freshTrials());
  while (!search.finished()) search.step();
  const auto [last, proved] = search.result();
  return {course, last ? std::optional(*last - end) : std::nullopt, proved};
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
  for (int course = 0; plan && course < degree.size(); ++course) {
    if (transcript.passed[course]) (*plan)[course] = degree.plan[course];
  }
  return plan;
}

}  // namespace firefly::students
