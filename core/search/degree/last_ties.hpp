#pragma once

#include "model/score.hpp"

namespace firefly::tuned {

/// Improves the best plan of one program by moving one or two units at a time. Placeholders that
/// only swapped places are moved back. Under `Recommended`, ties go to the plan with its spare
/// credits late, where students use them to catch up, and then to the one whose placeholders move
/// least. Under the other goals, they go to the plan that moves fewer courses.
void breakLastTies(const Problem& problem, Progress& progress);

}  // namespace firefly::tuned
