#include "search/tuned/neighbourhood.hpp"

#include <algorithm>
#include <utility>

namespace firefly::tuned {

bool fits(const Problem& problem, const Assignment& plan, int unit, int term) {
  for (const Link& need : problem.units[unit].needs) {
    if (plan[need.unit] + need.gap > term) return false;
  }
  for (const Link& next : problem.units[unit].unlocks) {
    if (term + next.gap > plan[next.unit]) return false;
  }
  return problem.allows(unit, term);
}

// Windows are propagated, so a unit's latest term is always possible.
Assignment repaired(const Problem& problem, Assignment wishes) {
  for (int index = 0; index < problem.size(); ++index) {
    const Unit& unit = problem.units[index];
    int first = unit.earliest;
    for (const Link& need : unit.needs) first = std::max(first, wishes[need.unit] + need.gap);
    int term = std::clamp<int>(wishes[index], first, unit.latest);
    while (!problem.allows(index, term)) ++term;
    // A tie to the units placed already overrules the wish.
    const auto broken = [&](int number) {
      const SideConstraint& constraint = *problem.constraints[number];
      const std::vector<int>& tied = constraint.units();
      return isTie(constraint) && *std::max_element(tied.begin(), tied.end()) == index &&
             constraint.violation(wishes) > 0;
    };
    const auto suits = [&](int candidate) {
      wishes[index] = candidate;
      return problem.allows(index, candidate) &&
             std::none_of(unit.constraints.begin(), unit.constraints.end(), broken);
    };
    bool placed = suits(term);
    for (int other = first; !placed && other <= unit.latest; ++other) placed = suits(other);
    if (!placed) wishes[index] = term;
  }
  return wishes;
}

Assignment randomPlan(const Problem& problem, Random& random) {
  Assignment wishes;
  for (const Unit& unit : problem.units) {
    wishes.push_back(random.between(unit.earliest, unit.latest));
  }
  return repaired(problem, std::move(wishes));
}

Assignment nearCurrentPlan(const Problem& problem, Assignment plan) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    for (int term = 0; term < problem.terms && problem.disruption(unit, plan[unit]) > 0; ++term) {
      const bool nearer = problem.disruption(unit, term) < problem.disruption(unit, plan[unit]);
      if (nearer && problem.allows(unit, term)) plan[unit] = term;
    }
  }
  return repaired(problem, std::move(plan));
}

Assignment blended(const Problem& problem, Assignment plan, const Assignment& source,
                   std::vector<int> units) {
  while (!units.empty()) {
    const int unit = units.back();
    units.pop_back();
    if (plan[unit] == source[unit]) continue;
    plan[unit] = source[unit];
    for (const Link& need : problem.units[unit].needs) {
      if (plan[need.unit] + need.gap > plan[unit]) units.push_back(need.unit);
    }
    for (const Link& next : problem.units[unit].unlocks) {
      if (plan[unit] + next.gap > plan[next.unit]) units.push_back(next.unit);
    }
    for (const int index : problem.units[unit].constraints) {
      const SideConstraint& constraint = *problem.constraints[index];
      if (!isTie(constraint) || constraint.violation(plan) == 0) continue;
      units.insert(units.end(), constraint.units().begin(), constraint.units().end());
    }
  }
  return plan;
}

// Every unit goes the same way, and never past its window, so this ends.
Assignment pushed(const Problem& problem, const Assignment& plan, int unit, int term) {
  const int way = term > plan[unit] ? 1 : -1;
  Assignment result = plan;
  std::vector<int> moved;
  const auto push = [&](int other, int least) {
    if ((least - result[other]) * way <= 0) return;
    while (!problem.allows(other, least)) least += way;
    result[other] = least;
    moved.push_back(other);
  };
  for (push(unit, term); !moved.empty();) {
    const int pusher = moved.back();
    moved.pop_back();
    const Unit& from = problem.units[pusher];
    for (const Link& link : way > 0 ? from.unlocks : from.needs) {
      push(link.unit, result[pusher] + way * link.gap);
    }
    for (const int index : from.constraints) {
      const SideConstraint& constraint = *problem.constraints[index];
      if (!isTie(constraint) || constraint.violation(result) == 0) continue;
      for (const int other : constraint.units()) {
        const Unit& window = problem.units[other];
        push(other, std::clamp(plan[other] + result[pusher] - plan[pusher], window.earliest,
                               window.latest));
      }
    }
  }
  return result;
}

}  // namespace firefly::tuned
