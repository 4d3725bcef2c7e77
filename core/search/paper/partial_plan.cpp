#include "search/paper/partial_plan.hpp"

#include <algorithm>

namespace firefly::paper {

PartialPlan::PartialPlan(const Problem& problem)
    : problem_(problem), terms_(problem.size(), kUnplaced), taken_(problem.capacities.size()) {
  for (int program = 0; program < problem.programCount(); ++program) {
    Amount spare{problem.programs[program].credits, problem.programs[program].courses};
    for (int term = 0; term < problem.terms; ++term) {
      spare.credits -= problem.capacity(program, term).minCredits;
      spare.courses -= problem.capacity(program, term).minCourses;
    }
    spare_.push_back(spare);
  }
}

PartialPlan::PartialPlan(const Problem& problem, const Assignment& assignment)
    : PartialPlan(problem) {
  for (int unit = 0; unit < problem.size(); ++unit) place(unit, assignment[unit]);
}

Obstacle PartialPlan::obstacle(int unit, int term) const {
  if (const Obstacle found = orderObstacle(unit, term); found != Obstacle::None) return found;
  if (!problem_.allows(unit, term)) return Obstacle::Closed;
  for (const Share& share : problem_.units[unit].shares) {
    if (const Obstacle found = limitObstacle(share, term); found != Obstacle::None) return found;
  }
  if (moves_ + problem_.moves(unit, term) > problem_.maxMoves) return Obstacle::MaxMoves;
  return Obstacle::None;
}

void PartialPlan::place(int unit, int term) {
  for (const Share& share : problem_.units[unit].shares) {
    const Amount spent = surplus(share, term);
    spare_[share.program].credits -= spent.credits;
    spare_[share.program].courses -= spent.courses;
    Amount& amount = taken_[share.program * problem_.terms + term];
    amount.credits += share.credits;
    amount.courses += share.courses;
  }
  moves_ += problem_.moves(unit, term);
  terms_[unit] = static_cast<std::uint8_t>(term);
}

void PartialPlan::remove(int unit) {
  const int term = terms_[unit];
  for (const Share& share : problem_.units[unit].shares) {
    Amount& amount = taken_[share.program * problem_.terms + term];
    amount.credits -= share.credits;
    amount.courses -= share.courses;
    const Amount freed = surplus(share, term);
    spare_[share.program].credits += freed.credits;
    spare_[share.program].courses += freed.courses;
  }
  moves_ -= problem_.moves(unit, term);
  terms_[unit] = kUnplaced;
}

bool PartialPlan::canMeetMinimums() const {
  return std::all_of(spare_.begin(), spare_.end(),
                     [](const Amount& spare) { return spare.credits >= 0 && spare.courses >= 0; });
}

Obstacle PartialPlan::orderObstacle(int unit, int term) const {
  const Unit& rules = problem_.units[unit];
  for (const Link& need : rules.needs) {
    if (placed(need.unit) && terms_[need.unit] + need.gap > term) return Obstacle::Requisite;
  }
  for (const Link& next : rules.unlocks) {
    if (placed(next.unit) && term + next.gap > terms_[next.unit]) return Obstacle::Dependent;
  }
  for (const int index : rules.constraints) {
    const SideConstraint& constraint = *problem_.constraints[index];
    if (canHold(constraint, unit, term)) continue;
    if (constraint.allowsLater(unit)) return Obstacle::Requisite;
    return constraint.allowsEarlier(unit) ? Obstacle::Dependent : Obstacle::Closed;
  }
  return Obstacle::None;
}

bool PartialPlan::canHold(const SideConstraint& constraint, int unit, int term) const {
  windows_.resize(terms_.size());
  for (const int other : constraint.units()) {
    const Unit& open = problem_.units[other];
    windows_[other] =
        placed(other) ? Window{terms_[other], terms_[other]} : Window{open.earliest, open.latest};
  }
  windows_[unit] = {term, term};
  return constraint.narrow(windows_);
}

Obstacle PartialPlan::limitObstacle(const Share& share, int term) const {
  const Capacity& capacity = problem_.capacity(share.program, term);
  const Amount& amount = taken(share.program, term);
  if (amount.credits + share.credits > capacity.maxCredits) return Obstacle::MaxCredits;
  if (amount.courses + share.courses > capacity.maxCourses) return Obstacle::MaxCourses;
  const Amount spent = surplus(share, term);
  const Amount& spare = spare_[share.program];
  if (spent.credits > spare.credits || spent.courses > spare.courses) return Obstacle::Minimum;
  return Obstacle::None;
}

PartialPlan::Amount PartialPlan::surplus(const Share& share, int term) const {
  const Capacity& capacity = problem_.capacity(share.program, term);
  const Amount& amount = taken(share.program, term);
  const auto above = [](std::int64_t present, int added, int minimum) {
    return std::clamp<std::int64_t>(present + added - minimum, 0, added);
  };
  return {above(amount.credits, share.credits, capacity.minCredits),
          above(amount.courses, share.courses, capacity.minCourses)};
}

}  // namespace firefly::paper
