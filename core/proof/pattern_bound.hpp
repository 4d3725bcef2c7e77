#pragma once

#include <cstdint>
#include <vector>

#include "proof/presolve.hpp"

namespace firefly::proof {

/// Whether it is proved that items of these sizes cannot be packed into these bins. The proof is a
/// value for each size, under which the items are worth more than the bins can hold. A linear
/// program over the ways to fill a bin (Gilmore and Gomory) suggests the values. They are checked
/// in whole numbers, so rounding cannot make a false proof. Adds its effort to `work`.
[[nodiscard]] bool cannotPack(std::vector<int> sizes, const std::vector<int>& bins,
                              std::int64_t& work);

/// Tries `cannotPack` on all the terms, and on the runs of them that have the least room to spare.
[[nodiscard]] bool patternsRefute(const Problem& problem, const Ranges& ranges, std::int64_t& work);

}  // namespace firefly::proof
