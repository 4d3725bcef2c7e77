#pragma once

#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Makes a group of each list of electives, each "A or B", and each pair of required courses that
/// exclude each other. Asks how much to take of a list that does not say.
void readElectives(const CourseList& list, const std::vector<int>& courseOfRow,
                   const std::vector<Milli>& printedTotals, Unresolved& unresolved, Report& report);

}  // namespace firefly
