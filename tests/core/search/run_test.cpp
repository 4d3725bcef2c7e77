#include "search/run.hpp"

#include <doctest/doctest.h>

#include "model/checker.hpp"
#include "search/random.hpp"
#include "support/from_json.hpp"

namespace firefly {
namespace {

Curriculum layered() {
  Curriculum curriculum{.terms = 6};
  for (int index = 0; index < 30; ++index) {
    Course& course = curriculum.courses.emplace_back(Course{.credits = (index * 7 % 9 + 1) * kOne});
    if (index >= 6) course.prerequisites = {{(index / 6 - 1) * 6 + index * 5 % 4}};
  }
  return curriculum;
}

TEST_CASE("long courses are proved whatever their order is") {
  Curriculum curriculum;
  for (const auto& [credits, span, count] :
       {std::array{3, 1, 3}, {6, 2, 8}, {15, 2, 1}, {30, 2, 1}, {45, 3, 1}}) {
    for (int copy = 0; copy < count; ++copy) {
      curriculum.courses.push_back({.credits = credits * kOne, .span = span});
    }
  }
  for (int seed = 0; seed < 10; ++seed) {
    Random(seed).shuffle(curriculum.courses);
    const Result result = solve(curriculum, {}, 3'000'000);
    CHECK(result.peakLoad == 21);
    CHECK(result.squaresProved);
  }
}

TEST_CASE("a run is the same however it is sliced, and whoever listens") {
  const Curriculum curriculum = layered();
  Run sliced(curriculum, {});
  std::vector<Event> events;
  while (!sliced.finished()) sliced.step(1, &events);
  const Result whole = solve(curriculum);
  CHECK(sliced.result().plan == whole.plan);
  CHECK(sliced.result().evaluations == whole.evaluations);

  REQUIRE(events.size() > 2);
  Plan lastShown;
  for (std::size_t index = 0; index < events.size(); ++index) {
    lastShown = events[index].plan.value_or(lastShown);
    CHECK(checkPlan(curriculum, lastShown).empty());
    if (index == 0) continue;
    CHECK(events[index].lowerBound >= events[index - 1].lowerBound);
    CHECK(*events[index].best <= *events[index - 1].best);
  }
  CHECK(lastShown == whole.plan);
  CHECK(events.back().best == events.back().lowerBound);
}

TEST_CASE("before any work the status is unknown") {
  const Curriculum curriculum = layered();
  CHECK(Run(curriculum, {}).result().status == Status::Unknown);
}

TEST_CASE("an unproved optimum is called feasible") {
  const Curriculum curriculum = test::fromJson(R"({'terms': 2, 'courses': [
    {'id': 'A', 'credits': 5}, {'id': 'B', 'credits': 5}, {'id': 'C', 'credits': 4}]})");
  const Result result = solve(curriculum, {.iterations = 3, .exactSearch = false});
  CHECK(result.status == Status::Feasible);
  CHECK(result.cost == 9);
  CHECK(result.lowerBound == 7);
  CHECK(result.iterations == 3);
  CHECK(solve(curriculum).status == Status::Optimal);
}

TEST_CASE("with nothing to place, only a minimum can fail") {
  Curriculum curriculum =
      test::fromJson("{'courses': [{'id': 'A', 'credits': 3, 'completed': true}]}");
  CHECK(solve(curriculum).status == Status::Optimal);
  curriculum.limits.minCourses = 1;
  CHECK(solve(curriculum).status == Status::Infeasible);
}

TEST_CASE("a setting with nothing to act on gets a notice") {
  const Result result = solve(layered(), {{Objective::Peak, true, 2}});
  REQUIRE(result.messages.size() == 2);
  CHECK(result.messages[0].code == "no-current-plan");
  CHECK(result.messages[1].code == "no-difficulty");
}

}  // namespace
}  // namespace firefly
