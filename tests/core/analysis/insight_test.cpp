#include "analysis/insight.hpp"

#include <doctest/doctest.h>

#include "analysis/chains.hpp"
#include "support/brute_force.hpp"
#include "support/from_json.hpp"
#include "support/random_curricula.hpp"

using namespace firefly;
using Texts = std::vector<std::string>;

namespace {

Curriculum chainOfThree() {
  return test::fromJson(R"({'terms': 5, 'limits': {'maxCredits': 6}, 'courses': [
    {'id': 'A', 'credits': 3},
    {'id': 'B', 'credits': 3, 'prerequisites': ['A']},
    {'id': 'C', 'credits': 3, 'prerequisites': ['B']},
    {'id': 'D', 'credits': 4}]})");
}

}  // namespace

TEST_CASE("each placement gives the load and the rules that the move would break") {
  const CourseInsight insight = inspectCourse(chainOfThree(), {1, 2, 5, 4}, 1);
  REQUIRE(insight.placements.size() == 5);
  CHECK(insight.placements[0].reasons == Texts{"B (term 1) needs A (term 1) in an earlier term."});
  CHECK(insight.placements[1].reasons.empty());
  CHECK(insight.placements[2].reasons.empty());
  CHECK(insight.placements[3].reasons == Texts{"Term 4 has 7 credits, above the maximum of 6."});
  CHECK(insight.placements[3].loads == std::vector{7.0});
  CHECK(insight.placements[4].reasons == Texts{"C (term 5) needs B (term 5) in an earlier term."});
  CHECK(insight.needs == std::vector{0});
  CHECK(insight.unlocks == std::vector{2});
}

TEST_CASE("a course is not blamed for faults elsewhere in the plan") {
  const CourseInsight insight = inspectCourse(chainOfThree(), {2, 1, 1, 3}, 3);
  CHECK(insight.placements[3].reasons.empty());
}

TEST_CASE("leaving a term below its minimum counts against a move") {
  Curriculum curriculum = chainOfThree();
  curriculum.termLimits = {{4, {.minCourses = 1}}};
  curriculum.limits = {};
  const CourseInsight insight = inspectCourse(curriculum, {1, 2, 5, 4}, 3);
  CHECK(insight.placements[2].reasons == Texts{"Term 4 has 0 courses, below the minimum of 1."});
  CHECK(insight.placements[3].reasons.empty());
}

TEST_CASE("a window says why it ends where it does") {
  Curriculum curriculum = chainOfThree();
  curriculum.courses[2].allowedTerms = {2, 4};
  const CourseInsight insight = inspectCourse(curriculum, {1, 2, 4, 5}, 1);
  CHECK(insight.earliest.term == 2);
  CHECK(insight.earliest.reason == "A followed by B needs 2 terms.");
  CHECK(insight.latest.term == 3);
  CHECK(insight.latest.reason ==
        "C is offered only in terms 2 and 4, so B followed by C cannot start after term 3.");
}

TEST_CASE("without limits, a course is stuck exactly when brute force finds no plan") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = test::randomCase(seed, {.maxCourses = 5}).curriculum;
    curriculum.limits = {};
    curriculum.termLimits.clear();
    curriculum.programs.clear();
    const Chains chains(curriculum, Chains::From::Start);
    REQUIRE(chains.stuckCourse().has_value() == !test::bruteForce(curriculum));
    for (int course = 0; course < curriculum.courses.size(); ++course) {
      CHECK(chains.reason(course).back() == '.');
    }
  }
}
