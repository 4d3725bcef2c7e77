#pragma once

#include <vector>

#include "formats/resolve/unresolved.hpp"
#include "formats/table/course_rows.hpp"

namespace firefly {

/// Reads the current, offered, undesired and pinned terms. `draft` has a course for each row.
void readTermColumns(const Table& table, const std::vector<CourseRow>& rows, Unresolved& draft,
                     Report& report);

}  // namespace firefly
