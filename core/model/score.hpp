#pragma once

#include <algorithm>
#include <vector>

#include "model/problem.hpp"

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

/// An assignment's value, level by level. Lower is better, and a level that the objective lacks is
/// 0.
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

}  // namespace firefly
