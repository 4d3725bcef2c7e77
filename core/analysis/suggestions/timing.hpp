#pragma once

#include <vector>

#include "analysis/suggestions/course_name.hpp"
#include "analysis/suggestions/suggested_rule.hpp"

namespace firefly {

/// Final courses stay late and first-year seminars early, where the current plan has them so.
[[nodiscard]] std::vector<SuggestedRule> suggestTiming(const Curriculum& curriculum,
                                                       const std::vector<CourseName>& names);

}  // namespace firefly
