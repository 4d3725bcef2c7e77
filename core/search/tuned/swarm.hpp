#pragma once

#include <vector>

#include "proof/level.hpp"
#include "search/search.hpp"
#include "search/tuned/annealer.hpp"

namespace firefly::tuned {

using proof::Level;

/// Fireflies that improve one level of the objective. Each is a term for every unit. In its turn
/// it copies part of a brighter one, then searches locally from there.
class Swarm {
 public:
  Swarm(const Problem& problem, Level level, std::uint64_t seed, bool attraction);

  /// Gives the next firefly its turn, and says whether that completed an iteration.
  bool flyNext(Progress& progress);
  [[nodiscard]] double meanPeak() const;

 private:
  struct Firefly {
    Assignment terms;
    Tally tally;
    int peak = 0;
    int target = 0;  ///< The target peak that `tally` was taken against.
  };

  [[nodiscard]] int target(const Progress& progress) const;
  void hatch(const Progress& progress);
  void takeOff(Firefly& firefly, const Progress& progress);
  const Firefly* pickBrighter(const Firefly& firefly);
  void fly(Progress& progress);
  void land(Firefly& firefly, int target);
  void endIteration(const Progress& progress);

  const Problem& problem_;
  Level level_;
  bool attraction_;
  Annealer annealer_;
  std::vector<Firefly> fireflies_;
  int turn_ = 0;
  int flightLength_;
  Climate climate_;
  double hottest_;
  double coldest_;
};

}  // namespace firefly::tuned
