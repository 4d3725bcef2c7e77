#pragma once

#include <cstdint>
#include <vector>

#include "model/problem.hpp"

namespace firefly::proof {

/// `later` is in the very next term after `earlier`, as the parts of a long course are. A link
/// joins them too. The exact searches know these side constraints, and no others, by their form.
struct Tie {
  int earlier;
  int later;
};

[[nodiscard]] std::vector<Tie> tiesOf(const Problem& problem);
/// The side constraints on a unit that are not ties.
[[nodiscard]] std::vector<const SideConstraint*> otherConstraintsOn(const Problem& problem,
                                                                    int unit);

[[nodiscard]] bool sideConstraintsHold(const Problem& problem, const Assignment& assignment);

/// Lets each side constraint narrow the windows, and checks those whose units all have one term
/// left. Says whether they may still hold. `terms` is scratch space, with a place for each unit.
[[nodiscard]] bool narrowBySideConstraints(const Problem& problem, std::vector<Window>& windows,
                                           Assignment& terms);

/// Whether two units can exchange their terms without breaking a side constraint, ties apart.
[[nodiscard]] bool sideConstraintsTreatAlike(const Problem& problem, int one, int other);

/// By unit: a load that the terms before it must hold, by its side constraints. Adds its effort to
/// `steps`, and leaves out what would take that beyond `maxSteps`.
[[nodiscard]] std::vector<int> loadsBefore(const Problem& problem, std::int64_t& steps,
                                           std::int64_t maxSteps);

}  // namespace firefly::proof
