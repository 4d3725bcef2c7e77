#pragma once

#include <optional>
#include <vector>

#include "search/tuned/annealer.hpp"
#include "search/tuned/placement.hpp"

namespace firefly::tuned {

/// A firefly: a plan that keeps its links, with its brightness as a whole and unit by unit.
struct SwarmMember {
  SwarmMember() = default;
  SwarmMember(const Problem& problem, const Costs& costs, const Placement& placement,
              const Penalties& penalties);

  /// The part of its energy that lies with these units. The lower, the brighter it is there.
  [[nodiscard]] double energyIn(const std::vector<int>& units) const;

  Assignment plan;
  Value value;
  int peak = 0;
  std::vector<float> energies;  ///< By unit: its own price, and an equal part of its programs'.
  int idleFlights = 0;          ///< Since it last grew brighter.
};

/// The discrete firefly algorithm, with annealing as its local search. Brightness is compared
/// region by region, so even the best plan learns from the others wherever they beat it.
class Swarm {
 public:
  /// `problem` and `costs` must outlive the swarm.
  Swarm(const Problem& problem, const Costs& costs, NeighbourhoodMaker makeNeighbourhood,
        std::uint64_t seed, bool attraction);

  /// Flies for a slice, or until it meets a plan that beats `record`. Says whether a flight ended.
  bool advance(const Value& record, Progress& progress);
  /// The next firefly starts from this plan, which keeps links and allowed terms.
  void adopt(const Assignment& plan);
  /// Goes on under a new `Costs::peakCap`.
  void recount();

  /// Holds the best plan of the latest flight.
  [[nodiscard]] const Annealer& annealer() const { return annealer_; }
  [[nodiscard]] const std::vector<SwarmMember>& fireflies() const { return fireflies_; }
  [[nodiscard]] double meanPeak() const;
  /// Whether the latest flight was the last of an iteration, in which each firefly flies once.
  [[nodiscard]] bool endsIteration() const { return turn_ + 1 >= fireflies_.size(); }

 private:
  [[nodiscard]] bool passTurn();
  void startAnew(Progress& progress);
  [[nodiscard]] bool moveTowardBrighter();
  void moveAtRandom();
  void keepUnlessDimmer();
  [[nodiscard]] SwarmMember judged(const Assignment& plan);
  [[nodiscard]] int anyUnit() { return random_.below(problem_.size()); }

  const Problem& problem_;
  const Costs& costs_;
  Random random_;
  bool attraction_;
  Annealer annealer_;
  Neighbourhood& neighbourhood_;
  Tuning tuning_;

  std::vector<SwarmMember> fireflies_;
  std::optional<Assignment> adopted_;
  int turn_ = 0;
  bool flying_ = false;
  bool isNew_ = false;  ///< The firefly whose turn it is.
  bool firstFlight_ = true;
  bool stale_ = false;  ///< The fireflies were judged under another cap.
  double sweeps_;
};

}  // namespace firefly::tuned
