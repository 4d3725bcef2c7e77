#pragma once

#include "formats/courses/course_list.hpp"
#include "formats/courses/term_rules.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

struct ListedCourses {
  Unresolved unresolved;
  LateRules lateRules;
};

/// The courses of a list, within a frame that has the settings of an export or of a degree plan.
[[nodiscard]] ListedCourses readCourses(CourseList list, Unresolved frame,
                                        const std::vector<Milli>& printedTotals, Report& report);

}  // namespace firefly
