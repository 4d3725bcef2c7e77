#pragma once

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {

/// The neighbourhood of one program: a unit moves inside its window, alone or in exchange for one.
[[nodiscard]] std::unique_ptr<Neighbourhood> makeSwapMoves(const Problem& problem,
                                                           const Costs& costs,
                                                           Placement& placement);

}  // namespace firefly::tuned
