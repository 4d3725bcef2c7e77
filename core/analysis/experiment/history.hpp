#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/experiment/observed_run.hpp"
#include "analysis/experiment/projection.hpp"

namespace firefly::experiment {

struct FireflyState {
  Snapshot plan;
  Spot spot;
  std::vector<int> toward;  ///< The brighter fireflies that it moved toward to get here, in order.
};

/// The swarm after an iteration.
struct Frame {
  std::vector<FireflyState> fireflies;
  double best = 0;  ///< So far: no firefly need hold it still.
  double mean = 0;
  std::int64_t evaluations = 0;
  std::optional<int> improved;  ///< The firefly that the local search made brighter.
};

/// A whole run of the paper's method, to play and to scrub along.
struct History {
  std::vector<std::vector<int>> rows;  ///< The courses of each row of a firefly's matrix.
  double lowerBound = 0;
  std::vector<Frame> frames;  ///< [0] is the starting swarm.
};

[[nodiscard]] History recordHistory(const Curriculum& curriculum, const Settings& settings);

}  // namespace firefly::experiment
