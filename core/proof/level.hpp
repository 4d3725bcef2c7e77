#pragma once

#include "model/progress.hpp"
#include "proof/bounds.hpp"

namespace firefly::proof {

/// Whether nothing is left to gain at this level.
[[nodiscard]] inline bool settled(const Problem& problem, Level level, const Progress& progress) {
  if (progress.infeasible) return true;
  if (level == Level::Disruption)
    return progress.disruptionProved || progress.score.disruption == 0;
  if (level != Level::Squares) return progress.costProved();
  return progress.squaresProved || progress.score.squares == squaresBound(problem);
}

}  // namespace firefly::proof
