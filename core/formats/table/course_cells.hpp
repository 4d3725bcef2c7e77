#pragma once

#include "formats/resolve/unresolved.hpp"
#include "formats/table/course_rows.hpp"

namespace firefly {

/// The course in a row, but for its terms, requisites and programs.
[[nodiscard]] UnresolvedCourse readCourseCells(const Table& table, const Row& row, Report& report);

}  // namespace firefly
