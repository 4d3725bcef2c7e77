#include "model/propagator.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "model/checker.hpp"
#include "support/random_curricula.hpp"

namespace firefly {
namespace {

/// Counts the plans that a search through the propagator reaches from `unit` on.
int countPlans(const Problem& problem, Propagator& propagator, int unit) {
  if (!propagator.propagate()) return 0;
  if (unit == problem.size()) return 1;
  int plans = 0;
  for (int term = 0; term < problem.terms; ++term) {
    const std::size_t mark = propagator.mark();
    propagator.narrow(unit, term, term);
    plans += countPlans(problem, propagator, unit + 1);
    propagator.undo(mark);
  }
  return plans;
}

int countValidPlans(const test::RandomCase& random) {
  const auto& [curriculum, goal] = random;
  int valid = 0;
  for (int code = 0; code < std::pow(curriculum.terms, curriculum.courses.size()); ++code) {
    Plan plan;
    int rest = code;
    for (const Course& course : curriculum.courses) {
      plan.push_back(course.completed ? kNoTerm : 1 + rest % curriculum.terms);
      if (!course.completed) rest /= curriculum.terms;
    }
    if (rest == 0 && checkPlan(curriculum, plan, goal).empty()) ++valid;
  }
  return valid;
}

TEST_CASE("a search through the propagator reaches the valid plans, and no others") {
  int planned = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    const test::RandomCase random =
        test::randomCase(seed, {.maxCourses = 4, .programs = 1 + seed % 2, .newRules = true});
    const Problem problem(random.curriculum, random.goal);
    Propagator propagator(problem);
    const int plans = problem.contradictory ? 0 : countPlans(problem, propagator, 0);
    REQUIRE(plans == countValidPlans(random));
    planned += plans > 0 ? 1 : 0;
  }
  CHECK(planned > 200);
}

}  // namespace
}  // namespace firefly
