#pragma once

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The course in a row, but for its terms, its programs and the courses that it names.
[[nodiscard]] UnresolvedCourse readCourseCells(const CourseList& list, const CourseRow& row,
                                               Report& report);

/// Settles the numbers that only their column can explain. "1,200" and "1.200" become 1200 or 1.2,
/// whichever is nearer to the others. Credits lose their brackets where none are without.
[[nodiscard]] CourseList withNumbersSettled(CourseList list, Report& report);

/// Where other courses have a workload, one without gets as much for each credit as they usually
/// have. Its bare credits would be in another unit.
void scaleBlankWorkloads(std::vector<UnresolvedCourse>& courses, Report& report);

/// Warns where so many courses lack credits that the reading may be wrong, or all are completed.
void reportSuspectCells(const CourseList& list, Report& report);

}  // namespace firefly
