#include "proof/units/unit_search.hpp"

#include <algorithm>

#include "proof/presolve.hpp"

namespace firefly::proof {
namespace {

constexpr float kLeastUncertainty = 0.01F;
constexpr float kWeightOfNoLoad = 0.25F;

// Each node on the stack holds a copy of all prices.
constexpr int kMaxUnits = 600;
constexpr std::size_t kMaxLinkPrices = 12'000;
constexpr int kStepsAtRoot = 50;
constexpr int kStepsAtNode = 15;
constexpr int kStepsBetweenFilters = 6;

}  // namespace

bool UnitSearch::canTake(const Problem& problem) {
  std::size_t links = 0;
  for (const Unit& unit : problem.units) links += unit.needs.size();
  return problem.terms <= kWordBits && problem.size() <= kMaxUnits &&
         links * problem.terms <= kMaxLinkPrices;
}

UnitSearch::UnitSearch(const Problem& problem, const Ranges& ranges, const Target& target)
    : problem_(problem),
      target_(target),
      propagator_(problem),
      lagrangian_(problem, ranges, target_, propagator_),
      subgradient_(problem, lagrangian_),
      failures_(problem.size()),
      stack_(1) {
  propagator_.least = ranges.least;
  propagator_.most = ranges.most;
  for (const auto [earliest, latest] : ranges.windows) {
    stack_[0].domains.push_back(2 * bitOf(latest) - bitOf(earliest));
  }
  for (const Amounts& amounts : unitAmounts(problem)) {
    const Unit& unit = problem.units[weights_.size()];
    const std::size_t rules = unit.needs.size() + unit.unlocks.size() + unit.constraints.size();
    weights_.push_back((kWeightOfNoLoad + relativeLoad(problem, amounts)) *
                       static_cast<float>(1 + rules));
  }
  solution.resize(problem.size());
}

bool UnitSearch::tighten(const Target& target) {
  target_ = target;
  phase_ = Phase::Propagate;
  steps_ = 0;
  return true;
}

ExactSearch::Outcome UnitSearch::resume(Work& work, Work deadline) {
  while (work < deadline && !stack_.empty()) {
    ++work;
    if (phase_ == Phase::Propagate) phase_ = propagate(work);
    if (phase_ == Phase::Bound) phase_ = bound(work);
    if (phase_ == Phase::Branch) phase_ = branch(work);
    if (phase_ == Phase::Found) return Outcome::Found;
    if (phase_ == Phase::Refuted) {
      if (stack_.back().branchedOn >= 0) ++failures_[stack_.back().branchedOn];
      stack_.pop_back();
      phase_ = Phase::Propagate;
      steps_ = 0;
    }
  }
  return stack_.empty() ? Outcome::Exhausted : Outcome::Paused;
}

/// Takes the domains through the propagator, and says whether every unit keeps a term.
bool UnitSearch::narrow(DomainBits& domains, Work& work) {
  propagator_.undo(0);
  for (Amounts& most : propagator_.most) most.load = std::min(most.load, target_.peak);
  for (int unit = 0; unit < problem_.size(); ++unit) {
    propagator_.narrow(unit, earliestOf(domains[unit]), latestOf(domains[unit]));
    for (int term = propagator_.first(unit); term <= propagator_.last(unit); ++term) {
      if ((domains[unit] & bitOf(term)) == 0) propagator_.close(unit, term);
    }
  }
  const bool possible = propagator_.propagate();
  work += propagator_.takeWork();
  for (int unit = 0; possible && unit < problem_.size(); ++unit) {
    domains[unit] = 0;
    for (int term = propagator_.first(unit); term <= propagator_.last(unit); ++term) {
      if (propagator_.has(unit, term)) domains[unit] |= bitOf(term);
    }
  }
  return possible;
}

UnitSearch::Phase UnitSearch::propagate(Work& work) {
  Node& node = stack_.back();
  if (!narrow(node.domains, work)) return Phase::Refuted;
  if (std::all_of(node.domains.begin(), node.domains.end(), isFixed)) return Phase::Branch;
  lagrangian_.prepare(node.domains);
  work += problem_.size();
  node.prices.resize(lagrangian_.priceCount());
  if (steps_ == 0) {
    ++evaluations;
    subgradient_.start(node.prices);
  }
  return Phase::Bound;
}

UnitSearch::Phase UnitSearch::bound(Work& work) {
  Node& node = stack_.back();
  const bool last =
      ++steps_ >= (evaluations == 1 ? std::max(kStepsAtRoot, problem_.size()) : kStepsAtNode);
  if (last) subgradient_.returnToBest();
  if (subgradient_.step(work) > 0) return Phase::Refuted;

  const std::vector<Word>& chosen = lagrangian_.chosen();
  if (std::all_of(chosen.begin(), chosen.end(), std::has_single_bit<Word>)) {
    std::transform(chosen.begin(), chosen.end(), solution.begin(), earliestOf);
    if (meets(problem_, solution, target_)) return Phase::Found;
  }
  if (!last && steps_ % kStepsBetweenFilters != 0) return Phase::Bound;
  node.prices = subgradient_.bestPrices();
  if (!lagrangian_.filter(node.domains, work)) return last ? Phase::Branch : Phase::Bound;
  if (!last) return Phase::Propagate;
  return narrow(node.domains, work) ? Phase::Branch : Phase::Refuted;
}

/// Puts each unit in the term that has chosen it most often. If that is no solution, it branches on
/// a heavy unit with many rules, on whose term the fillings disagree.
UnitSearch::Phase UnitSearch::branch(Work& work) {
  Node& node = stack_.back();
  work += 2 * problem_.size();
  int chosen = -1;
  float highest = 0;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    int best = earliestOf(node.domains[unit]);
    for (Word terms = node.domains[unit]; terms != 0; terms &= terms - 1) {
      const int term = earliestOf(terms);
      if (subgradient_.share(unit, term) > subgradient_.share(unit, best)) best = term;
    }
    solution[unit] = best;
    const float uncertainty =
        kLeastUncertainty + std::max(1 - subgradient_.share(unit, best), 0.0F);
    const float score = uncertainty * weights_[unit] * static_cast<float>(1 + failures_[unit]);
    if (isFixed(node.domains[unit]) || score <= highest) continue;
    highest = score;
    chosen = unit;
  }
  if (meets(problem_, solution, target_)) return Phase::Found;
  if (chosen < 0) return Phase::Refuted;
  node.branchedOn = chosen;
  Node child = node;
  child.domains[chosen] = bitOf(solution[chosen]);
  node.domains[chosen] &= ~child.domains[chosen];
  stack_.push_back(std::move(child));
  steps_ = 0;
  return Phase::Propagate;
}

}  // namespace firefly::proof
