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

/// Each remedy alone allows a plan with a peak below `peak`. Any single change that does so must
/// alter a rule of `conflict` or the number of terms. If no single change is enough, one remedy
/// combines several.
[[nodiscard]] std::vector<Remedy> findRemedies(const Scenario& scenario,
                                               const std::vector<Rule>& conflict, double peak,
                                               Trials& trials);

}  // namespace firefly
