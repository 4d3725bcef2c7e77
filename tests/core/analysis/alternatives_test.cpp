#include "analysis/alternatives.hpp"

#include <doctest/doctest.h>

#include <set>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "support/brute_force.hpp"
#include "support/from_json.hpp"
#include "support/random_curricula.hpp"

using namespace firefly;

TEST_CASE("alternatives are the other plans that are as good, and no more") {
  // A 4 goes with a 2 in each term, and A comes before B.
  const Curriculum curriculum = test::fromJson(R"({'terms': 2, 'courses': [
    {'id': 'A', 'credits': 4}, {'id': 'B', 'credits': 4, 'prerequisites': ['A']},
    {'id': 'C', 'credits': 2}, {'id': 'D', 'credits': 2}]})");
  CHECK(alternativePlans(curriculum, {1, 2, 1, 2}, 5) == std::vector<Plan>{{1, 2, 2, 1}});
  CHECK(alternativePlans(curriculum, {1, 2, 1, 2}, 0).empty());
  CHECK(alternativePlans(curriculum, {2, 1, 1, 2}, 5).empty());
}

TEST_CASE("alternatives differ from each other") {
  Curriculum curriculum;
  curriculum.terms = 4;
  curriculum.courses.assign(4, {.credits = kOne});
  const std::vector<Plan> plans = alternativePlans(curriculum, {1, 2, 3, 4}, 10);
  CHECK(std::set(plans.begin(), plans.end()).size() == 10);
  for (const Plan& plan : plans) CHECK(std::set(plan.begin(), plan.end()).size() == 4);
}

TEST_CASE("under gentle, an alternative disrupts no more") {
  // One of A and B leaves term 1. Term 3 would be as even, but is further away.
  const Curriculum curriculum = test::fromJson(R"({'terms': 3, 'courses': [
    {'id': 'A', 'credits': 3, 'currentTerm': 1}, {'id': 'B', 'credits': 3, 'currentTerm': 1}]})");
  const Settings gentle{{Objective::Gentle}};
  CHECK(alternativePlans(curriculum, {1, 2}, 5, gentle) == std::vector<Plan>{{2, 1}});
}

TEST_CASE("every point of the trade-off equals brute force, and the last is the free optimum") {
  int longCurves = 0;
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = test::randomCase(seed, {.maxCourses = 5}).curriculum;
    for (Course& course : curriculum.courses) course.currentTerm = 1;
    const std::vector<TradeOffPoint> points = movesTradeOff(curriculum);
    const std::optional<test::Optimum> free = test::bruteForce(curriculum);
    REQUIRE(points.empty() == !free);
    if (!free) continue;
    CHECK(points.back().peakLoad == free->peakLoad);
    longCurves += points.size() > 2 ? 1 : 0;
    for (int moves = 0; moves < points.size(); ++moves) {
      const Goal goal{.maxMoves = moves};
      const std::optional<test::Optimum> best = test::bruteForce(curriculum, goal);
      CHECK(points[moves].maxMoves == moves);
      CHECK(points[moves].proved);
      REQUIRE(points[moves].plan.has_value() == best.has_value());
      if (!best) continue;
      CHECK(points[moves].peakLoad == best->peakLoad);
      CHECK(checkPlan(curriculum, *points[moves].plan, goal).empty());
    }
  }
  CHECK(longCurves > 10);
}

TEST_CASE("each length of move gives the peak of brute force, and the last the free optimum") {
  int longCurves = 0;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = test::randomCase(seed, {.maxCourses = 5}).curriculum;
    for (Course& course : curriculum.courses) course.currentTerm = 1;
    const std::vector<TradeOffPoint> points = shiftTradeOff(curriculum);
    const std::optional<test::Optimum> free = test::bruteForce(curriculum);
    REQUIRE(points.empty() == !free);
    if (!free) continue;
    CHECK(points.back().peakLoad == free->peakLoad);
    longCurves += points.size() > 2 ? 1 : 0;
    for (int shift = 0; shift < points.size(); ++shift) {
      const std::optional<test::Optimum> best = test::bruteForce(curriculum, {.maxShift = shift});
      CHECK(points[shift].maxShift == shift);
      REQUIRE(points[shift].plan.has_value() == best.has_value());
      if (!best) continue;
      CHECK(points[shift].peakLoad == best->peakLoad);
      CHECK(measurePlan(curriculum, *points[shift].plan).disruption == best->disruption);
    }
  }
  CHECK(longCurves > 10);
}

TEST_CASE("there is no trade-off without a current plan") {
  Curriculum curriculum;
  curriculum.courses = {{.id = "A", .credits = kOne}};
  CHECK(movesTradeOff(curriculum).empty());
}
