#pragma once

#include <vector>

#include "analysis/suggestions/suggested_rule.hpp"
#include "model/goal.hpp"

namespace firefly {

/// Goes through the rules that are not dropped, from the most to the least important. One that
/// would leave no plan is loosened, or else is told what it yields to.
void siftRules(const Curriculum& curriculum, const Goal& goal, std::vector<SuggestedRule>& rules);

}  // namespace firefly
