#include "proof/target.hpp"

#include <algorithm>

#include "model/amounts.hpp"

namespace firefly::proof {

bool meets(const Problem& problem, const Assignment& assignment, const Target& target) {
  std::vector<Amounts> sums(problem.terms);
  Cost moves = 0;
  Cost disruption = 0;
  for (int unit = 0; unit < problem.size(); ++unit) {
    const int term = assignment[unit];
    if (!problem.allows(unit, term)) return false;
    for (const Link& need : problem.units[unit].needs) {
      if (assignment[need.unit] + need.gap > term) return false;
    }
    for (const Share& share : problem.units[unit].shares)
      sums[term] = sums[term] + amountsOf(share);
    moves += problem.moves(unit, term);
    disruption += problem.disruption(unit, term);
  }
  Cost squares = 0;
  for (int term = 0; term < problem.terms; ++term) {
    const Capacity& limits = problem.capacity(0, term);
    if (!sums[term].fitsIn({target.peak, limits.maxCredits, limits.maxCourses}) ||
        !Amounts{0, limits.minCredits, limits.minCourses}.fitsIn(sums[term])) {
      return false;
    }
    if (!problem.isLight(term)) squares += Cost{sums[term].load} * sums[term].load;
  }
  return moves <= problem.maxMoves && squares <= target.squares &&
         disruption <= target.disruption && sideConstraintsHold(problem, assignment);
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
  const std::vector<int>& touching = problem.units[one].constraints;
  return touching == problem.units[other].constraints &&
         std::all_of(touching.begin(), touching.end(), [&](int constraint) {
           return problem.constraints[constraint]->treatsAlike(one, other);
         });
}

}  // namespace firefly::proof
