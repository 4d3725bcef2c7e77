#pragma once

#include <cstdint>
#include <vector>

#include "model/problem.hpp"
#include "model/score.hpp"
#include "model/work.hpp"

namespace firefly {

/// A plan that lowered the first level of the cost.
struct Gain {
  Assignment assignment;
  Cost cost;
  std::int64_t evaluations;
};

/// What a search knows so far. The search writes it, and `Run` reports it.
struct Progress {
  Assignment best;
  Score score;  ///< `score.cost` is kNoCost until a valid plan is known.
  Cost lowerBound = 0;
  bool squaresProved = false;     ///< No plan with the optimal peak has a lower sum of squares.
  bool disruptionProved = false;  ///< No plan that ties on the levels above it disrupts less.
  bool infeasible = false;        ///< Proved.
  bool finished = false;

  int iteration = 0;
  double swarmMean = 0;  ///< The mean first-level cost of the swarm; 0 while it has no plans.
  std::int64_t evaluations = 0;  ///< Candidate plans or moves whose cost was worked out.
  Work work = 0;
  /// One piece of work may make many gains. Up to `gainsWanted` are kept, for the run's history.
  std::vector<Gain> gains;
  std::size_t gainsWanted = 0;

  [[nodiscard]] bool hasPlan() const { return score.cost != kNoCost; }
  [[nodiscard]] bool costProved() const { return hasPlan() && score.cost <= lowerBound; }

  /// Keeps a valid assignment if it beats the best, and says whether it did.
  bool offer(const Problem& problem, const Assignment& assignment) {
    const Score candidate = scoreOf(problem, assignment);
    if (!(candidate < score)) return false;
    if (candidate.cost < score.cost && gains.size() < gainsWanted) {
      gains.push_back({assignment, candidate.cost, evaluations});
    }
    best = assignment;
    score = candidate;
    return true;
  }
};

}  // namespace firefly
