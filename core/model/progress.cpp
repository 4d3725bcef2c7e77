#include "model/progress.hpp"

namespace firefly {

bool Progress::offer(const Problem& problem, const Assignment& assignment) {
  Score candidate = scoreOf(problem, assignment);
  if (!breaksTies && !candidate.disruptionFirst) candidate.disruption = candidate.undesired = 0;
  if (!(candidate < score)) return false;

  const bool cheaper = candidate.cost < score.cost || candidate.peak < score.peak;
  if (candidate.disruptionFirst) {
    disruptionProved = disruptionProved && !cheaper;
    squaresProved = squaresProved && !cheaper && candidate.disruption == score.disruption;
    undesiredProved = false;
  } else {
    squaresProved = squaresProved && !cheaper;
    undesiredProved = undesiredProved && !cheaper && candidate.squares == score.squares;
    disruptionProved = false;
  }
  if ((cheaper || breaksTies) && gains.size() < gainsWanted) {
    gains.push_back({assignment, candidate, level, lowerBound, evaluations});
  }
  best = assignment;
  score = candidate;
  return true;
}

}  // namespace firefly
