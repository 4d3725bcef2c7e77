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
  double facultyCost = 0;         ///< Every `balanceCost`, plus `undesiredCost`.
  std::vector<int> movedCourses;  ///< With the electives that are swapped for others.
  std::int64_t disruption = 0;
  std::vector<int> seasonChanges;  ///< The moved courses, placeholders apart, that change season.
};

/// What dropping one of today's electives for another adds to the disruption.
inline constexpr int kDisruptionOfSwap = 3;

/// The electives of the current plan that are not `kept`, while a course of their group that is new
/// to the plan is `taken`. Both lists are by course.
[[nodiscard]] std::vector<int> swappedElectives(const Curriculum& curriculum,
                                                const std::vector<bool>& kept,
                                                const std::vector<bool>& taken);
/// The electives that `plan` swaps for others.
[[nodiscard]] std::vector<int> swappedElectives(const Curriculum& curriculum, const Plan& plan);

/// Credits in thousandths, rounded up, since a term's share of a long course may not be exact.
[[nodiscard]] Milli roundedUp(double credits);

/// Works on invalid plans too: a course outside the terms adds no load.
[[nodiscard]] Measures measurePlan(const Curriculum& curriculum, const Plan& plan,
                                   const Goal& goal = {});

}  // namespace firefly
