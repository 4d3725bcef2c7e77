#include "proof/prover.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>
#include <vector>

#include "proof/pattern_bound.hpp"
#include "proof/profile/profile_search.hpp"
#include "proof/scheduler.hpp"
#include "proof/terms/term_search.hpp"
#include "proof/units/unit_search.hpp"

namespace firefly::proof {
namespace {

// Setting a term search up takes time and memory that grow with the square of this.
constexpr int kMaxUnits = 1'500;
// A turn is a member's share of a slice, which grows with the work spent.
constexpr Work kShortestSlice = 600;
constexpr Work kLongestSlice = 2'000;
constexpr int kMinorShare = 1;
constexpr int kEvenShare = 2;
constexpr int kMajorShare = 6;
constexpr int kLeadingShare = 24;
constexpr std::array kRevisitPenalties{0.3F, 1.5F, 0.05F};
constexpr Work kShortDelay = 2'000;
constexpr Work kDelay = 10'000;
constexpr Work kLongDelay = 100'000;
/// Above this peak, loads are too fine for the tables of knapsacks to be quick, unless it is only
/// that the terms hold many units, of no more than this mean load.
constexpr int kHighestCoarsePeak = 100;
constexpr int kHighestCoarseLoad = 8;

ChangeKind changeOf(const Problem& problem, const Target& target) {
  if (target.disruption != kNoCost) return ChangeKind::Disruption;
  return problem.maxMoves != kUnlimited ? ChangeKind::Moves : ChangeKind::None;
}

bool hasLimits(const Problem& problem) {
  return std::any_of(problem.capacities.begin(), problem.capacities.end(),
                     [](const Capacity& limits) { return limits != Capacity{}; });
}

constexpr Work kFirstPatience = 500'000;
constexpr Work kFirstPatienceForPeak = 150'000;
/// A target just below the best peak gets more time, since either answer is progress.
constexpr Work kPatienceFactorForDecisivePeak = 60;
constexpr Work kPatienceGrowth = 3;
constexpr Work kLongestTurn = 100'000;
constexpr Cost kFirstDisruptionStep = 4;
constexpr Cost kMostFoldedCost = TermModel::kBarred;

}  // namespace

/// Decides whether some plan meets a target, by giving several exact searches turns. Which of them
/// answers quickly cannot be told in advance.
class Portfolio final : public ExactSearch {
 public:
  /// `ranges` are for the target's peak, and must outlive it. Tactics differ from one `round` to
  /// the next, so that a question which is asked again is not searched in the same way.
  Portfolio(const Problem& problem, const Ranges& ranges, const Target& target, int round = 0);

  /// A solution keeps every rule.
  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

  /// Whether no search is left that could answer, as when the problem is too large.
  [[nodiscard]] bool isIdle() const { return !scheduler_.next(); }
  [[nodiscard]] Work spent() const { return scheduler_.spent(); }

 private:
  struct Member {
    int share;
    std::function<std::unique_ptr<ExactSearch>()> make;
    std::unique_ptr<ExactSearch> search;  ///< Made in its first turn, which may never come.
    std::int64_t counted = 0;             ///< Of its evaluations.
  };

  template <typename Search, typename... Options>
  void add(int share, Work delay, Options... options) {
    scheduler_.add(share, delay);
    members_.push_back({share, [=, this] {
                          return std::make_unique<Search>(problem_, ranges_, target_, options...);
                        }});
  }
  void addTermSearches(Work delay, bool coarse, int round);

  const Problem& problem_;
  const Ranges& ranges_;
  Target target_;
  std::vector<Member> members_;  ///< By their numbers in the scheduler.
  Scheduler scheduler_;
};

Portfolio::Portfolio(const Problem& problem, const Ranges& ranges, const Target& target, int round)
    : problem_(problem), ranges_(ranges), target_(target) {
  const bool coarse = target.peak <= kHighestCoarsePeak ||
                      (target.peak <= Knapsack::kMostExactRoom &&
                       problem.programs.front().load <= kHighestCoarseLoad * problem.size());
  const Work tableDelay = coarse ? kDelay : 3 * kLongDelay;
  const bool units = UnitSearch::canTake(problem);
  const bool limitsChange = changeOf(problem, target) != ChangeKind::None;
  const bool unitsLead = units && coarse && limitsChange;
  if (unitsLead) add<UnitSearch>(kLeadingShare, 0);
  if (problem.size() <= kMaxUnits) addTermSearches(unitsLead ? kLongDelay : 0, coarse, round);
  if (units && !unitsLead) {
    add<UnitSearch>(coarse && !problem.constraints.empty() ? kMajorShare : kMinorShare, tableDelay);
  }
  if (!limitsChange && !tiesOf(problem).empty() && ProfileSearch::canTake(problem)) {
    add<ProfileSearch>(coarse ? 2 * kMajorShare : kLeadingShare, kShortDelay);
  }
  if (target == Target{target.peak}) add<PatternBound>(kEvenShare, tableDelay);
}

void Portfolio::addTermSearches(Work delay, bool coarse, int round) {
  const auto addOne = [&](Relaxation relaxation, Tactics tactics, Work after, int share) {
    tactics.revisitPenalty = kRevisitPenalties[round % kRevisitPenalties.size()];
    add<TermSearch>(share, delay + after, relaxation, tactics);
  };
  const auto addEachWay = [&](Relaxation relaxation, Work after) {
    if (coarse) {
      addOne(relaxation, {Direction::Backward}, after, kEvenShare);
      addOne(relaxation, {Direction::Forward}, after + kShortDelay, kEvenShare);
    } else {
      addOne(relaxation, {Direction::BothEnds}, after, kLeadingShare);
      addOne(relaxation, {Direction::Forward}, kLongDelay, kMinorShare);
      addOne(relaxation, {Direction::Backward}, kLongDelay, kMinorShare);
    }
  };
  // The searches without limits cut far more, and are all that most peaks need.
  const bool squares = target_.squares != kNoCost;
  const Relaxation quick{
      .limits = squares, .sideConstraints = false, .change = changeOf(problem_, target_)};
  const Relaxation whole{.limits = squares || hasLimits(problem_), .change = quick.change};
  addEachWay(quick, 0);
  if (whole.limits != quick.limits || problem_.constraints.size() > tiesOf(problem_).size()) {
    addEachWay(whole, kDelay);
  }
  if (quick.change != ChangeKind::None) return;
  addOne({.order = false, .limits = whole.limits, .sideConstraints = false}, {}, kShortDelay,
         kEvenShare);
  addOne(whole, {Direction::BothEnds, true}, kLongDelay, kMajorShare);
}

bool Portfolio::tighten(const Target& target) {
  target_ = target;
  for (int task = 0; task < members_.size(); ++task)
    scheduler_.setShare(task, members_[task].share);
  return std::all_of(members_.begin(), members_.end(), [&](const Member& member) {
    return !member.search || member.search->tighten(target);
  });
}

ExactSearch::Outcome Portfolio::resume(Work& work, Work deadline) {
  for (std::optional<int> task; work < deadline && (task = scheduler_.next());) {
    Member& member = members_[*task];
    if (!member.search) member.search = member.make();
    const Work start = work;
    const Work turn = std::clamp(spent() / 16, kShortestSlice, kLongestSlice) * member.share;
    const Outcome outcome = member.search->resume(work, work + turn);
    evaluations +=
        member.search->evaluations - std::exchange(member.counted, member.search->evaluations);
    scheduler_.charge(*task, work - start);
    if (outcome == Outcome::Exhausted) return outcome;
    if (outcome == Outcome::Found && meets(problem_, member.search->solution, target_)) {
      solution = member.search->solution;
      return outcome;
    }
    if (outcome == Outcome::Paused) continue;
    // Its relaxation has a solution, and so can refute nothing until the target is lowered.
    member.search.reset();
    member.counted = 0;
    scheduler_.setShare(*task, 0);
  }
  return Outcome::Paused;
}

Prover::Prover(const Problem& problem, Level level)
    : problem_(problem),
      level_(level),
      ceiling_(peakCeiling(problem)),
      hasCurrentTerms_(problem.hasCurrentTerms()),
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

bool Prover::improveWithin(const std::vector<Window>& within, Work budget, Progress& progress) {
  const Work deadline = progress.work + budget;
  followProgress(progress);
  const auto better = [&] { return targetAt(progress.score.at(level_) - 1); };
  const std::optional<Ranges> ranges = presolve(problem_, above_.peak, progress.work, within);
  if (!ranges) return true;
  Portfolio portfolio(folded_ ? *folded_ : problem_, *ranges, better());
  ExactSearch::Outcome outcome = portfolio.resume(progress.work, deadline);
  while (outcome == ExactSearch::Outcome::Found && progress.offer(problem_, portfolio.solution) &&
         portfolio.tighten(better())) {
    outcome = portfolio.resume(progress.work, deadline);
  }
  progress.evaluations += portfolio.evaluations;
  return outcome != ExactSearch::Outcome::Paused;
}

Target Prover::levelsAbove(const Score& score) const {
  if (level_ == Level::Peak) return {};
  Target target{static_cast<int>(score.peak)};
  const bool squaresAbove = level_ == Level::Undesired || !score.disruptionFirst;
  if (level_ != Level::Squares && squaresAbove) target.squares = score.squares;
  if (level_ != Level::Disruption && score.disruptionFirst && hasCurrentTerms_)
    target.disruption = score.disruption;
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

/// Lowers or drops a target that the best plan already meets, or that has taken too long.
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

/// Tight targets prune the most, and the optimum is usually near the bound. So targets start at the
/// bound and rise by ever longer steps. One that takes too long is put off until the higher ones
/// have been tried.
Cost Prover::nextLimit(const Progress& progress) {
  if (!progress.hasPlan()) return ceiling_;
  const Cost best = progress.score.at(level_);
  // Here a refutation costs about the same at any value, so it is best to need only one.
  if (level_ == Level::Squares || (level_ == Level::Peak && problem_.maxMoves != kUnlimited))
    return best - 1;
  if (undecided_ >= best) {
    // A low peak that has outlasted a round is seldom settled by the next, so it is left out.
    undecided_ = level_ == Level::Peak ? best - 1 - (best - lowerBound_) / 2 : 0;
    stride_ = 0;
    ++round_;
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
  portfolio_ = std::make_unique<Portfolio>(folded_ ? *folded_ : problem_, *ranges_, target, round_);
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
