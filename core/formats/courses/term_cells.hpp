#pragma once

#include <vector>

#include "formats/cells/term_text.hpp"
#include "formats/courses/course_list.hpp"

namespace firefly {

/// The term of each row, with its year. Whether the 2 in "2-1", "Fall 2" or "Summer 2" is a year
/// is settled by the other rows.
[[nodiscard]] std::vector<TermText> parseTermCells(const std::vector<CourseRow>& rows);

}  // namespace firefly
