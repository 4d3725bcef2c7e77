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
constexpr double kShareForReplanning = 4;
constexpr Work kReplanningDelay = 600'000;
constexpr int kFirstPart = 20;
constexpr int kTermsInFocus = 3;
// How much likelier than another a unit is to be freed.
constexpr double kWeightInFocus = 6;
constexpr double kWeightOfMoved = 30;

}  // namespace

LevelSearch::LevelSearch(const Problem& problem, Stage stage)
    : problem_(problem),
      stage_(std::move(stage)),
      proversTurn_(kLongestTurn),
      random_(stage_.seed),
      freed_(kFirstPart) {
  scheduler_.add(1, stage_.costs.second.empty() ? 0 : kProversLead);
  scheduler_.add(0);
  const bool replans = stage_.exactSearch && stage_.level && stage_.level != Level::Peak;
  scheduler_.add(replans ? kShareForReplanning : 0, kReplanningDelay);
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
  const std::optional<int> task = scheduler_.next();
  if (task != kSwarm) {
    if (!prover_) prover_.emplace(problem_, *stage_.level);
    task == kProver ? prover_->advance(proversTurn_, progress) : replanPart(progress);
    scheduler_.charge(*task, progress.work - start);
  }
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

/// Frees some units, chiefly those that have moved and those of a few terms, and holds the others.
/// Parts grow while the prover can exhaust them.
void LevelSearch::replanPart(Progress& progress) {
  std::vector<double> weights(problem_.terms, 1);
  for (int draw = 0; draw < kTermsInFocus; ++draw)
    weights[random_.below(problem_.terms)] = kWeightInFocus;
  std::vector<std::pair<double, int>> order;
  std::vector<Window> within;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    const int term = progress.best[unit];
    const bool moved = stage_.level == Level::Disruption && problem_.disruption(unit, term) > 0;
    const double weight = moved ? kWeightOfMoved : weights[term];
    order.emplace_back(random_.fraction() / weight, unit);
    within.push_back({term, term});
  }
  std::sort(order.begin(), order.end());
  freed_ = std::clamp(freed_, 1, problem_.size());
  for (int at = 0; at < freed_; ++at) {
    const int unit = order[at].second;
    within[unit] = {0, problem_.terms};
    // The parts of a long course can move only together.
    for (const int index : problem_.units[unit].constraints) {
      const SideConstraint& constraint = *problem_.constraints[index];
      if (!isTie(constraint)) continue;
      for (const int other : constraint.units()) within[other] = within[unit];
    }
  }
  const bool exhausted = prover_->improveWithin(within, kLongestTurn, progress);
  freed_ += (exhausted ? 1 : -1) * (1 + freed_ / 8);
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
