#pragma once

#include <string>
#include <vector>

#include "language/strings.hpp"
#include "model/curriculum.hpp"
#include "rules/rule.hpp"

namespace firefly {

/// With a capital and a full stop. The text must not begin with a name.
[[nodiscard]] std::string sentence(std::string text);
/// "1 credit", "15.75 credits".
[[nodiscard]] std::string countedExactly(Milli amount, const std::string& noun);
/// "term 3", "terms 1 and 2", "terms 3 to 8".
[[nodiscard]] std::string termSpan(int first, int last);
[[nodiscard]] std::string termText(int term);
[[nodiscard]] std::string labelOf(const Curriculum& curriculum, int course);
/// "A, B and C".
[[nodiscard]] std::string labelsOf(const Curriculum& curriculum, const std::vector<int>& courses,
                                   const char* conjunction = "and");
/// The course of a rule.
[[nodiscard]] std::string labelOf(const RuleSource& source, const Rule& rule);
/// Its other courses: "A, B or C".
[[nodiscard]] std::string otherLabels(const RuleSource& source, const Rule& rule);

/// Whether a year has three full terms or more. Two semesters and a summer are not quarters,
/// whether the summer is marked as light or only called one.
[[nodiscard]] bool hasQuarters(const Curriculum& curriculum);

/// "Fall" for season 1, or "Season 5" where the terms of a year have no usual names.
[[nodiscard]] std::string seasonName(const Curriculum& curriculum, int season);

}  // namespace firefly
