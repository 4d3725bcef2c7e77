#include "search/tuned/natural_search.hpp"

#include <algorithm>
#include <cmath>

#include "search/tuned/natural_cost.hpp"
#include "search/tuned/sketch.hpp"

namespace firefly::tuned {
namespace {

constexpr int kRounds = 10;
constexpr int kStepsPerRound = 80;
constexpr int kAttemptsPerUnit = 10;
constexpr int kMaxAttemptsPerStep = 5'000;

/// Temperatures in units of kMisplaced.
struct Cooling {
  double hottest;
  double coldest;
};
// Coarse rounds settle which courses leave their current or desired terms; fine ones, the rest.
constexpr Cooling kCoarse{4, 1.5};
const Cooling kFine{1, 0.05};

constexpr double kFirstPenalty = 14.0 * kMisplaced;
constexpr double kPenaltyRise = 1.1;
constexpr double kPenaltyFall = 1.2;
constexpr double kMaxPenalty = 1e9;
// A penalty that far outgrew the temperature would freeze the search short of a balanced plan.
constexpr double kMaxPenaltyPerDegree = 10;

}  // namespace

NaturalSearch::NaturalSearch(const Curriculum& curriculum, const Problem& problem,
                             std::uint64_t seed)
    : problem_(problem),
      annealer_(problem, seed, awkwardnessTable(curriculum, problem)),
      attemptsPerStep_(std::min(kAttemptsPerUnit * problem.size(), kMaxAttemptsPerStep)) {
  const bool hasCurrentPlan = std::any_of(problem.movesTable.begin(), problem.movesTable.end(),
                                          [](int moves) { return moves > 0; });
  coarseRounds_ = hasCurrentPlan ? kRounds - 2 : 2;
}

void NaturalSearch::advance(Progress& progress) {
  if (step_ % kStepsPerRound == 0) startRound(progress);
  const Cooling cooling = coarse() ? kCoarse : kFine;
  const double phase = static_cast<double>(step_ % kStepsPerRound) / kStepsPerRound;
  climate_.temperature =
      std::max(kMisplaced * cooling.hottest * std::pow(cooling.coldest / cooling.hottest, phase),
               climate_.perSquare / kMaxPenaltyPerDegree);
  climate_.perFault = climate_.perSquare;
  int attempts = attemptsPerStep_;
  Climate climate = climate_;
  const bool gentle = problem_.objective == Objective::Gentle;
  if (gentle) climate = {climate_.perFault * typicalLoad(problem_), 0, climate_.temperature};
  while (annealer_.seek(record_, climate, attempts, progress)) keep(progress);

  const Tally& tally = annealer_.ledger().tally();
  const bool balanced = tally.faults == 0 && (gentle || tally.squares <= record_.squares);
  climate_.perSquare = balanced ? climate_.perSquare / kPenaltyFall
                                : std::min(climate_.perSquare * kPenaltyRise, kMaxPenalty);

  if (++step_ % kStepsPerRound != 0) return;
  if (scoreOf(problem_, best_) == progress.score) progress.best = best_;
  ++progress.iteration;
  progress.finished = step_ == kRounds * kStepsPerRound;
}

bool NaturalSearch::coarse() const { return step_ / kStepsPerRound < coarseRounds_; }

void NaturalSearch::startRound(const Progress& progress) {
  const int peak = static_cast<int>(progress.score.cost);
  annealer_.start(progress.best, peak);
  best_ = progress.best;
  record_ = annealer_.ledger().tally();
  if (coarse() && step_ / kStepsPerRound % 2 == 0) {
    annealer_.startNear(sketchCurrentPlan(problem_, progress.best), peak);
  }
  const double load = typicalLoad(problem_);
  climate_.perSquare = kFirstPenalty / (load * load);
}

void NaturalSearch::keep(Progress& progress) {
  record_ = annealer_.ledger().tally();
  best_ = annealer_.assignment();
  progress.work += problem_.size() / 64;
  if (progress.offer(problem_, best_)) {
    annealer_.retarget(static_cast<int>(progress.score.cost));
  }
}

}  // namespace firefly::tuned
