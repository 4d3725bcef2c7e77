#include "proof/units/unit_search.hpp"

#include <algorithm>

#include "proof/presolve.hpp"
#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

constexpr float kLeastUncertainty = 0.01F;
constexpr float kUncertaintyOfViolation = 0.5F;
constexpr float kWeightOfOddLoad = 8;
constexpr float kWeightOfNoLoad = 0.25F;

/// The commonest load. Among 3-credit courses, it is where the few others go that decides whether
/// the terms can be even.
int usualLoad(const std::vector<Amounts>& amounts) {
  int usual = 1;
  std::ptrdiff_t most = 0;
  for (const Amounts& unit : amounts) {
    const auto count = std::count_if(amounts.begin(), amounts.end(),
                                     [&](const Amounts& other) { return other.load == unit.load; });
    if (count <= most || unit.load == 0) continue;
    most = count;
    usual = unit.load;
  }
  return usual;
}

std::size_t rulesOn(const Unit& unit) {
  return unit.needs.size() + unit.unlocks.size() + unit.constraints.size();
}

bool sameLinks(const std::vector<Link>& one, const std::vector<Link>& other) {
  return std::equal(one.begin(), one.end(), other.begin(), other.end(), [](Link left, Link right) {
    return left.unit == right.unit && left.gap == right.gap;
  });
}

// Each node on the stack holds a copy of all prices.
constexpr int kMaxUnits = 600;
constexpr std::size_t kMaxLinkPrices = 12'000;
constexpr int kStepsAtRoot = 50;
constexpr int kStepsAtNode = 15;
constexpr int kStepsBetweenFilters = 6;

}  // namespace

Branching::Branching(const Problem& problem, const Target& target, const Subgradient& subgradient)
    : problem_(problem),
      target_(target),
      subgradient_(subgradient),
      amounts_(unitAmounts(problem)),
      failures_(problem.size()),
      weights_(problem.size()) {
  const int usual = usualLoad(amounts_);
  for (int unit = 0; unit < problem.size(); ++unit) {
    weights_[unit] = (kWeightOfNoLoad + relativeLoad(problem, amounts_[unit])) *
                     (amounts_[unit].load % usual != 0 ? kWeightOfOddLoad : 1) *
                     static_cast<float>(1 + rulesOn(problem.units[unit]));
  }
}

void Branching::round(const DomainBits& domains, Assignment& rounded) const {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    int best = earliestOf(domains[unit]);
    for (Word terms = domains[unit]; terms != 0; terms &= terms - 1) {
      const int term = earliestOf(terms);
      if (subgradient_.share(unit, term) > subgradient_.share(unit, best)) best = term;
    }
    rounded[unit] = best;
  }
}

/// Prefers a heavy or odd unit with many rules, on whose term the fillings disagree, or which could
/// repair a side constraint.
std::optional<Split> Branching::choose(const DomainBits& domains, Assignment& rounded) const {
  std::vector<float> uncertainties(problem_.size(), kLeastUncertainty);
  for (const auto& constraint : problem_.constraints) {
    if (constraint->violation(rounded) == 0) continue;
    for (const int unit : constraint->units()) {
      for (const int term : {earliestOf(domains[unit]), latestOf(domains[unit])}) {
        if (constraint->change(rounded, unit, term) < 0)
          uncertainties[unit] = kUncertaintyOfViolation;
      }
    }
  }
  std::optional<Split> chosen;
  float highest = 0;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (isFixed(domains[unit])) continue;
    const float uncertainty =
        uncertainties[unit] + std::max(1 - subgradient_.share(unit, rounded[unit]), 0.0F);
    const float score = uncertainty * weights_[unit] * static_cast<float>(1 + failures_[unit]);
    if (score <= highest) continue;
    highest = score;
    chosen = {unit, bitOf(rounded[unit])};
  }
  if (chosen && rulesOn(problem_.units[chosen->unit]) > 0) widen(*chosen, domains[chosen->unit]);
  return chosen;
}

/// Links only propagate the ends of a window, so a linked unit splits its window in two. The split
/// is before or after its term, on the side where the fillings have put it more often.
void Branching::widen(Split& split, Word domain) const {
  float lead = 0;
  for (Word rest = domain & ~split.terms; rest != 0; rest &= rest - 1) {
    const float share = kLeastUncertainty + subgradient_.share(split.unit, earliestOf(rest));
    lead += bitOf(earliestOf(rest)) < split.terms ? share : -share;
  }
  const Word before = split.terms - 1;
  split.terms = lead > 0 ? ~before : split.terms | before;
}

// If the unit fails in these terms, so does any unit that is interchangeable with it.
void Branching::exclude(const Split& split, DomainBits& domains) const {
  const Word terms = domains[split.unit];
  for (int other = 0; other < problem_.size(); ++other) {
    if (other == split.unit ||
        (domains[other] == terms && areInterchangeable(split.unit, other, terms))) {
      domains[other] &= ~split.terms;
    }
  }
}

bool Branching::areInterchangeable(int one, int other, Word terms) const {
  const Unit& left = problem_.units[one];
  const Unit& right = problem_.units[other];
  bool alike = amounts_[one] == amounts_[other] && left.constraints == right.constraints &&
               sideConstraintsTreatAlike(problem_, one, other) &&
               sameLinks(left.needs, right.needs) && sameLinks(left.unlocks, right.unlocks);
  for (; alike && terms != 0; terms &= terms - 1) {
    const int term = earliestOf(terms);
    alike = (target_.disruption == kNoCost ||
             problem_.disruption(one, term) == problem_.disruption(other, term)) &&
            (problem_.maxMoves == kUnlimited ||
             problem_.moves(one, term) == problem_.moves(other, term));
  }
  return alike;
}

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
      branching_(problem, target_, subgradient_),
      stack_(1) {
  propagator_.least = ranges.least;
  propagator_.most = ranges.most;
  for (const auto [earliest, latest] : ranges.windows) {
    stack_[0].domains.push_back(2 * bitOf(latest) - bitOf(earliest));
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
      if (stack_.back().branchedOn >= 0) branching_.noteFailure(stack_.back().branchedOn);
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
  if (node.prices.empty()) node.prices = lagrangian_.initialPrices();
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
