#pragma once

#include <cstdint>

#include "proof/presolve.hpp"

namespace firefly::proof {

/// Tries `cannotPack` on all the terms, and on the runs of them that have the least room to spare.
[[nodiscard]] bool patternsRefute(const Problem& problem, const Ranges& ranges, std::int64_t& work);

}  // namespace firefly::proof
