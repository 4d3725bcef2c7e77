#pragma once

#include <vector>

#include "model/problem.hpp"

namespace firefly::experiment {

struct Spot {
  double x = 0;
  double y = 0;
};

/// The distance between the 0/1 matrices of two plans.
[[nodiscard]] double planDistance(const Assignment& first, const Assignment& second);

/// Spots in the plane, centred on the origin, whose distances are as close as may be to those
/// between the plans. Starting from the spots of the iteration before keeps the picture steady;
/// give none for the first.
[[nodiscard]] std::vector<Spot> projectPlans(const std::vector<Assignment>& plans,
                                             std::vector<Spot> spots = {});

}  // namespace firefly::experiment
