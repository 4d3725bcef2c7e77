#include "proof/units/unit_search.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

// Each node on the stack holds a copy of all prices.
constexpr int kMaxUnits = 300;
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
      propagator_(problem, ranges, target_),
      lagrangian_(problem, ranges, target_, propagator_),
      subgradient_(problem, lagrangian_),
      branching_(problem, target_, propagator_, subgradient_),
      stack_{{propagator_.initialDomains()}} {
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
      if (stack_.back().branchedOn >= 0) branching_.noteFailure(stack_.back().branchedOn);
      stack_.pop_back();
      phase_ = Phase::Propagate;
      steps_ = 0;
    }
  }
  return stack_.empty() ? Outcome::Exhausted : Outcome::Paused;
}

UnitSearch::Phase UnitSearch::propagate(Work& work) {
  Node& node = stack_.back();
  if (!propagator_.propagate(node.domains, work)) return Phase::Refuted;
  if (std::all_of(node.domains.begin(), node.domains.end(), isFixed)) return Phase::Branch;
  lagrangian_.prepare(node.domains);
  work += problem_.size();
  if (node.prices.empty()) node.prices = lagrangian_.initialPrices();
  if (steps_ == 0) {
    ++evaluations;
    subgradient_.start(node.prices);
  }
  return Phase::Bound;
}

UnitSearch::Phase UnitSearch::bound(Work& work) {
  Node& node = stack_.back();
  const bool last = ++steps_ >= (evaluations == 1 ? kStepsAtRoot : kStepsAtNode);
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
  return propagator_.propagate(node.domains, work) ? Phase::Branch : Phase::Refuted;
}

UnitSearch::Phase UnitSearch::branch(Work& work) {
  Node& node = stack_.back();
  work += 2 * problem_.size();
  branching_.round(node.domains, solution);
  if (meets(problem_, solution, target_)) return Phase::Found;
  const std::optional<Split> split = branching_.choose(node.domains, solution);
  if (!split) return Phase::Refuted;
  node.branchedOn = split->unit;
  Node child = node;
  child.domains[split->unit] &= split->terms;
  branching_.exclude(*split, node.domains);
  stack_.push_back(std::move(child));
  steps_ = 0;
  return Phase::Propagate;
}

}  // namespace firefly::proof
