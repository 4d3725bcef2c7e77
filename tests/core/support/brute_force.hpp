#pragma once

#include <array>
#include <optional>

#include "model/curriculum.hpp"
#include "model/goal.hpp"
#include "search/run.hpp"

namespace firefly::test {

inline constexpr std::array kObjectives{Objective::Peak, Objective::Balanced, Objective::Faculty,
                                        Objective::Gentle, Objective::Recommended};

/// A plan's value at each level of an objective, in order. A level that it lacks is 0.
using Levels = std::array<double, 4>;

/// The best values that any valid plan has, in the user's units.
struct Optimum {
  double peakLoad;
  double sumOfSquares;  ///< Among the plans with that peak.
  double facultyCost;
  std::int64_t disruption;          ///< Among the plans with the lowest peak, as `gentle` has it.
  double gentleSquares;             ///< Among those with that peak and that disruption.
  std::int64_t balancedDisruption;  ///< Among the most even, with the fewest in undesired terms.
  std::int64_t facultyDisruption;   ///< Among those with the lowest faculty cost.
  std::array<Levels, kObjectives.size()> levels{};  ///< By objective.
};

/// Tries every plan against the checker, sharing nothing with `Problem` or the searches.
/// It skips plans that take an elective which they could do without. Empty if no plan is valid.
std::optional<Optimum> bruteForce(const Curriculum& curriculum, const Goal& goal = {});

/// Measured from the plan, and not taken from the result's own figures.
Levels levelsOf(const Curriculum& curriculum, const Result& result, const Goal& goal);

}  // namespace firefly::test
