#include "proof/units/domains.hpp"

#include <algorithm>

#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

Word from(int term) { return term < kWordBits ? ~Word{0} << std::max(term, 0) : 0; }
Word within(Window window) { return from(window.earliest) & ~from(window.latest + 1); }

}  // namespace

Propagator::Propagator(const Problem& problem, const Ranges& ranges, const Target& target)
    : fixed(problem.terms),
      least(problem.terms),
      most(problem.terms),
      amounts(unitAmounts(problem)),
      problem_(problem),
      ranges_(ranges),
      target_(target),
      possible_(problem.terms),
      windows_(problem.size()),
      scratch_(problem.size()) {}

DomainBits Propagator::initialDomains() const {
  DomainBits domains(problem_.size());
  for (int unit = 0; unit < problem_.size(); ++unit) {
    for (int term = 0; term < problem_.terms; ++term) {
      if (problem_.allows(unit, term)) domains[unit] |= bitOf(term);
    }
    domains[unit] &= within(ranges_.windows[unit]);
  }
  return domains;
}

bool Propagator::propagate(DomainBits& domains, Work& work) {
  if (std::find(domains.begin(), domains.end(), 0) != domains.end()) return false;
  do {
    work += problem_.size() * (problem_.constraints.empty() ? 1 : 2);
    if (!followLinks(domains)) return false;
    changed_ = false;
    if (!followLimits(domains) || !followSideConstraints(domains)) return false;
  } while (changed_);
  return true;
}

bool Propagator::keep(Word& domain, Word terms) {
  changed_ = changed_ || (domain & ~terms) != 0;
  domain &= terms;
  return domain != 0;
}

// Units are in topological order, so one sweep each way settles the links.
bool Propagator::followLinks(DomainBits& domains) {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    for (const Link& need : problem_.units[unit].needs) {
      if (!keep(domains[unit], from(earliestOf(domains[need.unit]) + need.gap))) return false;
    }
  }
  for (int unit = problem_.size() - 1; unit >= 0; --unit) {
    for (const Link& need : problem_.units[unit].needs) {
      if (!keep(domains[need.unit], ~from(latestOf(domains[unit]) - need.gap + 1))) return false;
    }
  }
  return true;
}

bool Propagator::followLimits(DomainBits& domains) {
  std::fill(fixed.begin(), fixed.end(), Amounts{});
  std::fill(possible_.begin(), possible_.end(), Amounts{});
  for (int unit = 0; unit < problem_.size(); ++unit) {
    std::vector<Amounts>& sums = isFixed(domains[unit]) ? fixed : possible_;
    for (Word terms = domains[unit]; terms != 0; terms &= terms - 1) {
      sums[earliestOf(terms)] = sums[earliestOf(terms)] + amounts[unit];
    }
  }
  Cost spare = -problem_.programs.front().load;
  for (int term = 0; term < problem_.terms; ++term) {
    possible_[term] = possible_[term] + fixed[term];
    most[term] = ranges_.most[term];
    spare += most[term].load = std::min({most[term].load, target_.peak, possible_[term].load});
  }
  for (int term = 0; term < problem_.terms; ++term) {
    least[term] = ranges_.least[term];
    least[term].load = static_cast<int>(std::max<Cost>(least[term].load, most[term].load - spare));
    if (least[term].load > most[term].load || !fixed[term].fitsIn(most[term]) ||
        !least[term].fitsIn(possible_[term])) {
      return false;
    }
  }
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (isFixed(domains[unit])) continue;
    for (Word terms = domains[unit]; terms != 0; terms &= terms - 1) {
      const int term = earliestOf(terms);
      const bool fits = (fixed[term] + amounts[unit]).fitsIn(most[term]);
      const bool needed = !least[term].fitsIn(possible_[term] - amounts[unit]);
      if (!fits && !keep(domains[unit], ~bitOf(term))) return false;
      if (needed && !keep(domains[unit], bitOf(term))) return false;
    }
  }
  return true;
}

bool Propagator::followSideConstraints(DomainBits& domains) {
  if (problem_.constraints.empty()) return true;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    windows_[unit] = {earliestOf(domains[unit]), latestOf(domains[unit])};
  }
  if (!narrowBySideConstraints(problem_, windows_, scratch_)) return false;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (!keep(domains[unit], within(windows_[unit]))) return false;
  }
  return std::all_of(
      problem_.constraints.begin(), problem_.constraints.end(),
      [&](const auto& constraint) { return followLastFreeUnit(*constraint, domains); });
}

/// Windows cannot lose a term from their middle, but domains can.
bool Propagator::followLastFreeUnit(const SideConstraint& constraint, DomainBits& domains) {
  int free = -1;
  for (const int unit : constraint.units()) {
    scratch_[unit] = earliestOf(domains[unit]);
    if (isFixed(domains[unit])) continue;
    if (free >= 0) return true;
    free = unit;
  }
  for (Word terms = free < 0 ? 0 : domains[free]; terms != 0; terms &= terms - 1) {
    scratch_[free] = earliestOf(terms);
    if (constraint.violation(scratch_) != 0 && !keep(domains[free], ~bitOf(scratch_[free]))) {
      return false;
    }
  }
  return true;
}

}  // namespace firefly::proof
