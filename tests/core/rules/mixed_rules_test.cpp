// Whole runs against brute force, on curricula that mix every rule.

#include <doctest/doctest.h>

#include "model/checker.hpp"
#include "rules/electives.hpp"
#include "search/proved.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

namespace firefly {
namespace {

using doctest::Approx;

/// No level is called proved that a plan beats, and every level is proved but for a faculty's
/// electives.
void checkEveryLevel(const test::RandomCase& sample, const Result& result,
                     const test::Levels& best) {
  const test::Levels found = test::levelsOf(sample.curriculum, result, sample.goal);
  for (int level = 0; level < levelsProved(result); ++level) CHECK(found[level] == best[level]);
  CHECK((isSettled(result) ||
         (result.objective == Objective::Faculty && !sample.curriculum.electives.empty())));
}

/// Says whether the curriculum has a plan.
bool checkEveryGoal(const test::RandomCase& sample) {
  const std::optional<test::Optimum> best = test::bruteForce(sample.curriculum, sample.goal);
  const bool hasElectives = !sample.curriculum.electives.empty();
  for (const Objective objective : test::kObjectives) {
    CAPTURE(objective);
    Settings settings{sample.goal};
    settings.goal.objective = objective;
    const Result result = solve(sample.curriculum, settings, 5'000'000);
    // A surplus elective can lower the faculty cost, which its bound cannot always rule out.
    if (best && hasElectives && objective == Objective::Faculty &&
        result.status == Status::Feasible) {
      CHECK(result.lowerBound <= best->facultyCost + 1e-9);
      CHECK(result.cost >= best->facultyCost - 1e-9);
      continue;
    }
    CHECK(result.status == (best ? Status::Optimal : Status::Infeasible));
    if (!best || !result.plan) continue;
    CHECK(checkPlan(sample.curriculum, *result.plan, sample.goal).empty());
    CHECK(unneededElectives(sample.curriculum, *result.plan, sample.goal).empty());
    const test::Levels& levels = best->levels[static_cast<int>(objective)];
    CHECK(result.cost == Approx(levels[0]));
    if (objective != Objective::Faculty)
      CHECK(result.lowestPeak.value_or(-1) == Approx(best->peakLoad));
    checkEveryLevel(sample, result, levels);
  }
  return best.has_value();
}

void checkMany(int count, test::Shape shape) {
  int withPlan = 0;
  for (int seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    // With every old rule as well, few would have a plan.
    shape.everyRule = seed % 2 == 0;
    shape.currentPlan = seed % 3 != 0;
    test::RandomCase sample = test::randomCase(seed, shape);
    for (Course& course : sample.curriculum.courses) {
      if (seed % 5 < 2) course.undesiredTerms = {1 + static_cast<int>(course.credits / kOne) % 2};
    }
    withPlan += checkEveryGoal(sample) ? 1 : 0;
  }
  CHECK(withPlan > count / 5);
}

TEST_CASE("one program, under every goal") {
  checkMany(900, {.maxCourses = 5, .maxTerms = 3, .newRules = true});
}

TEST_CASE("several programs, under every goal") {
  checkMany(400, {.maxCourses = 4, .programs = 2, .newRules = true});
}

TEST_CASE("electives in one program, under every goal") {
  checkMany(500, {.maxCourses = 5, .maxTerms = 3, .newRules = true, .electives = true});
}

TEST_CASE("electives in several programs, under every goal") {
  checkMany(200,
            {.maxCourses = 5, .maxTerms = 3, .programs = 2, .newRules = true, .electives = true});
}

TEST_CASE(
    "the paper's method honours every rule but electives, and finds a plan where there is one") {
  int withPlan = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = test::randomCase(
        seed, {.maxCourses = 5, .everyRule = seed % 2 == 0, .newRules = true, .currentPlan = true});
    const std::optional<test::Optimum> best = test::bruteForce(curriculum, goal);
    Settings settings{goal, Method::Paper};
    settings.iterations = 5;
    const Result result = solve(curriculum, settings, best ? 5'000'000 : 20'000);
    REQUIRE(result.plan.has_value() == best.has_value());
    if (!best || !result.plan) continue;
    ++withPlan;
    CHECK(checkPlan(curriculum, *result.plan, goal).empty());
    if (result.status == Status::Optimal) CHECK(result.peakLoad == Approx(best->peakLoad));
  }
  CHECK(withPlan > 70);
  const Curriculum withElectives = test::randomCase(1, {.electives = true}).curriculum;
  CHECK_THROWS_AS(Run(withElectives, {.method = Method::Paper}), InputError);
}

}  // namespace
}  // namespace firefly
