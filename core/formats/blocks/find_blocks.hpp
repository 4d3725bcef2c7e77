#pragma once

#include <vector>

#include "formats/blocks/block.hpp"
#include "formats/read_grids.hpp"
#include "formats/report.hpp"

namespace firefly {

/// False after a report of a grid with too many rows or columns.
[[nodiscard]] bool withinLimits(const std::vector<Grid>& grids, Report& report);

/// Empties the hidden rows that the user has not taken in.
void blankHiddenRows(std::vector<Grid>& grids, const GridChoices& choices);

/// The blocks of every grid, in order. Tables that go on from one another are one block.
[[nodiscard]] std::vector<Block> findBlocks(const std::vector<Grid>& grids);

}  // namespace firefly
