#pragma once

#include "model/problem.hpp"
#include "search/random.hpp"

namespace firefly::tuned {

/// Fills the terms of one program up to `target`, most urgent units first, with some noise. It
/// keeps links and allowed terms.
[[nodiscard]] Assignment greedyPlan(const Problem& problem, int target, Random& random);

}  // namespace firefly::tuned
