#pragma once

#include <memory>
#include <vector>

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {

/// One cooling of part of a plan.
struct Cooling {
  double heat;         ///< At 0 it only descends, and at 1 it forgets the starting plan.
  double sweeps;       ///< How many moves are tried for each unit in focus.
  int held = kNoUnit;  ///< A unit that may not move.
};

/// Simulated annealing, in slices. Links always hold. Other rules carry a penalty that rises while
/// they stay broken. While ties are being broken, the weight of `Costs::first` adapts in the same
/// way.
class Annealer {
 public:
  /// `problem` and `costs` must outlive it.
  Annealer(const Problem& problem, const Costs& costs, NeighbourhoodMaker makeNeighbourhood);

  /// Moves start from the units in `focus`, and may reach any other.
  void start(const Assignment& plan, std::vector<int> focus, const Cooling& cooling);
  /// Works for a slice, or until the best plan beats `record`. Says whether the cooling is over.
  bool advance(const Value& record, Random& random, Progress& progress);
  /// Goes on under a new `Costs::peakCap`.
  void recount();

  /// The best plan of this cooling.
  [[nodiscard]] const Assignment& best() const { return best_; }
  [[nodiscard]] const Value& bestValue() const { return bestValue_; }
  [[nodiscard]] Penalties penaltiesAt(double strictness) const;
  [[nodiscard]] Neighbourhood& neighbourhood() { return *neighbourhood_; }
  /// Free for other uses between coolings.
  [[nodiscard]] Placement& placement() { return placement_; }

 private:
  void endStep();
  void tryGroupMove(double temperature, Random& random, Progress& progress);
  void setPenalties();
  void keep();
  [[nodiscard]] bool breaksTies() const { return !costs_.second.empty(); }

  const Problem& problem_;
  const Costs& costs_;
  Placement placement_;
  std::unique_ptr<Neighbourhood> neighbourhood_;
  Tuning tuning_;
  double typicalLoad_;
  double lightTermGain_;
  double strictness_ = 1;  ///< Multiplies the penalties.
  Penalties penalties_;
  Cost leastFirst_ = kNoCost;  ///< Of any valid plan met.

  std::vector<int> focus_;
  std::vector<int> tied_;  ///< The units in focus that a side constraint ties to others.
  int held_ = kNoUnit;
  double temperature_ = 0;
  double coolingRatio_ = 1;
  int stepsLeft_ = 0;
  double triesPerStep_ = 0;
  double triesLeft_ = 0;
  double groupTriesLeft_ = 0;
  Assignment best_;
  Value bestValue_;
};

}  // namespace firefly::tuned
