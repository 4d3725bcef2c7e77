#pragma once

#include <vector>

#include "formats/read_grids.hpp"
#include "formats/report.hpp"

namespace firefly {

/// Reports the cells that were used though faulty or hidden, and those that look like courses and
/// were not used.
void reportCells(const std::vector<Grid>& grids, const GridReading& reading,
                 const GridChoices& choices, Report& report);

/// Says whether the printed totals agree with ours.
void reportTotals(const std::vector<Grid>& grids, const GridReading& reading, Report& report);

}  // namespace firefly
