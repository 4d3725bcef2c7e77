#pragma once

#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {

/// Gives `part` those side constraints of `whole` that touch none but its own units.
void copyConstraints(const Problem& whole, Subproblem& part);

}  // namespace firefly::faculty
