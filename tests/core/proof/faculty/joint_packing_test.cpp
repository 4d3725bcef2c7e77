#include "proof/faculty/joint_packing.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/faculty_cases.hpp"

using namespace firefly;
using namespace firefly::faculty;

namespace {

/// In the shortest slices, so that every pause is tried.
Cost boundOf(const Subproblem& problem, Cost budget, Cost boundOfFirst = 0) {
  Clusters tree = clusterPrograms(problem);
  tree.front().bound = boundOfFirst;
  JointPacking packing(problem, indicesBelow(problem.programCount()), tree, budget);
  std::int64_t effort = 0;
  JointPacking::Outcome outcome = JointPacking::Outcome::Paused;
  while (outcome == JointPacking::Outcome::Paused) outcome = packing.resume(effort, effort);
  REQUIRE(outcome == JointPacking::Outcome::Solved);
  return packing.bound();
}

}  // namespace

TEST_CASE("programs that each balance alone pay for sharing their courses") {
  // The first needs the shared 2 and 2 apart, and the second needs them together.
  Curriculum curriculum{.terms = 2};
  for (const int credits : {2, 2, 4}) curriculum.courses.push_back({.credits = credits * kOne});
  curriculum.programs = {{"First", {0, 1}}, {"Second", {0, 1, 2}}};
  const Subproblem problem(Problem(curriculum, {}));
  CHECK(boundOf(problem, 100) == 4 + 4);
  CHECK(boundOf(problem, 5) == 5 + 1);
  // If the first is known to cost 11, a budget of 10 cannot do.
  CHECK(boundOf(problem, 10, 11) == 10 + 1);
}

TEST_CASE("without requisites, a joint packing is the exact balance cost") {
  int solvable = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum =
        test::randomCase(seed, {.maxCourses = 6, .programs = 2 + seed % 3, .everyRule = false})
            .curriculum;
    for (Course& course : curriculum.courses) course.prerequisites.clear();
    const Problem problem(curriculum, {Objective::Faculty});
    const auto optimum = test::bruteForce(curriculum);
    if (!optimum) continue;
    ++solvable;
    const Cost cost = problem.balanceWeight * boundOf(Subproblem(problem), kUnlimited);
    REQUIRE(problem.toUserCost(static_cast<double>(cost)) == optimum->facultyCost);
  }
  CHECK(solvable > 120);
}
