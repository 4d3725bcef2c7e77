#pragma once

#include <string>

#include "model/curriculum.hpp"

namespace firefly {

/// Whether all terms of a season are light. One that the plan does not reach is not.
[[nodiscard]] bool isLightSeason(const Curriculum& curriculum, int season);

/// Its own name, or "Term 3".
[[nodiscard]] std::string termName(const Curriculum& curriculum, int term);

/// What repeats every year goes on in added terms: light terms with their limits, and the terms in
/// which a course is offered or undesired.
void setTermCount(Curriculum& curriculum, int terms);

/// The terms that are not light, but at least one, so that it can divide.
[[nodiscard]] int fullTermCount(const Curriculum& curriculum);

}  // namespace firefly
