#include "proof/exact_search.hpp"

#include "model/problem.hpp"
#include "proof/side_constraints.hpp"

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

}  // namespace firefly::proof
