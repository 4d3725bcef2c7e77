#pragma once

#include <vector>

#include "model/amounts.hpp"

namespace firefly::proof {

/// The loads that a sixth of the units have, and the small factors that half of them share. It
/// pays to count loads in whole blocks of each.
[[nodiscard]] std::vector<int> blockSizes(const std::vector<Amounts>& amounts);

/// By unit: whether its load is no multiple of the commonest one. Among 3-credit courses, it is
/// where the few others go that decides whether the terms can be even.
[[nodiscard]] std::vector<bool> oddUnits(const Problem& problem);

/// A unit's load as a multiple of the mean, roughly.
[[nodiscard]] inline float relativeLoad(const Problem& problem, const Amounts& unit) {
  return static_cast<float>(unit.load) * static_cast<float>(problem.size()) /
         static_cast<float>(problem.programs.front().load + 1);
}

}  // namespace firefly::proof
