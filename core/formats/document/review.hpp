#pragma once

// Tells the user what was made of a document, cell by cell and term by term.

#include <string>
#include <vector>

#include "formats/document/search.hpp"

namespace firefly {

/// What the user knows a block by: its sheet or caption, or else its first row.
[[nodiscard]] std::string nameOf(const Block& block, const std::vector<Grid>& grids);

/// What was made of every cell, column, row and block. There may be no `reading`.
[[nodiscard]] GridReading review(const std::vector<Grid>& grids, const ReadingSearch& search,
                                 const WholeReading* reading);

/// The terms of a reading with their credits, beside the totals that the document prints.
[[nodiscard]] OfferedReading summarise(const WholeReading& reading);

/// Reports the blocks that were added and left out, the cells that were used though faulty or
/// hidden, and those that look like courses or terms and were not used.
void reportCells(const TypedDocument& document, const std::vector<Grid>& grids,
                 const ReadingSearch& search, const WholeReading& reading,
                 const GridReading& review, const GridChoices& choices, Report& report);

}  // namespace firefly
