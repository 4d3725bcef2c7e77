#include "model/score.hpp"

namespace firefly {

std::vector<int> termLoads(const Problem& problem, const Assignment& assignment) {
  std::vector<int> loads(problem.capacities.size());
  for (int unit = 0; unit < problem.size(); ++unit) {
    for (const Share& share : problem.units[unit].shares) {
      loads[share.program * problem.terms + assignment[unit]] += share.load;
    }
  }
  return loads;
}

Score scoreOf(const Problem& problem, const Assignment& assignment) {
  const std::vector<int> loads = termLoads(problem, assignment);
  const bool faculty = problem.objective == Objective::Faculty;
  const Cost peak = std::max(*std::max_element(loads.begin(), loads.end()), problem.peakFloor);
  Score score{peak, peak};
  if (problem.objective == Objective::Peak) return score;

  for (int unit = 0; unit < problem.size(); ++unit) {
    score.disruption += problem.disruption(unit, assignment[unit]);
    score.undesired += problem.undesired(unit, assignment[unit]);
  }
  for (int cell = 0; cell < loads.size(); ++cell) {
    if (problem.isLight(cell % problem.terms)) continue;
    score.squares += faculty ? squaredDeviation(problem.programs[cell / problem.terms], loads[cell])
                             : Cost{loads[cell]} * loads[cell];
  }
  score.disruptionFirst = problem.putsDisruptionFirst();
  if (problem.objective == Objective::Recommended) {
    score.cost = problem.peakPrice * peak + problem.disruptionPrice * score.disruption;
  }
  if (!faculty) return score;
  return {.cost = problem.balanceWeight * score.squares + problem.undesiredWeight * score.undesired,
          .disruption = score.disruption};
}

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
