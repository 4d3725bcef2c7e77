#pragma once

#include <vector>

#include "formats/document/selection.hpp"

namespace firefly {

/// What was made of every cell, column and row of each grid, and of each block.
/// `usedLines`, sorted, has the rows of supplements that were about a course of the degree.
[[nodiscard]] GridReading review(const std::vector<Grid>& grids,
                                 const std::vector<BlockReading>& blocks,
                                 const Selection& selection, const std::vector<int>& usedLines);

}  // namespace firefly
