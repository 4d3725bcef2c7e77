#pragma once

#include <vector>

#include "analysis/trials.hpp"
#include "rules/rule.hpp"

namespace firefly {

[[nodiscard]] Scenario without(Scenario scenario, const std::vector<Rule>& rules);

/// The scenario with every rule lifted but `kept`.
[[nodiscard]] Scenario keepingOnly(const Scenario& scenario, const std::vector<Rule>& kept);

/// Rules that leave no plan (or none below some peak) even when all the others are lifted.
struct Conflict {
  std::vector<Rule> rules;  ///< In the order of their kinds.
  bool minimal = true;      ///< Proved: lifting any one of them allows such a plan.
};

/// The scenario must be known to have no plan with a peak below `peak`. A rule is dropped only on a
/// proof, so if the work runs out, the conflict is not minimal but is still a real conflict.
[[nodiscard]] Conflict findConflict(const Scenario& scenario, double peak, Trials& trials);

}  // namespace firefly
