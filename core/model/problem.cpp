#include "model/problem.hpp"

// The constructor knows the rules, and so is in rules/compile.

namespace firefly {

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

double Problem::toUserCost(double cost) const {
  const auto credit = static_cast<double>(kOne * kOne * loadDivisor);
  if (objective != Objective::Faculty) return cost * static_cast<double>(loadStep) / credit;
  const double whole = credit / static_cast<double>(loadStep);
  return cost / (whole * whole);
}

}  // namespace firefly
