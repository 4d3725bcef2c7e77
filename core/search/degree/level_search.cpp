#include "search/degree/level_search.hpp"

#include <algorithm>
#include <utility>

#include "proof/bounds.hpp"
#include "search/degree/swap_moves.hpp"

namespace firefly::tuned {
namespace {

// A swarm that has gone this long without a gain most likely holds the optimum already.
constexpr Work kStalled = 100'000;
/// The prover's work for each unit of the swarm's work, before and after the swarm stalls.
struct ProverShare {
  Work early;
  Work stalled;
};
/// The exact search finds a lower peak sooner than the swarm does, but not lower squares.
constexpr ProverShare kShareForPeak{8, 24};
constexpr ProverShare kShareForTies{1, 8};
constexpr Work kLongestTurn = 100'000;
constexpr Work kLongestSwarmTurn = 18'000;
/// Near the current plan the exact search rarely needs the swarm, so it gets a head start.
constexpr Work kProversLead = 300'000;

}  // namespace

LevelSearch::LevelSearch(const Problem& problem, Stage stage)
    : problem_(problem), stage_(std::move(stage)), proversTurn_(kLongestTurn) {
  scheduler_.add(1, stage_.costs.second.empty() ? 0 : kProversLead);
  scheduler_.add(0);
}

void LevelSearch::advance(Progress& progress) {
  const Score before = progress.score;
  const Work start = progress.work;
  if (stage_.level == Level::Peak && !swarm_) {
    progress.lowerBound = std::max(progress.lowerBound, peakBound(problem_));
  }

  const auto [early, stalled] = stage_.level == Level::Peak ? kShareForPeak : kShareForTies;
  const Work share = workSinceGain_ > kStalled ? stalled : early;
  if (stage_.level && stage_.exactSearch) scheduler_.setShare(kProver, static_cast<double>(share));
  bool endedIteration = false;
  if (scheduler_.next() == kProver) runProver(progress);
  if (progress.work == start && !settled(progress)) {
    endedIteration = runSwarm(progress);
    // While the swarm gains, the question that the prover would work on keeps changing.
    if (progress.score == before) scheduler_.charge(kSwarm, progress.work - start);
    proversTurn_ = std::min(share * (progress.work - start), kLongestTurn);
  }

  const bool gained =
      stage_.level == Level::Peak ? progress.score.cost < before.cost : progress.score < before;
  workSinceGain_ = gained ? 0 : workSinceGain_ + progress.work - start;
  progress.finished = settled(progress) || workSinceGain_ > stage_.patience;
  if (endedIteration || progress.finished) ++progress.iteration;
  if (progress.hasPlan() && swarm_) {
    progress.swarmMean = std::max(swarm_->meanPeak(), static_cast<double>(progress.score.peak));
  }
}

bool LevelSearch::runSwarm(Progress& progress) {
  if (!swarm_) {
    swarm_.emplace(problem_, stage_.costs, makeSwapMoves, stage_.seed, stage_.attraction);
    if (progress.hasPlan()) swarm_->adopt(progress.best);
  }
  const Work end = progress.work + kLongestSwarmTurn;
  bool landed = false;
  while (!landed && progress.work < end && !settled(progress)) {
    followBest(progress);
    // The stage that makes a plan natural takes many small steps, so it reports only whole flights.
    landed = swarm_->advance(stage_.level ? record_ : Value{0, -1}, progress);
    const Annealer& annealer = swarm_->annealer();
    if (!(annealer.bestValue() < record_) || !(stage_.level || landed)) continue;
    record_ = annealer.bestValue();
    stage_.offer(problem_, annealer.best(), progress);
    progress.work += problem_.size() / 2;
  }
  return landed && swarm_->endsIteration();
}

void LevelSearch::runProver(Progress& progress) {
  if (!prover_) prover_.emplace(problem_, *stage_.level);
  const Work start = progress.work;
  prover_->advance(proversTurn_, progress);
  scheduler_.charge(kProver, progress.work - start);
}

// The peak alone is too flat to guide a search, so the load above a lower one counts as violation.
void LevelSearch::followBest(const Progress& progress) {
  if (progress.score == followed_) return;
  followed_ = progress.score;
  const bool lowering = stage_.level == Level::Peak;
  const int cap = static_cast<int>(progress.score.peak) - (lowering ? 1 : 0);
  if (std::exchange(stage_.costs.peakCap, cap) != cap) swarm_->recount();
  record_ = lowering ? Value{} : valueOf(problem_, stage_.costs, progress.best);
  // Under a cap that no known plan keeps, any valid plan is a record.
  if (!record_.valid()) record_ = {0, kNoCost};
}

bool LevelSearch::settled(const Progress& progress) const {
  return stage_.level && proof::settled(problem_, *stage_.level, progress);
}

}  // namespace firefly::tuned
