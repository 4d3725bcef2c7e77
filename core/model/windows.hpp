#pragma once

#include "model/problem.hpp"

namespace firefly {

/// Narrows each unit's window and allowed terms to what links and side constraints leave possible.
/// Says whether every unit still has a term.
[[nodiscard]] bool propagateWindows(Problem& problem);

}  // namespace firefly
