#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "model/score.hpp"
#include "model/work.hpp"

namespace firefly {

/// A plan that was the best for a while, and how the search stood when it was found.
struct Gain {
  Assignment assignment;
  Score score;
  Level level;
  Cost lowerBound;
  std::int64_t evaluations;
};

/// What a search knows so far. The search writes it, and `Run` reports it.
struct Progress {
  Assignment best;
  Score score;  ///< `score.cost` is kNoCost until a valid plan is known.
  Cost lowerBound = 0;
  // No plan that ties with the best on the levels above this one beats it there. A gain on a level
  // above withdraws the claim.
  bool squaresProved = false;
  bool disruptionProved = false;
  bool undesiredProved = false;
  Cost leastDisruption = 0;        ///< Proved before the search, for the plans that it may find.
  std::optional<Cost> lowestPeak;  ///< Proved, where the peak is not the first level.
  bool infeasible = false;         ///< Proved.
  bool finished = false;

  Level level = Level::Peak;  ///< The one being worked on.
  /// Off for the paper's method, which does not look at the current plan or at undesired terms to
  /// break ties, and whose history is of the first level alone.
  bool breaksTies = true;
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
  bool offer(const Problem& problem, const Assignment& assignment);
};

}  // namespace firefly
