#include <doctest/doctest.h>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "model/problem.hpp"
#include "model/score.hpp"
#include "search/random.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

namespace firefly {
namespace {

bool keepsLimits(const Problem& problem, const Assignment& assignment) {
  std::vector<Share> sums(problem.capacities.size());
  int moves = 0;
  for (int unit = 0; unit < problem.size(); ++unit) {
    moves += problem.moves(unit, assignment[unit]);
    for (const Share& share : problem.units[unit].shares) {
      sums[share.program * problem.terms + assignment[unit]].credits += share.credits;
      sums[share.program * problem.terms + assignment[unit]].courses += share.courses;
    }
  }
  for (int cell = 0; cell < sums.size(); ++cell) {
    const Capacity& room = problem.capacities[cell];
    if (sums[cell].credits < room.minCredits || sums[cell].credits > room.maxCredits) return false;
    if (sums[cell].courses < room.minCourses || sums[cell].courses > room.maxCourses) return false;
  }
  return moves <= problem.maxMoves;
}

/// Whether the compiled problem has the plan among its solutions.
bool accepts(const Problem& problem, const Plan& plan) {
  if (problem.contradictory) return false;
  const Assignment assignment = problem.toAssignment(plan);
  for (int unit = 0; unit < problem.size(); ++unit) {
    if (assignment[unit] >= problem.terms || !problem.allows(unit, assignment[unit])) return false;
    const Unit& members = problem.units[unit];
    for (int at = 0; at < members.courses.size(); ++at) {
      if (plan[members.courses[at]] - 1 + members.parts[at] != assignment[unit]) return false;
    }
    for (const Link& need : members.needs) {
      if (assignment[need.unit] + need.gap > assignment[unit]) return false;
    }
  }
  for (const auto& constraint : problem.constraints) {
    if (constraint->violation(assignment) > 0) return false;
  }
  return keepsLimits(problem, assignment);
}

/// Steps to the next plan, and says whether there was one.
bool advance(const Curriculum& curriculum, Plan& plan) {
  for (int course = 0; course < plan.size(); ++course) {
    if (curriculum.courses[course].completed) continue;
    if (++plan[course] <= curriculum.terms) return true;
    plan[course] = 1;
  }
  return false;
}

void checkFigures(const Problem& problem, const test::RandomCase& sample, const Plan& plan) {
  const Assignment assignment = problem.toAssignment(plan);
  const Measures measures = measurePlan(sample.curriculum, plan, sample.goal);
  const double cost = problem.toUserCost(static_cast<double>(scoreOf(problem, assignment).cost));
  const Result result{.objective = problem.objective, .plan = plan};
  REQUIRE(cost == doctest::Approx(test::levelsOf(sample.curriculum, result, sample.goal)[0]));
  int disruption = 0;
  for (int unit = 0; unit < problem.size(); ++unit)
    disruption += problem.disruption(unit, assignment[unit]);
  REQUIRE(disruption == measures.disruption);
}

TEST_CASE("a compiled problem has exactly the plans that pass the checker, at the same costs") {
  int valid = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    const test::RandomCase sample = test::randomCase(seed, {.maxCourses = 4,
                                                            .programs = 1 + seed % 2,
                                                            .everyRule = seed % 3 == 0,
                                                            .newRules = true,
                                                            .currentPlan = true});
    const Problem problem(sample.curriculum, sample.goal);
    Plan plan;
    for (const Course& course : sample.curriculum.courses) plan.push_back(course.completed ? 0 : 1);
    do {
      const bool passes = checkPlan(sample.curriculum, plan, sample.goal).empty();
      REQUIRE(accepts(problem, plan) == passes);
      if (passes) checkFigures(problem, sample, plan);
      valid += passes ? 1 : 0;
    } while (advance(sample.curriculum, plan));
  }
  CHECK(valid > 3000);
}

/// What a constraint promises about one assignment, and about windows around it.
void checkPromises(const SideConstraint& constraint, Assignment assignment, int terms,
                   Random& random) {
  const int before = constraint.violation(assignment);
  const auto anyUnit = [&] {
    return constraint.units()[random.below(static_cast<int>(constraint.units().size()))];
  };
  const int unit = anyUnit();
  const int term = random.below(terms);
  Assignment moved = assignment;
  moved[unit] = term;
  REQUIRE(constraint.change(assignment, unit, term) == constraint.violation(moved) - before);

  std::vector<Window> points;
  std::vector<Window> windows;
  for (const int at : assignment) {
    points.push_back({at, at});
    windows.push_back({random.between(0, at), random.between(at, terms - 1)});
  }
  REQUIRE(constraint.narrow(points) == (before == 0));
  if (before > 0) return;
  REQUIRE(constraint.narrow(windows));
  for (const int other : constraint.units()) {
    REQUIRE((windows[other].earliest <= assignment[other] &&
             assignment[other] <= windows[other].latest));
  }
  if (term < assignment[unit] ? constraint.allowsEarlier(unit) : constraint.allowsLater(unit)) {
    REQUIRE(constraint.violation(moved) == 0);
  }
  const int other = anyUnit();
  std::swap(assignment[unit], assignment[other]);
  if (constraint.treatsAlike(unit, other)) REQUIRE(constraint.violation(assignment) == 0);
}

TEST_CASE("side constraints keep their promises on moves, exchanges and windows") {
  Random random(1);
  int constraints = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = test::randomCase(seed, {.maxTerms = 6, .newRules = true});
    const Problem problem(curriculum, goal);
    for (const auto& constraint : problem.constraints) {
      ++constraints;
      for (int round = 0; round < 20; ++round) {
        Assignment assignment(problem.size());
        for (std::uint8_t& term : assignment) term = random.below(problem.terms);
        checkPromises(*constraint, assignment, problem.terms, random);
      }
    }
  }
  CHECK(constraints > 1000);
}

}  // namespace
}  // namespace firefly
