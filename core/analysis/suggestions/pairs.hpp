#pragma once

#include <vector>

#include "analysis/suggestions/course_name.hpp"
#include "analysis/suggestions/suggested_rule.hpp"

namespace firefly {

/// I comes before II, A before B, a lab stays with its lecture and a seminar with its placement,
/// where the current plan has them so and the file's own requisites leave it open.
[[nodiscard]] std::vector<SuggestedRule> suggestPairs(const Curriculum& curriculum,
                                                      const std::vector<CourseName>& names);

}  // namespace firefly
