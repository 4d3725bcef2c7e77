#pragma once

#include <string>

#include "model/curriculum.hpp"

namespace firefly {

/// Whether a year has three full terms or more. Semesters with a light summer are not quarters.
[[nodiscard]] bool hasQuarters(const Curriculum& curriculum);

/// "Fall" for season 1, or "Season 5" where the terms of a year have no usual names.
[[nodiscard]] std::string seasonName(const Curriculum& curriculum, int season);

/// Its own name, or "Term 3".
[[nodiscard]] std::string termName(const Curriculum& curriculum, int term);

/// What repeats every year goes on in added terms: light terms with their limits, and the terms in
/// which a course is offered or undesired.
void setTermCount(Curriculum& curriculum, int terms);

/// The terms that are not light, but at least one, so that it can divide.
[[nodiscard]] int fullTermCount(const Curriculum& curriculum);

}  // namespace firefly
