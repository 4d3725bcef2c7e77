#include "proof/faculty/packer.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/faculty_cases.hpp"

using namespace firefly;
using namespace firefly::faculty;

namespace {

Subproblem programOf(const std::vector<int>& credits, int terms, const Limits& limits = {}) {
  Curriculum curriculum{.terms = terms, .limits = limits};
  for (const int amount : credits) curriculum.courses.push_back({.credits = amount * kOne});
  return Subproblem(Problem(curriculum, {Objective::Faculty}));
}

Cost boundOf(const Subproblem& problem) { return Packer().bound(problem, Propagator(problem), 0); }

}  // namespace

TEST_CASE("a packing costs what its indivisible courses force") {
  // The mean is 8, and the best split is 10 and 6.
  CHECK(boundOf(programOf({5, 5, 5, 1}, 2)) == 4 + 4);
  // The mean is between 2 and 3, and one term stays empty.
  CHECK(boundOf(programOf({4, 4}, 3)) == 1 + 1 + 4);
}

TEST_CASE("a packing keeps the limits") {
  CHECK(boundOf(programOf({6, 2, 2, 2}, 2)) == 0);
  CHECK(boundOf(programOf({6, 2, 2, 2}, 2, {.maxCourses = 2})) == 4 + 4);
  CHECK(boundOf(programOf({6, 2, 2, 2}, 2, {.minCourses = 2})) == 4 + 4);
  CHECK(boundOf(programOf({5, 5, 5, 1}, 2, {.minCredits = 7 * kOne})) == kNoCost);
}

TEST_CASE("a packing starts from the units already placed") {
  const Subproblem problem = programOf({3, 3, 3, 3}, 2);
  Propagator domains(problem);
  for (const int unit : {0, 1, 2}) domains.narrow(unit, 1, 1);
  CHECK(Packer().bound(problem, domains, 0) == 9 + 9);
}

TEST_CASE("with too many kinds to search, load is poured around what is placed") {
  std::vector<int> credits = indicesBelow(25);
  credits[0] = 500;
  const Subproblem problem = programOf(credits, 2);
  Propagator domains(problem);
  CHECK(Packer().bound(problem, domains, 0) == 0);
  domains.narrow(0, 0, 0);
  // The others sum to 300, and the mean is 400.
  CHECK(Packer().bound(problem, domains, 0) == 2 * 100 * 100);
}

TEST_CASE("without requisites, the packing of one program is its exact balance cost") {
  Packer packer;
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = test::randomCase(seed, {.everyRule = false}).curriculum;
    for (Course& course : curriculum.courses) course.prerequisites.clear();
    const Problem problem(curriculum, {Objective::Faculty});
    if (problem.contradictory) continue;
    const Subproblem program(problem);
    const Cost bound = packer.bound(program, Propagator(program), 0);
    const auto optimum = test::bruteForce(curriculum);
    REQUIRE((bound != kNoCost) == optimum.has_value());
    if (optimum) REQUIRE(problem.toUserCost(static_cast<double>(bound)) == optimum->facultyCost);
  }
}
