#pragma once

#include <vector>

#include "formats/report.hpp"
#include "model/curriculum.hpp"

namespace firefly {

enum class Need { Before, NoLater, Together };

/// One step of a cycle: `course` needs `requisite`.
struct CycleStep {
  int course = 0;
  int requisite = 0;
  Need need = Need::Before;
};

/// How far the requisites alone let the courses be put in order.
struct Ordering {
  int terms = 0;  ///< The fewest that they need. Counting stops once it passes kMaxTerms.
  /// Requisites that cannot all hold, if there are any: each step's requisite is the next course.
  std::vector<CycleStep> cycle;
};

[[nodiscard]] Ordering orderCourses(const std::vector<Course>& courses);

/// Spells out each cycle of requisites and cuts it at its least likely link, which is the repair
/// on offer. `lines` has each course's line. Returns the fewest terms that the requisites need.
int breakCycles(std::vector<Course>& courses, const std::vector<int>& lines, Report& report);

}  // namespace firefly
