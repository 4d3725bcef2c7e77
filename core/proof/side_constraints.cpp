#include "proof/side_constraints.hpp"

#include <algorithm>

#include "model/problem.hpp"

namespace firefly::proof {
namespace {

/// The load of the units that links put before `unit`, leaving out the constraint's own units.
int linkedLoadBefore(const Problem& problem, int unit, const SideConstraint& constraint,
                     const std::vector<int>& loads) {
  std::vector<int> lead(problem.size(), -1);
  lead[unit] = 0;
  for (int later = unit; later >= 0; --later) {
    if (lead[later] < 0) continue;
    for (const Link& need : problem.units[later].needs) {
      lead[need.unit] = std::max(lead[need.unit], lead[later] + need.gap);
    }
  }
  for (const int own : constraint.units()) lead[own] = 0;
  int load = 0;
  for (int other = 0; other < unit; ++other) load += lead[other] > 0 ? loads[other] : 0;
  return load;
}

bool isTie(const SideConstraint& constraint) {
  return dynamic_cast<const NextTerm*>(&constraint) != nullptr;
}

}  // namespace

std::vector<Tie> tiesOf(const Problem& problem) {
  std::vector<Tie> ties;
  for (const auto& constraint : problem.constraints) {
    if (isTie(*constraint)) ties.push_back({constraint->units()[0], constraint->units()[1]});
  }
  return ties;
}

std::vector<const SideConstraint*> otherConstraintsOn(const Problem& problem, int unit) {
  std::vector<const SideConstraint*> others;
  for (const int index : problem.units[unit].constraints) {
    if (!isTie(*problem.constraints[index])) others.push_back(problem.constraints[index].get());
  }
  return others;
}

bool sideConstraintsHold(const Problem& problem, const Assignment& assignment) {
  return std::all_of(
      problem.constraints.begin(), problem.constraints.end(),
      [&](const auto& constraint) { return constraint->violation(assignment) == 0; });
}

bool narrowBySideConstraints(const Problem& problem, std::vector<Window>& windows,
                             Assignment& terms) {
  for (const auto& constraint : problem.constraints) {
    if (!constraint->narrow(windows)) return false;
    bool decided = true;
    for (const int unit : constraint->units()) {
      if (windows[unit].earliest > windows[unit].latest) return false;
      decided = decided && windows[unit].earliest == windows[unit].latest;
      terms[unit] = windows[unit].earliest;
    }
    if (decided && constraint->violation(terms) != 0) return false;
  }
  return true;
}

bool sideConstraintsTreatAlike(const Problem& problem, int one, int other) {
  const std::vector<const SideConstraint*> touching = otherConstraintsOn(problem, one);
  return touching == otherConstraintsOn(problem, other) &&
         std::all_of(touching.begin(), touching.end(), [&](const SideConstraint* constraint) {
           return constraint->treatsAlike(one, other);
         });
}

std::vector<int> loadsBefore(const Problem& problem, std::int64_t& steps, std::int64_t maxSteps) {
  std::vector<int> loads;
  for (const Amounts& unit : unitAmounts(problem)) loads.push_back(unit.load);
  std::vector<int> before(problem.size());
  for (const auto& constraint : problem.constraints) {
    const auto size = static_cast<std::int64_t>(constraint->units().size());
    if (steps + size * size > maxSteps) continue;
    steps += size * size + problem.size();
    for (const int unit : constraint->units()) {
      const int own = constraint->leastLoadBefore(unit, loads);
      if (own == 0) continue;
      before[unit] =
          std::max(before[unit], own + linkedLoadBefore(problem, unit, *constraint, loads));
    }
  }
  return before;
}

}  // namespace firefly::proof
