#pragma once

#include <cstdint>
#include <vector>

#include "model/problem.hpp"

namespace firefly::proof {

[[nodiscard]] bool sideConstraintsHold(const Problem& problem, const Assignment& assignment);

/// Lets each side constraint narrow the windows, and checks those whose units all have one term
/// left. Says whether they may still hold. `terms` is scratch space, with a place for each unit.
[[nodiscard]] bool narrowBySideConstraints(const Problem& problem, std::vector<Window>& windows,
                                           Assignment& terms);

/// Whether two units can exchange their terms without breaking any side constraint.
[[nodiscard]] bool sideConstraintsTreatAlike(const Problem& problem, int one, int other);

/// By unit: a load that the terms before it must hold, by its side constraints. Adds its effort to
/// `steps`, and leaves out what would take that beyond `maxSteps`.
[[nodiscard]] std::vector<int> loadsBefore(const Problem& problem, std::int64_t& steps,
                                           std::int64_t maxSteps);

}  // namespace firefly::proof
