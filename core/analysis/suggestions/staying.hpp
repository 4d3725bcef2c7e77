#pragma once

#include <vector>

#include "analysis/suggestions/course_name.hpp"
#include "analysis/suggestions/suggested_rule.hpp"

namespace firefly {

/// The rules that keep the shape of the current plan: what is taken every term, the steps of a
/// sequence, the first year, and how far a course may go. `pairs` are the rules of `suggestPairs`.
[[nodiscard]] std::vector<SuggestedRule> suggestStaying(const Curriculum& curriculum,
                                                        const std::vector<CourseName>& names,
                                                        const std::vector<SuggestedRule>& pairs);

}  // namespace firefly
