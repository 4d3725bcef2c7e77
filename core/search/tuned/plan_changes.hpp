#pragma once

#include <vector>

#include "model/problem.hpp"
#include "search/random.hpp"

namespace firefly::tuned {

// Changes to many units at once. Each gives a plan that keeps links and allowed terms, and leaves
// limits and side constraints to the annealing that follows.

/// A side constraint on so few units ties them, as the parts of a year-long course are tied.
[[nodiscard]] inline bool isTie(const SideConstraint& constraint) {
  return constraint.units().size() <= 4;
}

/// Whether a unit may be in `term` while every other stays.
[[nodiscard]] bool fits(const Problem& problem, const Assignment& plan, int unit, int term);

/// Each unit in the first possible term from its wish on.
[[nodiscard]] Assignment repaired(const Problem& problem, Assignment wishes);

[[nodiscard]] Assignment randomPlan(const Problem& problem, Random& random);

/// `plan`, with each unit that has a current term as near to it as can be.
[[nodiscard]] Assignment nearCurrentPlan(const Problem& problem, Assignment plan);

/// `plan` with `units` where `source` has them, and with them whatever their links drag along.
[[nodiscard]] Assignment blended(const Problem& problem, Assignment plan, const Assignment& source,
                                 std::vector<int> units);

/// `plan` with `unit` in an allowed `term`. Linked units are pushed out of its way, and tied ones
/// go as far as it does.
[[nodiscard]] Assignment pushed(const Problem& problem, const Assignment& plan, int unit, int term);

}  // namespace firefly::tuned
