#pragma once

#include <string>
#include <vector>

#include "analysis/explanation/conflict.hpp"
#include "analysis/trials.hpp"

namespace firefly {

/// A change that was verified by solving with it.
struct Remedy {
  std::string text;
  Scenario scenario;
  double peakLoad;  ///< Of the best plan that a short search found after the change.
};

/// Each of them alone allows a plan with a peak below `peak`. Any single change that does so has to
/// touch `conflict`, or the number of terms. Where none does, one remedy makes several changes.
[[nodiscard]] std::vector<Remedy> findRemedies(const Scenario& scenario,
                                               const std::vector<Rule>& conflict, double peak,
                                               Trials& trials);

}  // namespace firefly
