#include "search/faculty/program_bounds.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/faculty_cases.hpp"

using namespace firefly;

namespace {

Progress boundsOf(const Problem& problem) {
  Progress progress;
  tuned::ProgramBounds bounds(problem, {});
  while (!bounds.finished() && !progress.infeasible) bounds.advance(progress);
  return progress;
}

}  // namespace

TEST_CASE("three courses of 5 in one program force a peak of 10 over two terms") {
  Curriculum curriculum{.terms = 2};
  curriculum.courses.assign(3, {.credits = 5 * kOne});
  curriculum.courses.push_back({.credits = kOne});
  curriculum.programs = {{"Light", {0, 3}}, {"Heavy", {0, 1, 2, 3}}};
  CHECK(boundsOf(Problem(curriculum, {Objective::Peak})).lowerBound == 10);
  CHECK(boundsOf(Problem(curriculum, {Objective::Faculty})).lowerBound == 0);
  curriculum.limits.maxCredits = 9 * kOne;
  CHECK(boundsOf(Problem(curriculum, {Objective::Faculty})).infeasible);
}

TEST_CASE("no program alone rules out what brute force finds for the whole") {
  int reached = 0;
  for (int seed = 0; seed < 1'500; ++seed) {
    CAPTURE(seed);
    test::RandomCase made = test::randomFaculty(seed);
    made.goal.objective = Objective::Peak;
    const auto optimum = test::bruteForce(made.curriculum, made.goal);
    if (!optimum) continue;
    const Problem problem(made.curriculum, made.goal);
    const Progress progress = boundsOf(problem);
    REQUIRE_FALSE(progress.infeasible);
    const double bound = problem.toUserCost(static_cast<double>(progress.lowerBound));
    REQUIRE(bound <= optimum->peakLoad);
    reached += static_cast<int>(bound == optimum->peakLoad);
  }
  CHECK(reached > 300);
}
