#pragma once

#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The list with one track only, if the user picked one. Otherwise each track is a program.
[[nodiscard]] CourseList withTrackPicked(CourseList list, Report& report);

/// Puts each row's course, which `courseOfRow` gives, in the programs that the row names.
void readProgramColumn(const CourseList& list, const std::vector<int>& courseOfRow,
                       Unresolved& unresolved, Report& report);

/// The names in a cell of an export, which quotes them as it does ids.
[[nodiscard]] Cells exportedNames(const std::string& cell);

}  // namespace firefly
