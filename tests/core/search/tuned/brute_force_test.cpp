#include "support/brute_force.hpp"

#include <doctest/doctest.h>

#include "search/proved.hpp"
#include "support/faculty_cases.hpp"

namespace firefly {
namespace {

/// Takes the objectives in turn, and returns how many of the cases have no plan.
int compareWithBruteForce(int cases, const test::Shape& shape, bool exactSearch = true) {
  int infeasible = 0;
  for (int seed = 0; seed < cases; ++seed) {
    CAPTURE(seed);
    auto [curriculum, goal] =
        shape.programs > 1 ? test::randomFaculty(seed, shape) : test::randomCase(seed, shape);
    const int objective = seed / 4 % static_cast<int>(test::kObjectives.size());
    goal.objective = test::kObjectives[objective];
    for (Course& course : curriculum.courses) {
      if (seed % 3 == 0) course.undesiredTerms = {1 + static_cast<int>(course.credits / kOne) % 2};
    }
    const std::optional<test::Optimum> optimum = test::bruteForce(curriculum, goal);
    infeasible += optimum ? 0 : 1;
    const Settings settings{
        .goal = goal, .seed = static_cast<std::uint32_t>(seed), .exactSearch = exactSearch};
    const Result result = solve(curriculum, settings, exactSearch ? 50'000'000 : 400'000);
    REQUIRE(result.plan.has_value() == optimum.has_value());
    if (exactSearch) REQUIRE(result.status == (optimum ? Status::Optimal : Status::Infeasible));
    if (!optimum) continue;
    REQUIRE(test::levelsOf(curriculum, result, goal) == optimum->levels[objective]);
    REQUIRE(result.cost == doctest::Approx(optimum->levels[objective][0]).epsilon(1e-9));
    if (!exactSearch) continue;
    REQUIRE(result.lowerBound == result.cost);
    REQUIRE(isSettled(result));
    if (goal.objective != Objective::Faculty) {
      REQUIRE(result.lowestPeak.value_or(-1) == doctest::Approx(optimum->peakLoad));
    }
  }
  return infeasible;
}

TEST_CASE("status and value equal brute force under the paper's rules") {
  const int infeasible = compareWithBruteForce(1500, {.everyRule = false});
  CHECK(infeasible > 150);
  CHECK(infeasible < 1000);
}

TEST_CASE("status and value equal brute force under the rules of version 1") {
  const int infeasible = compareWithBruteForce(3000, {});
  CHECK(infeasible > 300);
  CHECK(infeasible < 2200);
}

TEST_CASE("status and value equal brute force under every rule, with a current plan") {
  const int infeasible = compareWithBruteForce(3000, {.newRules = true, .currentPlan = true});
  CHECK(infeasible > 300);
  CHECK(infeasible < 2500);
}

TEST_CASE("status and value equal brute force with several programs") {
  const int infeasible = compareWithBruteForce(3000, {.programs = 4});
  CHECK(infeasible > 300);
  CHECK(infeasible < 2400);
}

TEST_CASE("status and value equal brute force with several programs, under every rule") {
  const int infeasible =
      compareWithBruteForce(3000, {.programs = 4, .newRules = true, .currentPlan = true});
  CHECK(infeasible > 300);
  CHECK(infeasible < 2600);
}

TEST_CASE("the swarm alone finds the optimum at every level") {
  for (const int programs : {1, 4}) {
    CAPTURE(programs);
    const test::Shape shape{.programs = programs, .newRules = true, .currentPlan = true};
    CHECK(compareWithBruteForce(160, shape, false) < 130);
  }
}

}  // namespace
}  // namespace firefly
