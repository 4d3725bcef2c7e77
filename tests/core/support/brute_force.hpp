#pragma once

#include <optional>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly::test {

/// The best values that any valid plan has, in the user's units.
struct Optimum {
  double peakLoad;
  double sumOfSquares;  ///< Among the plans with that peak.
  double facultyCost;
  std::int64_t disruption;          ///< Among the plans with the lowest peak, as `gentle` has it.
  double gentleSquares;             ///< Among those with that peak and that disruption.
  std::int64_t balancedDisruption;  ///< Among those with that peak and `sumOfSquares`.
  std::int64_t facultyDisruption;   ///< Among those with the lowest faculty cost.
};

/// Tries every plan against the checker, sharing nothing with `Problem` or the searches.
/// It skips plans that take an elective which they could do without. Empty if no plan is valid.
std::optional<Optimum> bruteForce(const Curriculum& curriculum, const Goal& goal = {});

}  // namespace firefly::test
