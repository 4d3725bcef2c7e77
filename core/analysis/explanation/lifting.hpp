#pragma once

#include <vector>

#include "analysis/trials.hpp"
#include "rules/rule.hpp"

namespace firefly {

/// The rules that could be given up, from the easiest to the hardest.
[[nodiscard]] std::vector<Rule> liftableRules(const Scenario& scenario);

[[nodiscard]] Scenario without(Scenario scenario, const std::vector<Rule>& rules);

/// The scenario with every rule lifted but `kept`.
[[nodiscard]] Scenario keepingOnly(const Scenario& scenario, const std::vector<Rule>& kept);

}  // namespace firefly
