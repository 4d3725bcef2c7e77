#pragma once

#include <vector>

#include "analysis/suggestions/course_name.hpp"
#include "analysis/suggestions/suggested_rule.hpp"

namespace firefly {

/// Final courses stay late and first-year seminars early, where the current plan has them so.
[[nodiscard]] std::vector<SuggestedRule> suggestTiming(const Curriculum& curriculum,
                                                       const std::vector<CourseName>& names);

/// A light term, or one that looks like a summer, keeps its named courses. With no maximum of its
/// own, it holds no more than it does today.
[[nodiscard]] std::vector<SuggestedRule> suggestLightTerms(const Curriculum& curriculum);

}  // namespace firefly
