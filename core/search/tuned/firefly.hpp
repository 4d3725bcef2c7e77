#pragma once

#include <vector>

#include "search/tuned/placement.hpp"

namespace firefly::tuned {

/// A plan that keeps its links, and how bright it is, as a whole and unit by unit.
struct Firefly {
  Firefly() = default;
  Firefly(const Problem& problem, const Costs& costs, const Placement& placement,
          const Penalties& penalties);

  /// The part of its energy that lies with these units. The lower, the brighter it is there.
  [[nodiscard]] double energyIn(const std::vector<int>& units) const;

  Assignment plan;
  Value value;
  int peak = 0;
  std::vector<float> energies;  ///< By unit: its own price, and an equal part of its programs'.
  int idleFlights = 0;          ///< Since it last grew brighter.
};

}  // namespace firefly::tuned
