#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "model/checker.hpp"
#include "proof/profile/profile_search.hpp"
#include "proof/prover.hpp"
#include "proof/terms/term_search.hpp"
#include "proof/units/unit_search.hpp"
#include "search/random.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

// On small curricula the swarm, or another search, finds the optimum first, which would hide a
// search that refutes too much. So each is put to the question directly.
namespace firefly::proof {
namespace {

constexpr std::array kDirections{Direction::Forward, Direction::Backward, Direction::BothEnds};
constexpr std::array<Relaxation, 5> kRelaxations{
    {{.sideConstraints = false},
     {.limits = false},
     {.limits = false, .sideConstraints = false},
     {.order = false, .sideConstraints = false},
     {.order = false, .limits = false, .sideConstraints = false}}};

template <typename Search, typename... Options>
std::optional<Assignment> decide(const Problem& problem, const Target& target, Options... options) {
  Work work = 0;
  const std::optional<Ranges> ranges = presolve(problem, target.peak, work);
  if (!ranges) return std::nullopt;
  Search search(problem, *ranges, target, options...);
  auto outcome = ExactSearch::Outcome::Paused;
  while (outcome == ExactSearch::Outcome::Paused) outcome = search.resume(work, work + 7);
  if (outcome == ExactSearch::Outcome::Exhausted) return std::nullopt;
  return search.solution;
}

/// Whether the profile search keeps every rule.
bool hasOnlyTies(const Problem& problem, const Target& target) {
  std::size_t links = 0;
  for (const Unit& unit : problem.units) links += unit.needs.size();
  const std::size_t ties = tiesOf(problem).size();
  return links == ties && problem.constraints.size() == ties && problem.maxMoves == kUnlimited &&
         target.disruption == kNoCost &&
         std::count(problem.capacities.begin(), problem.capacities.end(), Capacity{}) ==
             problem.terms &&
         std::count(problem.lightTable.begin(), problem.lightTable.end(), 1) == 0;
}

/// Requires every search that keeps all the rules to give this answer, and no other to refute a
/// target that can be met.
void requireAnswer(const Problem& problem, const Target& target, bool possible) {
  CAPTURE(target.peak);
  CAPTURE(target.squares);
  CAPTURE(target.disruption);
  const auto requireExact = [&](const std::optional<Assignment>& found) {
    REQUIRE(found.has_value() == possible);
    if (found) REQUIRE(meets(problem, *found, target));
  };
  requireExact(decide<UnitSearch>(problem, target));
  const bool limitsMoves = problem.maxMoves != kUnlimited;
  const bool limitsDisruption = target.disruption != kNoCost;
  ChangeKind change = limitsMoves ? ChangeKind::Moves : ChangeKind::None;
  if (limitsDisruption) change = ChangeKind::Disruption;
  const Tactics tactics{kDirections[(problem.size() + target.peak + 3) % kDirections.size()],
                        target.peak % 2 == 0};
  if (!limitsMoves || !limitsDisruption) {
    const Relaxation whole{.change = change};
    requireExact(decide<TermSearch>(problem, target, whole, tactics));
    // With room for only a few partial plans, it must drop some and then start again.
    requireExact(decide<TermSearch>(problem, target, whole,
                                    Tactics{.direction = Direction::BothEnds, .queueBytes = 250}));
  }
  if (possible || hasOnlyTies(problem, target)) {
    REQUIRE(decide<ProfileSearch>(problem, target).has_value() == possible);
  }
  for (Relaxation relaxation : kRelaxations) {
    if (!possible || (!relaxation.limits && target.squares != kNoCost)) continue;
    if (relaxation.order) relaxation.change = change;
    REQUIRE(decide<TermSearch>(problem, target, relaxation, tactics));
  }
}

/// `best` can be met, but not with less at `level`.
void requireOptimal(const Problem& problem, Target best, Level level) {
  requireAnswer(problem, best, true);
  if (level == Level::Peak) --best.peak;
  if (level == Level::Squares) --best.squares;
  if (level == Level::Disruption) --best.disruption;
  requireAnswer(problem, best, false);
}

Progress proveAll(const Problem& problem) {
  const bool gentle = problem.objective == Objective::Gentle;
  Progress progress;
  for (const Level level : {Level::Peak, gentle ? Level::Disruption : Level::Squares,
                            gentle ? Level::Squares : Level::Disruption}) {
    Prover(problem, level).advance(1'000'000'000, progress);
    REQUIRE(settled(problem, level, progress));
  }
  return progress;
}

/// A mix of old and new rules. The prover does not rank by undesired terms.
test::RandomCase mixedCase(int seed, int maxCourses = 6, int maxTerms = 4) {
  test::RandomCase random = test::randomCase(seed, {.maxCourses = maxCourses,
                                                    .maxTerms = maxTerms,
                                                    .everyRule = seed % 3 != 0,
                                                    .newRules = seed % 5 < 3,
                                                    .currentPlan = seed % 2 == 0});
  for (Course& course : random.curriculum.courses) course.undesiredTerms.clear();
  return random;
}

void compareWithBruteForce(test::RandomCase random) {
  const std::optional<test::Optimum> optimum = test::bruteForce(random.curriculum, random.goal);
  random.goal.objective = Objective::Gentle;
  Problem problem(random.curriculum, random.goal);
  if (problem.contradictory) REQUIRE_FALSE(optimum);
  if (problem.contradictory || problem.size() == 0) return;
  const Progress gentle = proveAll(problem);
  REQUIRE(gentle.infeasible == !optimum);
  if (!optimum) return requireAnswer(problem, {peakCeiling(problem)}, false);

  const double step = problem.toUserCost(1);
  const auto peak = static_cast<int>(std::lround(optimum->peakLoad / step));
  const Cost squares = std::llround(optimum->sumOfSquares / (step * step));
  const Cost gentleSquares = std::llround(optimum->gentleSquares / (step * step));
  REQUIRE(squaresBound(problem) <= squares);
  requireAnswer(problem, {peak + 2}, true);
  requireOptimal(problem, {peak}, Level::Peak);
  requireOptimal(problem, {peak, squares}, Level::Squares);
  requireOptimal(problem, {peak, squares, optimum->balancedDisruption}, Level::Disruption);
  requireOptimal(problem, {peak, kNoCost, optimum->disruption}, Level::Disruption);
  requireOptimal(problem, {peak, gentleSquares, optimum->disruption}, Level::Squares);

  REQUIRE(checkPlan(random.curriculum, problem.toPlan(gentle.best), random.goal).empty());
  REQUIRE(gentle.score == Score{peak, peak, gentleSquares, optimum->disruption, 0, true});
  problem.objective = Objective::Balanced;
  REQUIRE(proveAll(problem).score == Score{peak, peak, squares, optimum->balancedDisruption});
}

TEST_CASE("every exact search, and the prover, agrees with brute force at every level") {
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    compareWithBruteForce(mixedCase(seed));
  }
}

TEST_CASE("so they do with loads too fine for a table, and a limit on shifts") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    test::RandomCase random = mixedCase(2 * seed);
    random.goal.useDifficulty = true;
    if (seed % 3 == 0) random.goal.maxShift = 1 + seed % 2;
    for (int index = seed; Course & course : random.curriculum.courses) {
      ++index;
      course.difficulty = 500 + index * index * 37 % 151 * (seed % 5 == 0 ? 9 : 10);
    }
    compareWithBruteForce(random);
  }
}

/// Most courses are long, and many are alike, which is where exchanging them can go wrong.
test::RandomCase longCoursesCase(int seed, int maxCourses, int maxTerms) {
  test::RandomCase random = test::randomCase(seed, {.maxCourses = maxCourses,
                                                    .maxTerms = maxTerms,
                                                    .everyRule = seed % 4 == 0,
                                                    .newRules = seed % 5 == 0,
                                                    .currentPlan = seed % 3 == 0});
  Random dice(seed);
  if (seed % 7 != 0) random.curriculum.limits = {};
  for (Course& course : random.curriculum.courses) {
    course.span = std::min(dice.below(4) == 0 ? dice.between(1, 3) : 2, random.curriculum.terms);
    course.credits = dice.between(1, 2 + seed % 2) * course.span * kOne;
    course.undesiredTerms.clear();
    if (dice.below(2) == 0) course.prerequisites.clear();
  }
  return random;
}

TEST_CASE("so they do with long courses") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    compareWithBruteForce(longCoursesCase(seed, 5, 6));
  }
}

TEST_CASE("the two kinds of search agree on curricula too large for brute force") {
  int solved = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    test::RandomCase random = seed < 200 ? mixedCase(seed, 14, 5) : longCoursesCase(seed, 9, 7);
    random.goal.objective = seed % 4 == 0 ? Objective::Gentle : Objective::Balanced;
    const Problem problem(random.curriculum, random.goal);
    if (problem.contradictory || problem.size() == 0) continue;
    const Progress progress = proveAll(problem);
    if (progress.infeasible) continue;
    const auto peak = static_cast<int>(progress.score.cost);
    requireOptimal(problem, {peak}, Level::Peak);
    const auto [squares, disruption] = std::pair(progress.score.squares, progress.score.disruption);
    const bool gentle = problem.objective == Objective::Gentle;
    requireOptimal(problem, {peak, squares, gentle ? disruption : kNoCost}, Level::Squares);
    requireOptimal(problem, {peak, gentle ? kNoCost : squares, disruption}, Level::Disruption);
    ++solved;
  }
  CHECK(solved > 25);
}

}  // namespace
}  // namespace firefly::proof
