#pragma once

#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

struct TermTotals {
  double credits = 0;
  double load = 0;  ///< Credits, or else workload or credits x difficulty.
  int courses = 0;
};

struct ProgramMeasures {
  std::vector<TermTotals> terms;
  double meanLoad = 0;     ///< Of the terms that are not light.
  double balanceCost = 0;  ///< This program's weighted part of the faculty cost.
};

/// The figures of a plan in the user's units, worked out from the curriculum alone.
struct Measures {
  std::vector<ProgramMeasures> programs;
  double peakLoad = 0;
  double sumOfSquares = 0;  ///< Of the terms that are not light.
  std::vector<int> undesiredCourses;
  double undesiredCost = 0;
  double facultyCost = 0;  ///< Every `balanceCost`, plus `undesiredCost`.
  std::vector<int> movedCourses;
  std::int64_t disruption = 0;
};

/// Works on invalid plans too: a course outside the terms adds no load.
[[nodiscard]] Measures measurePlan(const Curriculum& curriculum, const Plan& plan,
                                   const Goal& goal = {});

}  // namespace firefly
