#pragma once

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {

/// The neighbourhood of several programs: chains, in regions of programs that share courses.
[[nodiscard]] std::unique_ptr<Neighbourhood> makeChainMoves(const Problem& problem,
                                                            const Costs& costs,
                                                            Placement& placement);

}  // namespace firefly::tuned
