#pragma once

#include <map>
#include <string>
#include <vector>

#include "formats/read_grids.hpp"
#include "formats/table/table.hpp"

namespace firefly {

/// The kinds that the user gave rows, by their index in a sheet.
using RowChoices = std::map<int, RowKind>;

/// Finds the row of headings, if there is one, and the rows above and below it. Sets no roles.
/// `lines` has the line of each row, where that is not its number.
[[nodiscard]] Table findTable(const Sheet& sheet, const std::vector<int>& lines = {},
                              const RowChoices& choices = {});

/// How many different roles a row's cells would have as headings.
[[nodiscard]] int headingScore(const Cells& cells);

/// Whether a row plainly heads a table, wherever it stands.
[[nodiscard]] bool isHeadingRow(const Cells& cells);

/// The same for two rows of headings that differ only in the term that they name.
[[nodiscard]] std::string headingPattern(const Cells& cells);

}  // namespace firefly
