#include <doctest/doctest.h>

#include <algorithm>

#include "search/run.hpp"
#include "support/faculty_cases.hpp"

namespace firefly {
namespace {

Curriculum degreeOf(int terms, const std::vector<std::pair<int, int>>& creditsAndTerms) {
  Curriculum curriculum{.terms = terms};
  for (const auto& [credits, term] : creditsAndTerms) {
    curriculum.courses.push_back({.credits = credits * kOne, .currentTerm = term});
  }
  return curriculum;
}

/// Twelve programs in a ring, with uneven credits and a current plan.
Curriculum ringFaculty() {
  Curriculum curriculum{.terms = 6};
  for (int index = 0; index < 120; ++index) {
    curriculum.courses.push_back(
        {.credits = (3 + index * index % 7) * kOne, .currentTerm = 1 + index % 6});
  }
  for (int first = 0; first < 120; first += 10) {
    Program& program = curriculum.programs.emplace_back();
    for (int index = first; index < first + 25; ++index) program.courses.push_back(index % 120);
  }
  return curriculum;
}

TEST_CASE("under gentle, a plan at its lowest peak comes back unchanged and proved") {
  const Curriculum curriculum = degreeOf(3, {{8, 1}, {3, 2}, {3, 2}, {2, 2}, {2, 3}});
  const Result gentle = solve(curriculum, {{Objective::Gentle}});
  CHECK(gentle.plan == Plan{1, 2, 2, 2, 3});
  CHECK(gentle.disruptionProved);
  CHECK(gentle.squaresProved);
  // Evenness takes one course of 3 to the next term.
  CHECK(solve(curriculum, {{Objective::Balanced}}).disruption == 3);
}

TEST_CASE("the history starts from the current plan, and names each level in turn") {
  const Curriculum curriculum = degreeOf(3, {{4, 1}, {4, 1}, {3, 1}, {3, 2}, {2, 2}, {1, 3}});
  Run run(curriculum, {{Objective::Gentle}});
  std::vector<Event> events;
  while (!run.finished()) run.step(1'000, &events);
  CHECK(events.front().plan == Plan{1, 1, 1, 2, 2, 3});
  CHECK(events.front().level == Level::Peak);
  CHECK(events.front().best == 11);
  CHECK(events.front().disruption == 0);
  CHECK(events.front().lowerBound == 6);
  CHECK(std::count_if(events.begin(), events.end(),
                      [](const Event& event) { return event.level == Level::Disruption; }) > 0);
  CHECK(events.back().disruption == run.result().disruption);
  CHECK(events.back().sumOfSquares == run.result().sumOfSquares);
}

TEST_CASE("a faculty that costs nothing today is left alone") {
  Curriculum curriculum = degreeOf(2, {{6, 2}, {6, 1}, {6, 2}, {6, 1}, {6, 1}, {6, 2}});
  curriculum.programs = {{"First", {0, 1, 2, 3}}, {"Second", {2, 3, 4, 5}}};
  const Result result = solve(curriculum);
  CHECK(result.plan == Plan{2, 1, 2, 1, 1, 2});
  CHECK(result.disruptionProved);
}

TEST_CASE("a run near its time limit turns to breaking ties") {
  const Curriculum curriculum = ringFaculty();
  Run run(curriculum, {.timeLimit = 1000});
  std::vector<Event> events;
  run.step(100'000, &events);
  REQUIRE(events.back().level == Level::FacultyCost);
  const Result before = run.result();
  run.noteSpent(0.75);
  run.step(400'000, &events);
  CHECK(events.back().level == Level::Disruption);
  CHECK(run.result().cost <= before.cost);
  CHECK(run.result().disruption < before.disruption);
}

TEST_CASE("a run goes on from a valid plan that it is given, and from no other") {
  const Curriculum curriculum = test::twoPrograms();
  const auto firstPlan = [&](const Plan& plan) {
    Run run(curriculum, {.startFrom = plan});
    std::vector<Event> events;
    while (!run.finished()) run.step(1, &events);
    return std::find_if(events.begin(), events.end(),
                        [](auto& event) { return event.plan.has_value(); })
        ->plan;
  };
  CHECK(firstPlan({1, 2, 2, 2, 2}) == Plan{1, 2, 2, 2, 2});
  CHECK(firstPlan({2, 2, 1, 2, 2}) != Plan{2, 2, 1, 2, 2});
}

}  // namespace
}  // namespace firefly
