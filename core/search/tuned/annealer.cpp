#include "search/tuned/annealer.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {
namespace {

constexpr Work kSlice = 18'000;
constexpr int kLongestBatch = 500;
constexpr int kSteps = 48;
/// The penalty for one typical unit too many, as a multiple of `Criterion::typical`.
constexpr double kPenalty = 2;
/// How the strictness changes after a cooling, or after each step of one while ties are broken.
struct Adaptation {
  double rise;
  double fall;
  double least;
  double most;
};
constexpr Adaptation kAfterCooling{1.5, 0.9, 1, 100};
constexpr Adaptation kAfterStep{1.15, 0.8, 0.01, 1e6};
/// A penalty that far outgrew the temperature would freeze the search short of a valid plan.
constexpr double kMostPenaltyPerDegree = 10;
/// The tries of a group move for each try of a plain move, if all units were tied.
constexpr double kGroupShare = 0.25;
constexpr double kMostGroupShare = 0.05;

double adapted(double strictness, const Adaptation& adaptation, bool kept) {
  return std::clamp(strictness * (kept ? adaptation.fall : adaptation.rise), adaptation.least,
                    adaptation.most);
}

/// About what the squares fall by when a step of load goes into a light term. The penalty for
/// overfilling that term has to be higher.
double lightTermGain(const Problem& problem) {
  const auto regular = std::count(problem.lightTable.begin(), problem.lightTable.end(), 0);
  double gain = 0;
  for (const ProgramTotals& program : problem.programs) {
    if (regular == 0 || regular == problem.terms) break;
    gain = std::max(gain, 2 * (program.load / static_cast<double>(regular) - program.meanCeiling));
  }
  return gain;
}

}  // namespace

Annealer::Annealer(const Problem& problem, const Costs& costs, NeighbourhoodMaker makeNeighbourhood)
    : problem_(problem),
      costs_(costs),
      placement_(problem, costs),
      neighbourhood_(makeNeighbourhood(problem, costs, placement_)),
      tuning_(neighbourhood_->tuning()),
      typicalLoad_(typicalLoad(problem)),
      lightTermGain_(lightTermGain(problem)) {}

void Annealer::start(const Assignment& plan, std::vector<int> focus, const Cooling& cooling) {
  held_ = cooling.held;
  focus_ = std::move(focus);
  std::erase_if(focus_, [&](int unit) {
    return unit == held_ || problem_.units[unit].earliest == problem_.units[unit].latest;
  });
  tied_.clear();
  for (const int unit : focus_) {
    for (const int index : problem_.units[unit].constraints) {
      if (isTie(*problem_.constraints[index])) tied_.push_back(unit);
    }
  }
  placement_.assign(plan);
  if (breaksTies()) strictness_ = 1;
  setPenalties();
  keep();

  const Criterion& annealed = breaksTies() ? costs_.second : costs_.first;
  const double coldest =
      tuning_.coldest * std::max(annealed.finest, annealed.typical / tuning_.widestRange);
  const double range = std::max(tuning_.hottest * strictness_ * annealed.typical / coldest, 1.0);
  stepsLeft_ = focus_.empty() ? 0 : 1 + static_cast<int>(cooling.heat * kSteps);
  coolingRatio_ = std::pow(range, 1.0 / kSteps);
  temperature_ = coldest * std::pow(coolingRatio_, stepsLeft_ - 1);
  triesLeft_ = triesPerStep_ =
      cooling.sweeps * static_cast<double>(focus_.size()) / std::max(stepsLeft_, 1);
}

bool Annealer::advance(const Value& record, Random& random, Progress& progress) {
  const Work end = ++progress.work + kSlice;
  while (stepsLeft_ > 0 && progress.work < end && !(bestValue_ < record)) {
    const double least =
        breaksTies() ? penalties_.perFirst * costs_.first.finest / kMostPenaltyPerDegree : 0;
    const int tries = static_cast<int>(std::clamp<double>(std::ceil(triesLeft_), 0, kLongestBatch));
    Batch batch{focus_, held_, std::max(temperature_, least), tries};
    neighbourhood_->tryMoves(batch, bestValue_, random, progress);
    triesLeft_ -= tries - batch.tries;
    if (placement_.value() < bestValue_) keep();
    if (!tied_.empty()) {
      const double share = static_cast<double>(tied_.size()) / static_cast<double>(focus_.size());
      groupTriesLeft_ += (tries - batch.tries) * std::min(kGroupShare * share, kMostGroupShare);
      for (; groupTriesLeft_ > 0; --groupTriesLeft_) {
        tryGroupMove(batch.temperature, random, progress);
      }
    }
    if (triesLeft_ <= 0) endStep();
  }
  progress.work += placement_.takeReads() / 8;
  assert(placement_.value() == valueOf(problem_, costs_, placement_.assignment()));
  return stepsLeft_ == 0;
}

void Annealer::recount() {
  placement_.assign(placement_.assignment());
  neighbourhood_->prepare(penalties_);
  leastFirst_ = kNoCost;
  keep();
}

void Annealer::endStep() {
  const Value& value = placement_.value();
  temperature_ /= coolingRatio_;
  triesLeft_ += triesPerStep_;
  if (breaksTies()) {
    strictness_ = adapted(strictness_, kAfterStep, value.valid() && value.first <= leastFirst_);
    setPenalties();
  }
  if (--stepsLeft_ > 0) return;
  // The penalty stays if a held unit may be at fault, or if there is no cost to outweigh.
  if (!breaksTies() && held_ == kNoUnit && !costs_.first.empty()) {
    strictness_ = adapted(strictness_, kAfterCooling, value.valid());
  }
  // Of two equal plans the later is kept, so that a firefly drifts across plateaus.
  if (value == bestValue_) keep();
}

// Tied units cannot move one at a time, so they go together, and others take the places they left.
void Annealer::tryGroupMove(double temperature, Random& random, Progress& progress) {
  const int unit = tied_[random.below(static_cast<int>(tied_.size()))];
  const int term = random.between(problem_.units[unit].earliest, problem_.units[unit].latest);
  const Assignment& before = placement_.assignment();
  if (term == before[unit] || !problem_.allows(unit, term)) return;
  Assignment after = pushed(problem_, before, unit, term);
  std::vector<Shift> shifts;
  for (int other = 0; other < problem_.size(); ++other) {
    if (after[other] != before[other]) shifts.push_back({other, after[other]});
  }
  const int group = static_cast<int>(shifts.size());
  for (int index = 0; index < group; ++index) {
    const std::vector<Share>& shares = problem_.units[shifts[index].unit].shares;
    if (shares.empty()) continue;
    const auto hosts = placement_.members(shares[0].program * problem_.terms + shifts[index].term);
    const int slot = random.below(static_cast<int>(hosts.size()) + 1);
    if (slot == hosts.size()) continue;
    const int host = hosts[slot].unit;
    const int vacated = before[shifts[random.below(group)].unit];
    if (after[host] != before[host] || after[host] == vacated) continue;
    if (fits(problem_, after, host, vacated)) shifts.push_back({host, after[host] = vacated});
  }
  ++progress.evaluations;
  progress.work += 8 + problem_.size() / 32 + 4 * static_cast<Work>(shifts.size());
  if (held_ != kNoUnit && after[held_] != before[held_]) return;

  const double limit = penalties_.energyOf(placement_.value()) +
                       allowanceAt(temperature, static_cast<std::uint32_t>(random.next()));
  placement_.apply(shifts, HUGE_VAL);
  if (penalties_.energyOf(placement_.value()) > limit) {
    placement_.apply(shifts, HUGE_VAL);
    return;
  }
  neighbourhood_->prepare(penalties_);
  progress.work += static_cast<Work>(problem_.capacities.size()) / 4;
  if (placement_.value() < bestValue_) keep();
}

Penalties Annealer::penaltiesAt(double strictness) const {
  const double typical = breaksTies() ? costs_.second.typical : costs_.first.typical;
  const double penalty = kPenalty * strictness * typical;
  Penalties penalties{penalty / typicalLoad_, breaksTies() ? penalty / costs_.first.typical : 1};
  penalties.perViolation +=
      lightTermGain_ * penalties.energyOf({0, costs_.first.perSquare, costs_.second.perSquare});
  return penalties;
}

void Annealer::setPenalties() {
  penalties_ = penaltiesAt(strictness_);
  neighbourhood_->prepare(penalties_);
}

void Annealer::keep() {
  best_ = placement_.assignment();
  bestValue_ = placement_.value();
  if (bestValue_.valid()) leastFirst_ = std::min(leastFirst_, bestValue_.first);
}

}  // namespace firefly::tuned
