#pragma once

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The course in a row, but for its terms, its programs and the courses that it names.
[[nodiscard]] UnresolvedCourse readCourseCells(const CourseList& list, const CourseRow& row,
                                               Report& report);

}  // namespace firefly
