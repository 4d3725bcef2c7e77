#pragma once

#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The list without the failed attempts at courses that it has again.
[[nodiscard]] CourseList withoutFailedAttempts(CourseList list, Report& report);

/// Leaves one course where several rows list it, numbers a placeholder or a course that is taken
/// again, and returns the course of each row.
[[nodiscard]] std::vector<int> mergeRepeatedRows(const CourseList& list,
                                                 std::vector<UnresolvedCourse>& courses,
                                                 Report& report);

}  // namespace firefly
