#pragma once

#include <string_view>
#include <vector>

#include "formats/grid.hpp"
#include "formats/reading.hpp"

namespace firefly {

// Each gives a reading with a plan for `curriculum`, or with errors, and never a curriculum.

/// From a result, an export, or an object that gives each course's term.
[[nodiscard]] Reading readPlanJson(const Curriculum& curriculum, std::string_view text);

/// From any document that `readGrids` finds terms in, or from two bare columns of ids and terms.
[[nodiscard]] Reading readPlanGrids(const Curriculum& curriculum, const std::vector<Grid>& grids);

}  // namespace firefly
