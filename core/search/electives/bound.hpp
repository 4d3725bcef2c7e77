#pragma once

#include <array>

#include "search/run.hpp"

namespace firefly::electives {

/// The levels of an objective that can be proved, in their order. A level that is unknown, or that
/// the objective lacks, is 0.
using Bound = std::array<double, 3>;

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
