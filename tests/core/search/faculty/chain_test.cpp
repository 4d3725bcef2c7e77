#include "search/faculty/chain.hpp"

#include <doctest/doctest.h>

#include "model/score.hpp"
#include "search/tuned/neighbourhood.hpp"
#include "support/faculty_cases.hpp"

using namespace firefly;
using namespace firefly::tuned;

TEST_CASE("a chain repairs each program that its first move unbalances") {
  const Problem problem(test::twoPrograms(), {});
  const Costs costs{.first = facultyCriterion(problem)};
  Placement placement(problem, costs);
  // The first program has 6 and 2 credits, and the second 3 and 3.
  CHECK(placement.assign(problem.toAssignment({1, 1, 2, 2, 1})) == Value{0, 8});
  Chain chain(problem, costs, placement);
  chain.prepare({5, 1});
  Random random(1);

  // Moving B balances the first, and leaves the second with 1 and 5.
  const Shift first{problem.unitOf[1], 1};
  REQUIRE(chain.find(first, kNoUnit, 0, random));
  CHECK(chain.price() == 0);
  // To gain, D must come back and E go along; D's undesired term costs 1.
  CHECK_FALSE(chain.find(first, kNoUnit, -8, random));
  CHECK_FALSE(chain.find(first, problem.unitOf[3], -7, random));
  REQUIRE(chain.find(first, kNoUnit, -7, random));
  CHECK(chain.price() == -7);
  REQUIRE(chain.apply(-7));
  CHECK(problem.toPlan(placement.assignment()) == Plan{1, 2, 2, 1, 2});
  CHECK(placement.value() == Value{0, 1});
}

TEST_CASE("a chain changes the faculty cost by what it was priced at") {
  int made = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    auto [curriculum, goal] =
        test::randomFaculty(seed, {.maxCourses = 16, .maxTerms = 7, .newRules = seed % 2 == 0});
    goal.objective = Objective::Faculty;
    const Problem problem(curriculum, goal);
    if (problem.contradictory || problem.size() == 0) continue;
    Random random(seed);
    const Costs costs{.first = facultyCriterion(problem)};
    Placement placement(problem, costs);
    placement.assign(randomPlan(problem, random));
    Chain chain(problem, costs, placement);
    chain.prepare({1e-20, 1});
    const auto allowance = static_cast<float>(costs.first.typical);
    for (int attempt = 0; attempt < 60; ++attempt) {
      const Shift first{random.below(problem.size()), random.below(problem.terms)};
      const Cost before = placement.value().first;
      if (first.term == placement.assignment()[first.unit] ||
          !chain.isOpen(first.unit, first.term) || !chain.find(first, kNoUnit, allowance, random) ||
          !chain.apply(allowance)) {
        continue;
      }
      ++made;
      const Cost after = placement.value().first;
      REQUIRE(after == scoreOf(problem, placement.assignment()).cost);
      // Prices are floats, and half a chain may cost far more than the whole.
      const double largest = static_cast<double>(before + after) + allowance;
      REQUIRE(chain.price() == doctest::Approx(after - before).scale(largest));
    }
  }
  CHECK(made > 1000);
}
