#pragma once

#include "model/problem.hpp"

namespace firefly {

// Bounds that need no search. Each holds for any number of programs.

/// The highest mean load of a program, rounded up.
[[nodiscard]] Cost meanLoadBound(const Problem& problem);

/// The highest mean load of any run of terms, counting the units confined to it, or the heaviest
/// unit if that is more.
[[nodiscard]] Cost peakBound(const Problem& problem);

/// The sum of squares of `load` spread as evenly as whole numbers allow.
[[nodiscard]] constexpr Cost evenSquares(Cost load, int terms) {
  const Cost low = load / terms;
  return low * low * terms + (2 * low + 1) * (load % terms);
}

/// `evenSquares` of what each program's light terms cannot hold, summed.
[[nodiscard]] Cost squaresBound(const Problem& problem);

/// Whether every unit's load equals its credits, so that limits on credits also limit loads.
[[nodiscard]] bool loadIsCredits(const Problem& problem);

/// The highest peak that the limits leave possible.
[[nodiscard]] int peakCeiling(const Problem& problem);

}  // namespace firefly
