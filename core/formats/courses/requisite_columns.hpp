#pragma once

#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Adds the requisites and exclusions of each row to its course, which `courseOfRow` gives.
/// Returns the year of standing that each course needs, or 0.
[[nodiscard]] std::vector<int> readRequisiteColumns(const CourseList& list,
                                                    const std::vector<int>& courseOfRow,
                                                    std::vector<UnresolvedCourse>& courses,
                                                    Report& report);

}  // namespace firefly
