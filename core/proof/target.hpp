#pragma once

#include <vector>

#include "model/problem.hpp"

namespace firefly::proof {

/// The most that a plan of one program may have at each level. kNoCost sets no limit.
struct Target {
  int peak = 0;
  Cost squares = kNoCost;
  Cost disruption = kNoCost;
  bool operator==(const Target&) const = default;
};

/// Whether the assignment keeps every rule of the problem, and the target.
[[nodiscard]] bool meets(const Problem& problem, const Assignment& assignment,
                         const Target& target);

[[nodiscard]] bool sideConstraintsHold(const Problem& problem, const Assignment& assignment);

/// Lets each side constraint narrow the windows, and checks those whose units all have one term
/// left. Says whether they may still hold. `terms` is scratch space, with a place for each unit.
[[nodiscard]] bool narrowBySideConstraints(const Problem& problem, std::vector<Window>& windows,
                                           Assignment& terms);

/// Whether no side constraint minds two units exchanging their terms.
[[nodiscard]] bool sideConstraintsTreatAlike(const Problem& problem, int one, int other);

}  // namespace firefly::proof
