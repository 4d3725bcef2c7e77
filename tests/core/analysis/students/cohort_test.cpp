#include "analysis/students/cohort.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "analysis/students/degree.hpp"
#include "model/checker.hpp"
#include "planned_cases.hpp"
#include "search/random.hpp"
#include "support/from_json.hpp"

namespace firefly::students {
namespace {

constexpr int kStudents = 20'000;

/// Three courses, each the prerequisite of the next, with `keys` added to each.
Degree chain(const std::string& keys, const Plan& plan) {
  return {test::fromJson("{'version': 2, 'terms': 6, 'courses': [{'id': 'A', 'credits': 3" + keys +
                         "}, {'id': 'B', 'credits': 3, 'prerequisites': ['A']" + keys +
                         "}, {'id': 'C', 'credits': 3, 'prerequisites': ['B']" + keys + "}]}"),
          plan,
          {}};
}

std::vector<experiment::Estimate> simulate(const Degree& degree, CohortSettings settings) {
  settings.students = kStudents;
  Cohort cohort(degree, settings);
  while (!cohort.finished()) cohort.step();
  return cohort.graduatedByTerm();
}

/// Within four standard errors.
void checkShare(const experiment::Estimate& found, double exact) {
  CHECK(std::abs(found.value - exact) <= 4 * std::sqrt(exact * (1 - exact) / kStudents));
  CHECK(found.low <= found.value);
  CHECK(found.value <= found.high);
}

/// The chance of at least three passes in so many attempts.
double threePassesIn(int attempts, double rate) {
  if (attempts < 3) return 0;
  const double fail = 1 - rate;
  return 1 - std::pow(fail, attempts) - attempts * rate * std::pow(fail, attempts - 1) -
         attempts * (attempts - 1) / 2.0 * rate * rate * std::pow(fail, attempts - 2);
}

TEST_CASE("a chain follows the negative binomial distribution") {
  const auto shares = simulate(chain("", {1, 2, 3}), {.attempts = 100, .passRate = 0.7});
  REQUIRE(shares.size() == 10);
  for (int term = 1; term <= 10; ++term) checkShare(shares[term - 1], threePassesIn(term, 0.7));
}

TEST_CASE("a chain that is taught once a year has one attempt a year, at its own pass rate") {
  const Degree degree = chain(", 'allowedSeasons': [1], 'passRate': 0.6", {1, 3, 5});
  const auto shares = simulate(degree, {.attempts = 100});
  for (int term = 1; term <= 10; ++term) {
    checkShare(shares[term - 1], threePassesIn((term + 1) / 2, 0.6));
  }
}

TEST_CASE("a chain of year-long courses has one attempt in two terms") {
  const auto shares = simulate(chain(", 'span': 2", {1, 3, 5}), {.attempts = 100, .passRate = 0.8});
  for (int term = 1; term <= 10; ++term) checkShare(shares[term - 1], threePassesIn(term / 2, 0.8));
}

TEST_CASE("the attempt limit and the leaving rates multiply") {
  const CohortSettings settings{.attempts = 2, .passRate = 0.6, .leavingRates = {0.1, 0.2}};
  checkShare(simulate(chain("", {1, 2, 3}), settings).back(), std::pow(1 - 0.16, 3) * 0.9 * 0.8);
}

TEST_CASE("the seed alone decides the cohort") {
  const auto onTime = [](std::uint32_t seed) {
    return simulate(chain("", {1, 2, 3}), {.seed = seed})[2].value;
  };
  CHECK(onTime(1) == onTime(1));
  CHECK(onTime(1) != onTime(2));
}

/// The term in which each course was begun for the last time. Empty if the student did not finish.
Plan follow(const Degree& degree, int lastTerm, double passRate, Random& random) {
  Enrolment enrolment(degree, lastTerm);
  enrolment.restart();
  Plan taken(degree.size(), kNoTerm);
  for (int term = 1; term <= lastTerm; ++term) {
    enrolment.enrol(term);
    enrolment.endTerm([&](int course) {
      taken[course] = term + 1 - degree.curriculum.courses[course].span;
      return random.fraction() < passRate;
    });
  }
  return enrolment.remaining().empty() ? taken : Plan{};
}

TEST_CASE("a student who passes everything is never late, and breaks no rule of the checker's") {
  Random random(1);
  for (const test::PlannedCase& planned :
       test::plannedCases(400, {.maxCourses = 8, .maxTerms = 5})) {
    const Degree& degree = planned.degree;
    INFO("seed ", planned.seed);
    const Plan taken = follow(degree, degree.end(), 1, random);
    REQUIRE_FALSE(taken.empty());
    Curriculum curriculum = degree.curriculum;
    dropMinimums(curriculum);
    for (const Violation& violation : checkPlan(curriculum, taken)) FAIL_CHECK(violation.text);
  }
}

TEST_CASE("a student who fails courses keeps the rules that a second attempt can keep") {
  constexpr int kLastTerm = 14;
  const std::vector<std::string> kept{"prerequisite",    "credits-before", "apart-from",
                                      "allowed-seasons", "max-credits",    "max-courses"};
  Random random(1);
  int finished = 0;
  for (const test::PlannedCase& planned :
       test::plannedCases(400, {.maxCourses = 8, .maxTerms = 5})) {
    const Degree& degree = planned.degree;
    INFO("seed ", planned.seed);
    const Plan taken = follow(degree, kLastTerm, 0.7, random);
    if (taken.empty()) continue;
    ++finished;
    for (const Violation& found : checkPlan(withTermCount(degree.curriculum, kLastTerm), taken)) {
      CHECK_MESSAGE(std::count(kept.begin(), kept.end(), found.rule) == 0, found.text);
    }
  }
  CHECK(finished > 300);
}

}  // namespace
}  // namespace firefly::students
