#pragma once

#include <string>
#include <vector>

#include "search/run.hpp"

namespace firefly::experiment {

/// An argument that no plan has a peak below `bound`.
struct BoundStep {
  double bound = 0;
  std::string text;
};

/// The best plan that the tuned method finds, and why none is better.
struct PeakProof {
  Result result;
  /// By rising bound, from the simplest argument on. Empty without a plan.
  std::vector<BoundStep> steps;
};

[[nodiscard]] PeakProof provePeak(const Curriculum& curriculum);

}  // namespace firefly::experiment
