#pragma once

#include <string>

#include "model/curriculum.hpp"

namespace firefly {

/// Whether a year has three full terms or more. Two semesters and a summer are not quarters,
/// whether the summer is marked as light or only called one.
[[nodiscard]] bool hasQuarters(const Curriculum& curriculum);

/// "Fall" for season 1, or "Season 5" where the terms of a year have no usual names.
[[nodiscard]] std::string seasonName(const Curriculum& curriculum, int season);

}  // namespace firefly
