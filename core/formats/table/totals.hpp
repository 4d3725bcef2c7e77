#pragma once

#include <vector>

#include "formats/blocks/block.hpp"
#include "formats/read_grids.hpp"
#include "formats/table/row_kinds.hpp"

namespace firefly {

/// Each total that a block prints, beside the sum of the run of rows that it is for.
[[nodiscard]] std::vector<CheckedTotal> checkTotals(const Block& block, const Table& table,
                                                    const std::vector<SortedRow>& rows);

}  // namespace firefly
