#include "proof/prover.hpp"

#include <algorithm>

#include "proof/portfolio.hpp"

namespace firefly::proof {
namespace {

constexpr Work kFirstPatience = 500'000;
constexpr Work kFirstPatienceForPeak = 150'000;
/// Either answer to the peak just below the best is the one most worth having.
constexpr Work kPatienceFactorForDecisivePeak = 60;
constexpr Work kPatienceGrowth = 3;
constexpr Work kLongestTurn = 100'000;
constexpr Cost kFirstDisruptionStep = 4;
constexpr Cost kMostFoldedCost = TermModel::kBarred;

}  // namespace

Prover::Prover(const Problem& problem, Level level)
    : problem_(problem),
      level_(level),
      ceiling_(peakCeiling(problem)),
      patience_(level == Level::Peak ? kFirstPatienceForPeak : kFirstPatience) {}

Prover::~Prover() = default;

void Prover::advance(Work budget, Progress& progress) {
  const Work deadline = progress.work + budget;
  while (progress.work < deadline && !settled(problem_, level_, progress)) {
    followProgress(progress);
    if (folded_ && offset_ + progress.score.at(level_) > kMostFoldedCost) return;
    if (!portfolio_) {
      ask(progress);
      continue;
    }
    if (portfolio_->isIdle()) return;
    portfolio_->evaluations = 0;
    const Work turn = std::min(deadline - progress.work, kLongestTurn);
    const ExactSearch::Outcome outcome = portfolio_->resume(progress.work, progress.work + turn);
    progress.evaluations += portfolio_->evaluations;
    if (outcome == ExactSearch::Outcome::Found) progress.offer(problem_, portfolio_->solution);
    if (outcome == ExactSearch::Outcome::Exhausted) refute(progress);
  }
}

Target Prover::levelsAbove(const Score& score) const {
  if (level_ == Level::Peak) return {};
  Target target{static_cast<int>(score.peak)};
  const bool squaresAbove = level_ == Level::Undesired || !score.disruptionFirst;
  if (level_ != Level::Squares && squaresAbove) target.squares = score.squares;
  if (level_ != Level::Disruption && score.disruptionFirst) target.disruption = score.disruption;
  // See `foldTables` for why these stand in for disruption.
  if (level_ == Level::Disruption && !score.disruptionFirst && problem_.hasUndesiredTerms()) {
    target.disruption = score.undesired;
  }
  return target;
}

/// The exact searches limit one table of costs, that of disruption. Where undesired terms count as
/// well, both go into that table, and the higher level weighs more than the lower one can gain.
void Prover::foldTables(const Score& score) {
  const bool ofUndesired = level_ == Level::Undesired;
  if (!ofUndesired && (level_ != Level::Disruption || above_.disruption == kNoCost)) return;
  const Cost weight = above_.disruption == kNoCost ? 0 : score.at(level_);
  offset_ = weight == 0 ? 0 : weight * above_.disruption;
  folded_ = problem_;
  for (int cell = 0; cell < problem_.disruptionTable.size(); ++cell) {
    const Cost disruption = problem_.disruptionTable[cell];
    const Cost undesired = problem_.undesiredTable[cell];
    const Cost both =
        ofUndesired ? weight * disruption + undesired : weight * undesired + disruption;
    folded_->disruptionTable[cell] = static_cast<int>(std::min(both, kMostFoldedCost));
  }
}

Target Prover::targetAt(Cost limit) const {
  Target target = above_;
  if (level_ == Level::Peak) {
    target.peak = static_cast<int>(limit);
  } else if (level_ == Level::Squares) {
    target.squares = limit;
  } else {
    target.disruption = offset_ + limit;
  }
  return target;
}

/// Lowers or drops a question that the best plan has answered, or that has gone on for too long.
void Prover::followProgress(const Progress& progress) {
  if (const Target above = levelsAbove(progress.score); above != above_) {
    above_ = above;
    lowerBound_ = level_ == Level::Disruption ? progress.leastDisruption : 0;
    undecided_ = 0;
    portfolio_.reset();
    foldTables(progress.score);
  }
  if (level_ == Level::Peak) lowerBound_ = progress.lowerBound;
  if (!portfolio_ || !progress.hasPlan()) return;
  const Cost best = progress.score.at(level_);
  const bool decisive = level_ == Level::Peak && limit_ == best - 1;
  if (best <= limit_) {
    limit_ = best - 1;
    if (level_ == Level::Peak || limit_ < lowerBound_ || !portfolio_->tighten(targetAt(limit_))) {
      portfolio_.reset();
    }
  } else if (portfolio_->spent() > patience_ * (decisive ? kPatienceFactorForDecisivePeak : 1)) {
    undecided_ = limit_ + 1;
    lengthenStride();
    if (nextLimit(progress) != limit_) portfolio_.reset();
  }
}

/// Tight questions cut the most, and the best value is usually near the bound. So they start
/// there, and rise by ever longer steps. One that takes too long is put off until the higher ones
/// have been asked.
Cost Prover::nextLimit(const Progress& progress) {
  if (!progress.hasPlan()) return ceiling_;
  const Cost best = progress.score.at(level_);
  // Here a refutation costs about the same at any value, so it is best to need only one.
  if (level_ == Level::Squares || (level_ == Level::Peak && problem_.maxMoves != kUnlimited))
    return best - 1;
  if (undecided_ >= best) {
    undecided_ = stride_ = 0;
    patience_ *= kPatienceGrowth;
  }
  const Cost lowest = std::max(lowerBound_, undecided_);
  if (level_ == Level::Peak) return lowest + std::min(stride_, (best - lowest) / 2);
  return std::min(best - 1, lowest + kFirstDisruptionStep + std::max(lowest / 8, undecided_ / 2));
}

void Prover::lengthenStride() { stride_ = std::min<Cost>(4 * stride_ + 1, kUnlimited); }

void Prover::ask(Progress& progress) {
  limit_ = nextLimit(progress);
  if (limit_ < lowerBound_) return refute(progress);
  const Target target = targetAt(limit_);
  ranges_ = presolve(problem_, target.peak, progress.work);
  if (!ranges_) return refute(progress);
  portfolio_ = std::make_unique<Portfolio>(folded_ ? *folded_ : problem_, *ranges_, target);
}

void Prover::refute(Progress& progress) {
  portfolio_.reset();
  lengthenStride();
  lowerBound_ = std::max(lowerBound_, limit_ + 1);
  if (level_ != Level::Peak) {
    proofOf(level_, progress) = lowerBound_ >= progress.score.at(level_);
  } else if (progress.hasPlan()) {
    progress.lowerBound = lowerBound_;
  } else {
    progress.infeasible = true;
  }
}

}  // namespace firefly::proof
