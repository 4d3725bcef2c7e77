#include "model/problem.hpp"

#include <algorithm>

// The constructor needs the rules, so it is defined in rules/compile/problem.cpp.
namespace firefly {
namespace {

bool anyAbove0(const std::vector<std::uint16_t>& table) {
  return std::any_of(table.begin(), table.end(), [](int courses) { return courses > 0; });
}

}  // namespace

bool Problem::hasUndesiredTerms() const { return anyAbove0(undesiredTable); }

bool Problem::hasCurrentTerms() const { return anyAbove0(movesTable); }

Plan Problem::toPlan(const Assignment& assignment) const {
  Plan plan(unitOf.size(), kNoTerm);
  for (int course = 0; course < plan.size(); ++course) {
    if (unitOf[course] >= 0) plan[course] = assignment[unitOf[course]] + 1;
  }
  return plan;
}

Assignment Problem::toAssignment(const Plan& plan) const {
  Assignment assignment(units.size());
  for (int unit = 0; unit < size(); ++unit) {
    assignment[unit] = plan[units[unit].courses[0]] - 1 + units[unit].parts[0];
  }
  return assignment;
}

double Problem::toUserLoad(double load) const {
  return load * static_cast<double>(loadStep) / static_cast<double>(kOne * kOne * loadDivisor);
}

double Problem::toUserCost(double cost) const {
  if (objective == Objective::Recommended) return cost / static_cast<double>(disruptionPrice);
  if (objective != Objective::Faculty) return toUserLoad(cost);
  const auto credit = static_cast<double>(kOne * kOne * loadDivisor);
  const double whole = credit / static_cast<double>(loadStep);
  return cost / (whole * whole);
}

}  // namespace firefly
