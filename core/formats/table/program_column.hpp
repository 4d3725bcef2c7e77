#pragma once

#include <vector>

#include "formats/resolve/unresolved.hpp"
#include "formats/table/course_rows.hpp"

namespace firefly {

/// Puts each row's course, which `courseOfRow` gives, in the programs that the row names.
void readProgramColumn(const Table& table, const std::vector<CourseRow>& rows,
                       const std::vector<int>& courseOfRow, Unresolved& draft, Report& report);

}  // namespace firefly
