#pragma once

#include "model/progress.hpp"
#include "proof/bounds.hpp"

namespace firefly::proof {

/// The levels of the objective that can be proved.
enum class Level { Peak, Squares, Disruption };

/// Whether nothing is left to gain at this level.
[[nodiscard]] inline bool settled(const Problem& problem, Level level, const Progress& progress) {
  if (progress.infeasible) return true;
  if (level == Level::Peak) return progress.costProved();
  if (level == Level::Disruption) return progress.disruptionProved;
  return progress.squaresProved || progress.score.squares == squaresBound(problem);
}

}  // namespace firefly::proof
