#pragma once

#include <optional>
#include <vector>

#include "analysis/suggestions/suggested_rule.hpp"
#include "model/goal.hpp"

namespace firefly {

/// The rules that names, numbers and the current plan suggest. A valid plan is known to keep them
/// all, so none is suggested for a curriculum that has no plan.
[[nodiscard]] std::vector<SuggestedRule> suggestRules(const Curriculum& curriculum,
                                                      const Goal& goal = {});

[[nodiscard]] Curriculum withRules(Curriculum curriculum, const std::vector<SuggestedRule>& rules);

/// How far the lowest peak falls without some rules. Absent where that was not proved.
using PeakCost = std::optional<double>;

struct SuggestionCosts {
  PeakCost total;
  std::vector<PeakCost> rules;  ///< Of each one, while the others hold.
};

[[nodiscard]] SuggestionCosts costsOf(const Curriculum& curriculum,
                                      const std::vector<SuggestedRule>& rules,
                                      const Goal& goal = {});

}  // namespace firefly
