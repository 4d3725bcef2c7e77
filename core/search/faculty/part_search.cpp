#include "search/faculty/part_search.hpp"

#include <algorithm>
#include <utility>

#include "search/faculty/chain.hpp"

namespace firefly::tuned {
namespace {

/// At this size the prover works as much as the swarm. Above it, proofs soon get out of reach.
constexpr double kEvenlyMatchedUnits = 50;
constexpr double kLeastProverRatio = 0.08;
constexpr double kMostProverRatio = 4;
/// The ratio while programs and their clusters are still to be packed, or no valid plan is known.
constexpr double kUrgentProverRatio = 0.5;
constexpr int kMostUnitsWorthPacking = 500;
/// A swarm that has gone this long without a gain most likely holds the optimum already.
constexpr Work kStalledPerUnit = 100'000;
constexpr double kStalledFactor = 4;
/// A rise of the bound is worth waiting for if it closes this part of the gap.
constexpr Cost kNotableGapPart = 16;
constexpr double kMaxCost = 1e18;

/// No plan costs more.
double ceilingOf(const Problem& problem, const Criterion& criterion) {
  double ceiling = 0;
  for (const ProgramTotals& program : problem.programs) {
    ceiling += static_cast<double>(criterion.perSquare) * program.load * program.load;
  }
  for (auto row = criterion.table.begin(); row != criterion.table.end(); row += problem.terms) {
    ceiling += static_cast<double>(*std::max_element(row, row + problem.terms));
  }
  return ceiling;
}

}  // namespace

PartSearch::PartSearch(faculty::Subproblem problem, const Stage& stage, std::uint64_t seed,
                       faculty::Packer& packer)
    : problem_(std::move(problem)),
      costs_(stage.costs.restrictedTo(problem_.origins, problem_.terms)),
      exactSearch_(stage.exactSearch),
      swarm_(problem_, costs_, makeChainMoves, seed, stage.attraction),
      prover_(problem_, packer) {
  scheduler_.add(1);
  scheduler_.add(0);
  problem_.peakCap = costs_.peakCap;
  const double weight = 2 * ceilingOf(problem_, costs_.second) + 1;
  const bool fits = weight == 1 || weight * (ceilingOf(problem_, costs_.first) + 1) < kMaxCost;
  firstWeight_ = stage.level && fits ? static_cast<Cost>(weight) : 0;
  problem_.balanceWeight = firstWeight_ * costs_.first.perSquare + costs_.second.perSquare;
  for (int cell = 0; cell < problem_.unitCosts.size(); ++cell) {
    problem_.unitCosts[cell] = firstWeight_ * costs_.first.at(cell) + costs_.second.at(cell);
  }
}

bool PartSearch::advance(Progress& progress) {
  const Value oldValue = value_;
  const Cost oldGap = gap();
  const Work start = progress.work;
  scheduler_.setShare(kProver, proversShare());
  const int task = scheduler_.next().value_or(kSwarm);
  if (task == kProver) {
    std::optional<Assignment> found = plan_;
    progress.work += prover_.advance(found);
    if (found != plan_) keepIfBetter(*found, valueOf(problem_, costs_, *found));
  } else {
    // A plan that meets the bound ends the flight.
    const bool breaksTies = !costs_.second.empty();
    swarm_.advance({0, bound(), breaksTies ? -kNoCost : 1}, progress);
    keepIfBetter(swarm_.annealer().best(), swarm_.annealer().bestValue());
  }
  scheduler_.charge(task, progress.work - start);
  return value_ < oldValue || oldGap - gap() > oldGap / kNotableGapPart;
}

void PartSearch::restartFrom(const Assignment& plan, int peakCap) {
  problem_.peakCap = costs_.peakCap = peakCap;
  const std::optional<Assignment> old = std::exchange(plan_, {});
  value_ = {};
  prover_.restart();
  swarm_.recount();
  swarm_.adopt(plan);
  Placement placement(problem_, costs_);
  keepIfBetter(plan, placement.assign(plan));
  if (old) keepIfBetter(*old, placement.assign(*old));
  for (const SwarmMember& firefly : swarm_.fireflies()) {
    keepIfBetter(firefly.plan, placement.assign(firefly.plan));
  }
}

Cost PartSearch::bound() const {
  return prover_.bound() == kNoCost ? kNoCost : prover_.bound() / std::max<Cost>(firstWeight_, 1);
}

bool PartSearch::settled() const { return prover_.bound() == kNoCost || gap() <= 0; }

Cost PartSearch::gap() const {
  if (!plan_ || firstWeight_ == 0) return kNoCost;
  return firstWeight_ * value_.first + value_.second - prover_.bound();
}

double PartSearch::proversShare() const {
  if (!exactSearch_ || firstWeight_ == 0) return 0;
  const double smallness = kEvenlyMatchedUnits / (problem_.size() + 1);
  const bool isUrgent = !plan_ || !prover_.surveyed() ||
                        (!prover_.packed() && problem_.size() <= kMostUnitsWorthPacking);
  const bool stalled = scheduler_.spentOn(kSwarm) - lastGain_ > kStalledPerUnit * problem_.size();
  return (stalled ? kStalledFactor : 1) *
         std::clamp(smallness * smallness, isUrgent ? kUrgentProverRatio : kLeastProverRatio,
                    kMostProverRatio);
}

void PartSearch::keepIfBetter(const Assignment& plan, const Value& value) {
  if (!value.valid() || !(value < value_)) return;
  plan_ = plan;
  value_ = value;
  lastGain_ = scheduler_.spentOn(kSwarm);
}

}  // namespace firefly::tuned
