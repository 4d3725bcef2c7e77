#pragma once

#include <vector>

#include "analysis/suggestions/course_name.hpp"
#include "analysis/suggestions/suggested_rule.hpp"

namespace firefly {

/// I comes before II, A before B, a lab stays with its lecture and a seminar with its placement,
/// where the current plan has them so and the file's own requisites leave it open.
[[nodiscard]] std::vector<SuggestedRule> suggestPairs(const Curriculum& curriculum,
                                                      const std::vector<CourseName>& names);

/// The rules that keep the shape of the current plan: what is taken every term, the steps of a
/// sequence, the first year, and how far a course may go. `pairs` are the rules of `suggestPairs`.
[[nodiscard]] std::vector<SuggestedRule> suggestStaying(const Curriculum& curriculum,
                                                        const std::vector<CourseName>& names,
                                                        const std::vector<SuggestedRule>& pairs);

/// Final courses stay late and first-year seminars early, where the current plan has them so.
[[nodiscard]] std::vector<SuggestedRule> suggestTiming(const Curriculum& curriculum,
                                                       const std::vector<CourseName>& names);

/// A light term, or one that looks like a summer, keeps its named courses. With no maximum of its
/// own, it holds no more than it does today.
[[nodiscard]] std::vector<SuggestedRule> suggestLightTerms(const Curriculum& curriculum);

}  // namespace firefly
