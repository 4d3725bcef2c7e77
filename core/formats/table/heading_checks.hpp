#pragma once

#include <vector>

#include "formats/table/column_profile.hpp"
#include "formats/table/headings.hpp"

namespace firefly {

/// What each heading says, unless the cells below it speak against that.
[[nodiscard]] std::vector<HeadingGuess> checkHeadings(const Table& table,
                                                      const std::vector<ColumnProfile>& profiles);

}  // namespace firefly
