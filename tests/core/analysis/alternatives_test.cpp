#include "analysis/alternatives.hpp"

#include <doctest/doctest.h>

#include <set>

#include "support/from_json.hpp"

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
