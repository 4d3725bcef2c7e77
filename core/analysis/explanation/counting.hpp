#pragma once

#include <string>

#include "analysis/trials.hpp"

namespace firefly {

// Counting arguments that a reader can check by hand: some run of terms must hold more than fits,
// or cannot get enough. Each returns "" if there is no such argument. No course may be stuck (see
// `Chains`).

/// Why a program's limits cannot be met.
[[nodiscard]] std::string countAgainstLimits(const Scenario& scenario, const Program& program);

/// Why some term must reach `peak`.
[[nodiscard]] std::string countAgainstPeak(const Scenario& scenario, const Program& program,
                                           double peak);

}  // namespace firefly
