#include "support/brute_force.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "analysis/students/degree.hpp"
#include "analysis/students/failure.hpp"
#include "analysis/students/fewest_terms.hpp"
#include "model/calendar.hpp"
#include "model/checker.hpp"
#include "planned_cases.hpp"

namespace firefly::students {
namespace {

constexpr int kLongestDelay = 3;

/// Judges whole transcripts with the checker, on the degree's own calendar and with nothing marked
/// as completed, so it shares nothing with `remainderOf` or the searches.
class Replanning {
 public:
  Replanning(const Degree& degree, int failed, int delay)
      : degree_(degree),
        failed_(failed),
        now_(degree.endOf(failed)),
        curriculum_(withTermCount(degree.curriculum, degree.end() + delay)) {}

  [[nodiscard]] bool accepts(const Plan& plan) const {
    for (int course = 0; course < degree_.size(); ++course) {
      const bool inPast = plan[course] != kNoTerm && plan[course] <= now_;
      if (isSettled(course) ? plan[course] != degree_.plan[course] : inPast) return false;
    }
    const std::vector<Violation> violations = checkPlan(curriculum_, plan);
    return std::all_of(violations.begin(), violations.end(),
                       [&](const Violation& violation) { return isExcused(violation); });
  }

  [[nodiscard]] bool isPossible(Plan plan, int course = 0) const {
    if (course == degree_.size()) return accepts(plan);
    if (isSettled(course) || curriculum_.courses[course].completed) {
      return isPossible(plan, course + 1);
    }
    plan[course] = kNoTerm;
    if (curriculum_.optionalCourses()[course] && isPossible(plan, course + 1)) return true;
    for (plan[course] = now_ + 1; plan[course] <= curriculum_.terms; ++plan[course]) {
      if (isPossible(plan, course + 1)) return true;
    }
    return false;
  }

 private:
  [[nodiscard]] bool isSettled(int course) const {
    return course != failed_ && degree_.isPlanned(course) && degree_.plan[course] <= now_;
  }

  [[nodiscard]] bool comesRoundAgain(const std::vector<int>& listed, int term) const {
    return std::all_of(listed.begin(), listed.end(), [&](int own) { return own < term; }) &&
           std::any_of(listed.begin(), listed.end(),
                       [&](int own) { return (term - own) % curriculum_.termsPerYear == 0; });
  }

  [[nodiscard]] bool isExcused(const Violation& violation) const {
    const std::string& rule = violation.rule;
    if (rule.starts_with("min-")) return true;
    if (rule.starts_with("max-")) return violation.term <= now_;
    if (rule == "apart-from" || rule == "excludes" || rule == "elective-group") return false;
    const int index = violation.courses.front();
    const Course& course = degree_.curriculum.courses[index];
    if (isSettled(index)) return true;
    if (course.pinnedTerm && (rule == "pinned" || rule == "allowed-terms")) {
      return comesRoundAgain({*course.pinnedTerm}, violation.term);
    }
    if (rule == "allowed-terms") return comesRoundAgain(course.allowedTerms, violation.term);
    // A second attempt cannot be in the term of a partner, or right after a course, that is past.
    return (rule == "strict-corequisite" || rule == "right-after") && index == failed_ &&
           isSettled(violation.courses[1]);
  }

  const Degree& degree_;
  int failed_;
  int now_;
  Curriculum curriculum_;
};

/// `kLongestDelay + 1` stands for anything longer, and for never.
int delayByBruteForce(const Degree& degree, int failed) {
  int delay = 0;
  while (delay <= kLongestDelay && !Replanning(degree, failed, delay).isPossible(degree.plan)) {
    ++delay;
  }
  return delay;
}

TEST_CASE("every delay equals that of brute force, and its recovery plan passes the checker") {
  std::vector<int> seen(kLongestDelay + 2);
  for (const test::PlannedCase& planned :
       test::plannedCases(240, {.maxCourses = 5, .maxTerms = 4})) {
    const Degree& degree = planned.degree;
    for (const int course : degree.plannedCourses()) {
      INFO("seed ", planned.seed, ", course ", course);
      const Risk risk = riskOf(degree, course);
      const int expected = delayByBruteForce(degree, course);
      ++seen[expected];
      CHECK(risk.proved);
      CHECK(std::min(risk.delay.value_or(kLongestDelay + 1), kLongestDelay + 1) == expected);
      if (!risk.delay) continue;
      CHECK(Replanning(degree, course, *risk.delay).accepts(recoveryPlan(degree, risk).value()));
    }
  }
  for (const int delay : {0, 1, 2}) CHECK(seen[delay] > 3);
}

TEST_CASE("on larger degrees, the bound and the greedy plan agree with a search of every term") {
  int greedyPlans = 0;
  int failures = 0;
  for (const test::PlannedCase& planned :
       test::plannedCases(150, {.maxCourses = 12, .maxTerms = 6})) {
    RiskAnalysis analysis(planned.degree);
    while (!analysis.finished()) analysis.step();
    const Degree& degree = analysis.degree();
    CatchingUp catchingUp(degree);
    std::vector<int> courses;
    for (const Risk& risk : analysis.risks()) {
      INFO("seed ", planned.seed, ", course ", risk.course);
      courses.push_back(risk.course);
      int delay = 0;
      while (delay <= kLongestDelay && !recoversWithin(degree, risk.course, delay)) ++delay;
      CHECK(std::min(risk.delay.value_or(kLongestDelay + 1), kLongestDelay + 1) == delay);
      greedyPlans +=
          static_cast<int>(catchingUp.greedyPlan(afterFailing(degree, risk.course)).has_value());
      ++failures;
    }
    CHECK(courses == degree.plannedCourses());
  }
  CHECK(2 * greedyPlans > failures);
}

TEST_CASE("the fewest terms equal those of brute force") {
  constexpr int kMostTried = 5;
  int shortened = 0;
  int lengthened = 0;
  for (int seed = 0; seed < 240; ++seed) {
    INFO("seed ", seed);
    const auto [curriculum, goal] = test::mixedCase(seed, {4, 4, 1 + seed % 5 / 4});
    FewestTermsSearch search(Scenario{curriculum, goal});
    while (!search.finished()) search.step();
    const FewestTerms& found = search.result();
    int expected = 1;
    for (; expected <= kMostTried; ++expected) {
      Curriculum resized = curriculum;
      if (!resized.limits.maxCredits)
        resized.limits.maxCredits = found.curriculum.limits.maxCredits;
      setTermCount(resized, expected);
      if (test::bruteForce(resized, goal)) break;
    }
    CHECK(found.finish.proved);
    CHECK(std::min(found.finish.term.value_or(kMostTried + 1), kMostTried + 1) == expected);
    if (expected > kMostTried) continue;
    CHECK(found.curriculum.terms == expected);
    CHECK(found.reason.has_value() == (expected > 1));
    shortened += static_cast<int>(expected < curriculum.terms);
    lengthened += static_cast<int>(expected > curriculum.terms);
  }
  CHECK(shortened > 10);
  CHECK(lengthened > 3);
}

}  // namespace
}  // namespace firefly::students
