#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "model/work.hpp"

namespace firefly {

/// What an objective compares plans by. Peak, FacultyCost or TradeOff comes first, and the others
/// break ties. TradeOff is the disruption plus the price of the peak.
enum class Level { Peak, Squares, Disruption, FacultyCost, TradeOff, Undesired };

/// The load of each term of each program, at [program * terms + term].
[[nodiscard]] std::vector<int> termLoads(const Problem& problem, const Assignment& assignment);

/// The unweighted faculty cost of one term: the squared distance from the program's mean.
[[nodiscard]] inline Cost squaredDeviation(const ProgramTotals& program, int load) {
  const Cost distance = std::max({program.meanFloor - load, load - program.meanCeiling, 0});
  return distance * distance;
}

/// An assignment's value, level by level. Lower is better, and unused levels are 0.
///   peak         cost
///   balanced     cost, squares, undesired, disruption
///   gentle       cost, disruption, squares, undesired
///   recommended  cost, peak, squares, undesired
///   faculty      cost, disruption
struct Score {
  Cost cost = kNoCost;  ///< The first level: the peak load, the trade-off or the faculty cost.
  Cost peak = 0;
  Cost squares = 0;  ///< The sum of squared loads, light terms apart.
  Cost disruption = 0;
  Cost undesired = 0;  ///< Courses in an undesired term.
  bool disruptionFirst = false;

  [[nodiscard]] Cost at(Level level) const {
    if (level == Level::Squares) return squares;
    if (level == Level::Undesired) return undesired;
    return level == Level::Disruption ? disruption : cost;
  }
  bool operator==(const Score&) const = default;
  bool operator<(const Score& other) const {
    if (cost != other.cost) return cost < other.cost;
    if (peak != other.peak) return peak < other.peak;
    if (disruptionFirst && disruption != other.disruption) return disruption < other.disruption;
    if (squares != other.squares) return squares < other.squares;
    return undesired != other.undesired ? undesired < other.undesired
                                        : disruption < other.disruption;
  }
};

[[nodiscard]] Score scoreOf(const Problem& problem, const Assignment& assignment);

/// A plan that was the best for a while, with the state of the search when it was found.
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
  // Each flag says that no plan which ties with the best on the higher levels beats it on this one.
  // An improvement on a higher level clears the flag.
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
