#pragma once

#include <vector>

#include "formats/document/block_reading.hpp"

namespace firefly {

/// The blocks that make the degree, by index.
struct Selection {
  int main = -1;
  std::vector<int> more;         ///< Further lists of its courses, which only the user can add.
  std::vector<int> supplements;  ///< Links or descriptions for its courses.

  [[nodiscard]] bool has(int block) const;
};

[[nodiscard]] Selection selectBlocks(const std::vector<BlockReading>& blocks,
                                     const std::vector<Grid>& grids, const GridChoices& choices);

/// Warns of the blocks of courses that are not read.
void reportOtherBlocks(const std::vector<BlockReading>& blocks, const std::vector<Grid>& grids,
                       const Selection& selection, Report& report);

}  // namespace firefly
