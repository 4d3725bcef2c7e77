#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/explanation/conflict.hpp"
#include "analysis/explanation/remedies.hpp"
#include "analysis/trials.hpp"

namespace firefly {

/// One rule, or a chain of prerequisites, in the user's words.
struct Statement {
  std::string text;
  std::vector<int> courses;
};

struct Explanation {
  std::string summary;
  std::vector<Statement> conflict;  ///< Rules that cannot all hold.
  bool minimal = false;             ///< Proved: the conflict goes when any one of its rules does.
  std::vector<Remedy> remedies;
};

/// Empty unless it can prove, in a second or so, that no plan exists.
[[nodiscard]] std::optional<Explanation> explainNoPlan(const Scenario& scenario);

/// Why no plan has a peak below `peak`. Empty if the mean load is reason enough, or if no short
/// reason can be proved.
[[nodiscard]] std::optional<Explanation> explainPeak(const Scenario& scenario, double peak);

}  // namespace firefly
