#include "search/electives/elective_solver.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "model/checker.hpp"
#include "rules/electives.hpp"
#include "search/random.hpp"
#include "support/brute_force.hpp"
#include "support/from_json.hpp"
#include "support/random_curricula.hpp"

namespace firefly {
namespace {

constexpr Work kOneSecond = 33'000'000;

Result solveFor(const Curriculum& curriculum, Goal goal, Objective objective,
                Work budget = kOneSecond) {
  goal.objective = objective;
  const auto solver = makeElectiveSolver(curriculum, {goal});
  solver->step(budget, nullptr);
  return solver->result();
}

int takenOf(const Plan& plan, const ElectiveGroup& group) {
  return static_cast<int>(std::count_if(group.courses.begin(), group.courses.end(),
                                        [&](int course) { return plan[course] != kNoTerm; }));
}

void compare(const Result& result, const test::Optimum& optimum) {
  const bool faculty = result.objective == Objective::Faculty;
  const bool gentle = result.objective == Objective::Gentle;
  const double cost = faculty ? optimum.facultyCost : optimum.peakLoad;
  REQUIRE(result.lowerBound <= cost + 1e-9);
  // A surplus course may lower the faculty cost, and then its selection cannot be ruled out.
  if (faculty && result.status != Status::Optimal) return;
  REQUIRE(result.status == Status::Optimal);
  REQUIRE(result.cost == doctest::Approx(cost));
  if (gentle) REQUIRE(result.disruption == optimum.disruption);
  if (result.objective == Objective::Balanced) REQUIRE(result.squaresProved);
  if (result.squaresProved) {
    REQUIRE(result.sumOfSquares ==
            doctest::Approx(gentle ? optimum.gentleSquares : optimum.sumOfSquares));
  }
}

TEST_CASE("status and value equal brute force under every goal") {
  int planned = 0;
  for (int seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = test::randomCase(seed, {.maxCourses = 6,
                                                            .programs = seed % 5 == 0 ? 2 : 1,
                                                            .everyRule = seed % 3 != 0,
                                                            .newRules = seed % 7 < 3,
                                                            .electives = true,
                                                            .currentPlan = seed % 11 < 6});
    const std::optional<test::Optimum> optimum = test::bruteForce(curriculum, goal);
    const Result result = solveFor(curriculum, goal, static_cast<Objective>(seed % 4));
    REQUIRE(result.plan.has_value() == optimum.has_value());
    if (!optimum) {
      REQUIRE(result.status == Status::Infeasible);
      continue;
    }
    ++planned;
    REQUIRE(checkPlan(curriculum, *result.plan, goal).empty());
    REQUIRE(unneededElectives(curriculum, *result.plan, goal).empty());
    compare(result, *optimum);
  }
  CHECK(planned > 300);
}

/// Thirty required courses, and sixty options that each need up to two of them.
Curriculum withPool(std::uint64_t seed, bool labs) {
  Random random(seed);
  Curriculum curriculum;
  ElectiveGroup pool{"Pool", {}, 12};
  ElectiveGroup labGroup{"Labs", {}, 0};
  for (int index = 0; index < 90; ++index) {
    Course& course = curriculum.courses.emplace_back(Course{"C" + std::to_string(index)});
    course.credits = (2 + random.below(4)) * kOne;
    const int earlier = std::min(index / 6 * 6, 30);
    for (int count = earlier > 0 ? random.below(3) : 0; count > 0; --count) {
      course.prerequisites.push_back({static_cast<int>(random.below(earlier))});
    }
    if (random.below(4) == 0) course.allowedSeasons = {1 + static_cast<int>(random.below(2))};
    if (index >= 30) pool.courses.push_back(index);
  }
  for (int option = 30; labs && option < 90; option += 2) {
    labGroup.courses.push_back(static_cast<int>(curriculum.courses.size()));
    curriculum.courses[option].strictCorequisites = {labGroup.courses.back()};
    curriculum.courses.push_back({"L" + std::to_string(option), "", "", kOne});
  }
  curriculum.electives = {pool};
  if (labs) curriculum.electives.push_back(labGroup);
  return curriculum;
}

TEST_CASE("twelve of sixty options are chosen with a proof, by count or by credits") {
  for (int seed = 0; seed < 8; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = withPool(seed, seed % 2 == 1);
    ElectiveGroup& pool = curriculum.electives[0];
    if (seed >= 4) pool = {"Pool", pool.courses, std::nullopt, 37 * kOne};
    const Result result = solveFor(curriculum, {}, Objective::Balanced);
    REQUIRE(result.status == Status::Optimal);
    if (seed < 4) CHECK(takenOf(*result.plan, pool) == 12);
    CHECK(unneededElectives(curriculum, *result.plan).empty());
  }
}

TEST_CASE("groups that share their options add up their demands") {
  // The groups need 18 credits in all. A far term that each dislikes keeps the options distinct.
  Curriculum curriculum{.terms = 2,
                        .electives = {{"A", {}, 2}, {"B", {}, std::nullopt, 12 * kOne}}};
  for (int index = 0; index < 40; ++index) {
    curriculum.courses.push_back({"C" + std::to_string(index), "", "", (3 + index % 2) * kOne});
    curriculum.courses.back().undesiredTerms = {3 + index};
    for (ElectiveGroup& group : curriculum.electives) group.courses.push_back(index);
  }
  const Result result = solveFor(curriculum, {}, Objective::Peak);
  CHECK(result.status == Status::Optimal);
  CHECK(result.peakLoad == 9);
}

TEST_CASE("an option brings its lab, which can make a larger option the lighter") {
  const Curriculum curriculum = test::fromJson(R"({"version": 2, "terms": 1, "courses": [
    {"id": "A", "credits": 3, "strictCorequisites": ["LAB"]}, {"id": "LAB", "credits": 2},
    {"id": "B", "credits": 4}],
    "electives": [{"name": "One", "courses": ["A", "B"], "count": 1},
                  {"name": "Labs", "courses": ["LAB"], "count": 0}]})");
  CHECK(solveFor(curriculum, {}, Objective::Peak).plan == Plan{kNoTerm, kNoTerm, 1});
}

TEST_CASE("a plan at its lowest peak keeps its own options under gentle") {
  const Curriculum curriculum = test::fromJson(R"({"version": 2, "terms": 2, "courses": [
    {"id": "A", "credits": 5, "currentTerm": 1}, {"id": "B", "credits": 4, "currentTerm": 2},
    {"id": "C", "credits": 1}],
    "electives": [{"name": "One", "courses": ["B", "C"], "count": 1}]})");
  const Result result = solveFor(curriculum, {}, Objective::Gentle);
  CHECK(result.plan == Plan{1, 2, kNoTerm});
  CHECK(result.disruptionProved);
  CHECK(result.squaresProved);
  // The lighter option is more even, and taking it is a move.
  const Result even = solveFor(curriculum, {}, Objective::Balanced);
  CHECK(even.plan == Plan{1, kNoTerm, 2});
  CHECK(even.disruption == 3);
  CHECK(solveFor(curriculum, {.maxMoves = 0}, Objective::Balanced).plan == result.plan);
}

TEST_CASE("a run is the same however it is sliced, and its events end with its plan") {
  const Curriculum curriculum = withPool(1, true);
  const auto sliced = makeElectiveSolver(curriculum, {});
  std::vector<Event> events;
  while (!sliced->finished()) sliced->step(777, &events);
  const auto last = std::find_if(events.rbegin(), events.rend(),
                                 [](const Event& event) { return event.plan.has_value(); });
  CHECK(last->plan == sliced->result().plan);
  CHECK(last->plan == solveFor(curriculum, {}, Objective::Balanced, 10 * kOneSecond).plan);
}

TEST_CASE("the paper's method says that it cannot choose") {
  CHECK_THROWS_WITH_AS((void)makeElectiveSolver(withPool(1, false), {{}, Method::Paper}),
                       doctest::Contains("cannot choose electives"), InputError);
}

}  // namespace
}  // namespace firefly
