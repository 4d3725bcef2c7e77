#include "proof/faculty/prover.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "model/checker.hpp"
#include "model/score.hpp"
#include "support/brute_force.hpp"
#include "support/faculty_cases.hpp"

using namespace firefly;
using namespace firefly::faculty;

namespace {

/// Runs the prover with no swarm beside it, until its plan meets its bound.
std::optional<Assignment> proveAlone(const Subproblem& problem, Packer& packer) {
  PartProver prover(problem, packer);
  std::optional<Assignment> plan;
  const auto cost = [&] { return plan ? problem.costOf(*plan) : kNoCost; };
  for (int slice = 0; prover.bound() < cost(); ++slice) {
    REQUIRE(slice < 10'000);
    prover.advance(plan);
  }
  REQUIRE(prover.bound() == cost());
  return plan;
}

}  // namespace

TEST_CASE("the prover alone finds and proves the least faculty cost, or that there is no plan") {
  Packer packer;
  int solvable = 0;
  for (int seed = 0; seed < 4000; ++seed) {
    CAPTURE(seed);
    auto [curriculum, goal] = test::randomFaculty(seed, {.newRules = seed % 8 < 4});
    goal.objective = Objective::Faculty;
    const Problem problem(curriculum, goal);
    if (problem.contradictory) continue;
    const auto optimum = test::bruteForce(curriculum, goal);
    const auto plan = proveAlone(Subproblem(problem), packer);
    REQUIRE(plan.has_value() == optimum.has_value());
    if (!plan) continue;
    ++solvable;
    REQUIRE(checkPlan(curriculum, problem.toPlan(*plan), goal).empty());
    const auto cost = static_cast<double>(scoreOf(problem, *plan).cost);
    REQUIRE(problem.toUserCost(cost) == doctest::Approx(optimum->facultyCost).epsilon(1e-12));
  }
  CHECK(solvable > 1000);
}

TEST_CASE("the prover alone refutes every peak below the least, and evens the loads at it") {
  Packer packer;
  for (int seed = 10'000; seed < 13'000; ++seed) {
    CAPTURE(seed);
    auto [curriculum, goal] = test::randomFaculty(seed, {.newRules = seed % 8 < 4});
    goal.objective = Objective::Balanced;
    const auto optimum = test::bruteForce(curriculum, goal);
    if (!optimum) continue;
    const Problem problem(curriculum, goal);
    const double step = problem.toUserCost(1);
    const auto peak = static_cast<int>(std::lround(optimum->peakLoad / step));

    Subproblem capped(problem);
    capped.balanceWeight = 0;
    capped.peakCap = peak - 1;
    REQUIRE_FALSE(proveAlone(capped, packer));

    capped.balanceWeight = 1;
    capped.peakCap = peak;
    const auto plan = proveAlone(capped, packer);
    REQUIRE(plan);
    Progress progress;
    progress.offer(problem, *plan);
    REQUIRE(progress.score.squares * step * step ==
            doctest::Approx(optimum->sumOfSquares).epsilon(1e-12));
  }
}
