#pragma once

#include "model/progress.hpp"
#include "proof/bounds.hpp"

namespace firefly::proof {

/// Whether nothing is left to gain at this level.
[[nodiscard]] inline bool settled(const Problem& problem, Level level, const Progress& progress) {
  if (progress.infeasible) return true;
  switch (level) {
    case Level::Squares:
      return progress.squaresProved || progress.score.squares == squaresBound(problem);
    case Level::Disruption:
      return progress.disruptionProved || progress.score.disruption <= progress.leastDisruption;
    case Level::Undesired:
      return progress.undesiredProved || progress.score.undesired == 0;
    case Level::TradeOff:
      return progress.costProved() && progress.disruptionProved;
    default:
      return progress.costProved();
  }
}

/// The claim that a level below the first is proved.
[[nodiscard]] inline bool& proofOf(Level level, Progress& progress) {
  if (level == Level::Squares) return progress.squaresProved;
  return level == Level::Undesired ? progress.undesiredProved : progress.disruptionProved;
}

}  // namespace firefly::proof
