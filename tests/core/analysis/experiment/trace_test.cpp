#include "analysis/experiment/trace.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <tuple>

#include "search/run.hpp"

namespace firefly::experiment {

namespace {

using doctest::Approx;

/// Twelve courses in four terms, half of them with a prerequisite, with limits tight enough to
/// force fall-backs.
Curriculum twelveCourses() {
  Curriculum curriculum{.terms = 4, .limits = {.minCredits = 8 * kOne, .maxCredits = 16 * kOne}};
  for (int index = 0; index < 12; ++index) {
    Course& course = curriculum.courses.emplace_back();
    course.credits = (1 + index * 5 % 7) * kOne;
    if (index >= 6) course.prerequisites = {{index - 6}};
  }
  return curriculum;
}

const Settings kSettings{.goal = {.objective = Objective::Peak},
                         .method = Method::Paper,
                         .seed = 1,
                         .iterations = 20,
                         .swarm = {.size = 3, .alpha = 1.6, .beta0 = 0.9, .gamma = 0.02}};

/// Equations 12 to 14, with the library's own functions.
void checkMove(const paper::Matrix& before, const paper::Matrix& target, const TracedMove& move) {
  double squares = 0;
  for (std::size_t cell = 0; cell < before.cells.size(); ++cell) {
    const double way = target.cells[cell] - before.cells[cell];
    squares += way * way;
    const double noise =
        move.position.cells[cell] - before.cells[cell] - move.pull.attraction * way;
    REQUIRE(std::abs(noise) <= 1.6 / 2);
  }
  CHECK(move.pull.distance == Approx(std::sqrt(squares)));
  CHECK(move.pull.attraction == Approx(move.pull.toward ? 0.9 * std::exp(-0.02 * squares) : 0));
}

void checkFlight(const Frame& start, int firefly, const Trace& trace) {
  const auto matrixOf = [&](int index) {
    return paper::Matrix::of(start.fireflies[index].plan.terms, 4);
  };
  paper::Matrix position = matrixOf(firefly);
  for (const TracedMove& move : trace.moves) {
    checkMove(position, matrixOf(move.pull.toward.value_or(firefly)), move);
    position = move.position;
  }
  for (std::size_t cell = 0; cell < position.cells.size(); ++cell) {
    REQUIRE(trace.sigmoid.cells[cell] == Approx(1 / (1 + std::exp(-position.cells[cell]))));
  }
}

/// Each term with a larger value than the one taken is a fall-back, and nothing else is.
void checkChoice(const Trace& trace) {
  for (int unit = 0; unit < trace.choice.deadEnd.value_or(12); ++unit) {
    for (int term = 0; term < 4; ++term) {
      bool refused = false;
      for (const paper::Fallback& fallback : trace.choice.fallbacks) {
        refused = refused || (fallback.unit == unit && fallback.term == term);
      }
      REQUIRE(refused == (trace.sigmoid.at(unit, term) >
                          trace.sigmoid.at(unit, trace.choice.assignment[unit])));
    }
  }
}

}  // namespace

TEST_CASE("being watched does not change a run") {
  const Curriculum curriculum = twelveCourses();
  const History history = recordHistory(curriculum, kSettings);
  Run run(curriculum, kSettings);
  std::vector<Event> events;
  while (!run.finished()) run.step(1, &events);

  REQUIRE(history.frames.size() == 21);
  for (const Event& event : events) {
    if (event.iteration == 0) continue;
    const Frame& frame = history.frames[event.iteration];
    CHECK(frame.best == event.best);
    CHECK(frame.mean == event.mean);
    CHECK(frame.evaluations == event.evaluations);
  }
  CHECK(events.back().iteration == 20);
}

TEST_CASE("traced numbers satisfy the equations, and lead to the recorded swarm") {
  const Curriculum curriculum = twelveCourses();
  const History history = recordHistory(curriculum, kSettings);
  std::size_t fallbacks = 0;
  int improvements = 0;
  for (int iteration = 1; iteration <= 20; ++iteration) {
    const Frame& end = history.frames[iteration];
    for (int firefly = 0; firefly < 3; ++firefly) {
      const Trace trace = traceFirefly(curriculum, kSettings, iteration, firefly);
      checkFlight(history.frames[iteration - 1], firefly, trace);
      checkChoice(trace);
      fallbacks += trace.choice.fallbacks.size();
      if (end.improved == firefly) {
        ++improvements;
        CHECK(trace.exchanges.front().before.terms == trace.landed.terms);
        CHECK(end.fireflies[firefly].plan.peak < trace.landed.peak);
      } else {
        CHECK(end.fireflies[firefly].plan.terms == trace.landed.terms);
      }
    }
  }
  CHECK(fallbacks > 0);
  CHECK(improvements > 0);
}

TEST_CASE("a trace outside the run, or a run too large to record, is refused") {
  CHECK_THROWS_WITH(std::ignore = traceFirefly(twelveCourses(), kSettings, 21, 0),
                    "The iteration must be from 1 to 20, but is 21.");
  CHECK_THROWS_AS(std::ignore = traceFirefly(twelveCourses(), kSettings, 1, 3), InputError);
  CHECK_THROWS_AS(std::ignore = recordHistory(twelveCourses(), {.iterations = 100'000}),
                  InputError);
}

namespace {

double apart(const Spot& a, const Spot& b) { return std::hypot(a.x - b.x, a.y - b.y); }

}  // namespace

TEST_CASE("plans that fit in a plane are drawn at their true distances") {
  const std::vector<Spot> spots = projectPlans({{0, 0, 0}, {1, 0, 0}, {0, 1, 1}, {0, 0, 0}});
  CHECK(apart(spots[0], spots[1]) == doctest::Approx(std::sqrt(2)).epsilon(0.01));
  CHECK(apart(spots[0], spots[2]) == doctest::Approx(2).epsilon(0.01));
  CHECK(apart(spots[1], spots[2]) == doctest::Approx(std::sqrt(6)).epsilon(0.01));
  CHECK(apart(spots[0], spots[3]) < 0.01);
}

TEST_CASE("a swarm that has met in one plan can part again") {
  const std::vector<Spot> together = projectPlans({{0}, {0}});
  const std::vector<Spot> parted = projectPlans({{0}, {1}}, together);
  CHECK(apart(parted[0], parted[1]) == doctest::Approx(std::sqrt(2)));
}

}  // namespace firefly::experiment
