#pragma once

#include "model/progress.hpp"

namespace firefly::tuned {

/// Tidies the best plan of one program by changing one or two units at a time, never for the worse.
/// Placeholders that only took each other's places go back. Under `Recommended`, of plans that tie,
/// it takes one with its spare credits late, where students use them to catch up, and then one
/// whose placeholders travel least.
void breakLastTies(const Problem& problem, Progress& progress);

}  // namespace firefly::tuned
