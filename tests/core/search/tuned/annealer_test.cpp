#include "search/tuned/annealer.hpp"

#include <doctest/doctest.h>

#include "model/checker.hpp"
#include "model/score.hpp"
#include "proof/faculty/subproblem.hpp"
#include "search/degree/swap_moves.hpp"
#include "search/faculty/chain.hpp"
#include "search/tuned/neighbourhood.hpp"
#include "support/from_json.hpp"
#include "support/random_curricula.hpp"

namespace firefly::tuned {
namespace {

bool keepsLinks(const Problem& problem, const Assignment& plan) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    if (!fits(problem, plan, unit, plan[unit])) return false;
  }
  return true;
}

/// Calls check(case, problem, random) for random curricula of 1 to 3 programs, with every rule.
template <typename Check>
void forRandomProblems(Check check) {
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    test::RandomCase made = test::randomCase(seed, {.maxCourses = 12,
                                                    .maxTerms = 6,
                                                    .programs = 1 + seed % 3,
                                                    .newRules = true,
                                                    .currentPlan = true});
    made.goal.objective = Objective::Balanced;
    const Problem problem(made.curriculum, made.goal);
    Random random(seed);
    if (!problem.contradictory && problem.size() > 0) check(made, problem, random);
  }
}

TEST_CASE("a placement follows a swap by difference, and can take it back") {
  const Problem problem(test::fromJson(R"({'terms': 3, 'courses': [{'id': 'A', 'credits': 5},
    {'id': 'B', 'credits': 4, 'corequisites': ['A']}, {'id': 'C', 'credits': 2}]})"),
                        {});
  const Costs costs{6, squaresCriterion(problem), {.table = {0, 0, 0, 10, 30, 0, 1, 2, 0}}};
  Placement placement(problem, costs);
  CHECK(placement.assign({0, 0, 1}) == Value{3, 81 + 4, 10 + 2});
  std::vector<Shift> swap{{1, 1}, {2, 0}};
  REQUIRE(placement.apply(swap, 0));
  // Loads 9, 2 become 7, 4.
  CHECK(placement.value() == Value{1, 49 + 16, 30 + 1});
  REQUIRE(placement.apply(swap, 0));
  CHECK(placement.value() == Value{3, 81 + 4, 10 + 2});
}

TEST_CASE("annealing keeps links, and its running value agrees with the checker and the score") {
  int valid = 0;
  forRandomProblems([&](const test::RandomCase& made, const Problem& problem, Random& random) {
    const Costs costs{kUnlimited, squaresCriterion(problem), disruptionCriterion(problem)};
    Annealer annealer(problem, costs, problem.programCount() == 1 ? makeSwapMoves : makeChainMoves);
    annealer.start(randomPlan(problem, random), faculty::indicesBelow(problem.size()), {1, 10});
    Progress progress;
    while (!annealer.advance({0, -1}, random, progress)) continue;

    const Assignment& plan = annealer.placement().assignment();
    const Value& value = annealer.placement().value();
    REQUIRE(keepsLinks(problem, plan));
    REQUIRE(value == valueOf(problem, costs, plan));
    REQUIRE(value.first == scoreOf(problem, plan).squares);
    REQUIRE(value.second == scoreOf(problem, plan).disruption);
    if (!value.valid()) return;
    ++valid;
    REQUIRE(checkPlan(made.curriculum, problem.toPlan(plan), made.goal).empty());
  });
  CHECK(valid > 50);
}

TEST_CASE("every large change keeps links and allowed terms, and puts its unit where it is told") {
  forRandomProblems([](const test::RandomCase& /*made*/, const Problem& problem, Random& random) {
    const Assignment one = randomPlan(problem, random);
    const Assignment other = nearCurrentPlan(problem, randomPlan(problem, random));
    const int unit = random.below(problem.size());
    REQUIRE(keepsLinks(problem, one));
    REQUIRE(keepsLinks(problem, other));
    for (const Assignment& changed :
         {blended(problem, one, other, {unit}), pushed(problem, one, unit, other[unit])}) {
      REQUIRE(keepsLinks(problem, changed));
      REQUIRE(changed[unit] == other[unit]);
    }
  });
}

TEST_CASE("a year-long course and the course right after it move as one, either way") {
  const Problem problem(test::fromJson(R"({'version': 2, 'terms': 7, 'courses': [
    {'id': 'A', 'credits': 6, 'span': 2}, {'id': 'B', 'credits': 3, 'rightAfter': 'A'}]})"),
                        {});
  CHECK(pushed(problem, {2, 3, 4}, 0, 0) == Assignment{0, 1, 2});
  CHECK(pushed(problem, {2, 3, 4}, 2, 6) == Assignment{4, 5, 6});
  CHECK(pushed(problem, {2, 3, 4}, 1, 2) == Assignment{1, 2, 3});
  CHECK(repaired(problem, {1, 5, 6}) == Assignment{1, 2, 3});
}

}  // namespace
}  // namespace firefly::tuned
