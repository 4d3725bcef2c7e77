#pragma once

#include "search/proved.hpp"

namespace firefly::electives {

/// A level that is unknown is 0.
using Bound = LevelFigures;

inline constexpr int kAllLevels = Bound().size();

/// The bound of what has no plan.
inline constexpr Bound kNoPlan{1e300};

/// What the result's plan achieves.
[[nodiscard]] Bound valueOf(const Result& result);
/// What no plan of the result's curriculum can beat.
[[nodiscard]] Bound boundOf(const Result& result);
/// Whether `bound` leaves no room below `value` in the first `levels`.
[[nodiscard]] bool reaches(const Bound& bound, const Bound& value, int levels);
/// Sets the status and the proofs of a result from a bound on all plans.
void prove(Result& result, const Bound& bound);

}  // namespace firefly::electives
