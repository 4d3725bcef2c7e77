#pragma once

#include <string>
#include <vector>

#include "model/checker.hpp"
#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

/// What moving one course to one term would do, with the rest of the plan as it is.
struct MoveOutcome {
  int term;
  std::vector<std::string> reasons;  ///< The rules that the course would break there.
  std::vector<double> loads;         ///< The term's load in each program, with the course in it.
};

struct WindowEnd {
  int term;
  std::string reason;
};

/// Another elective in the place of a planned one.
struct ElectiveOption {
  int course;
  Plan plan;                         ///< With the exchange made, labs included.
  std::vector<std::string> reasons;  ///< The rules that this would break. None if it fits.
};

struct CourseInsight {
  std::vector<MoveOutcome> placements;
  std::vector<int> needs;  ///< However indirectly, and with every option of an either-or.
  std::vector<int> unlocks;
  WindowEnd earliest;  ///< What requisites, pins and offered terms allow in any plan.
  WindowEnd latest;
  std::vector<ElectiveOption> options;
};

/// Whether no violation in `before` has the same rule, courses, term and program.
[[nodiscard]] bool isNew(const Violation& violation, const std::vector<Violation>& before);

/// `plan` has a term for each course, and need not be valid.
[[nodiscard]] CourseInsight inspectCourse(const Curriculum& curriculum, const Plan& plan,
                                          int course, const Goal& goal = {});

}  // namespace firefly
