#pragma once

#include <vector>

#include "formats/resolve/unresolved.hpp"
#include "formats/table/course_rows.hpp"

namespace firefly {

/// Adds the requisites in each row to its course, which `courseOfRow` gives.
void readRequisiteColumns(const Table& table, const std::vector<CourseRow>& rows,
                          const std::vector<int>& courseOfRow, Unresolved& draft, Report& report);

}  // namespace firefly
