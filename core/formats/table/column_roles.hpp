#pragma once

#include "formats/report.hpp"
#include "formats/table/table.hpp"

namespace firefly {

/// The table with a role for each column: the user's choice, else by its heading, else by its
/// cells. Warns of a column that looks like a rule and gets none.
[[nodiscard]] Table withRoles(Table table, const ColumnChoices& choices, Report& report);

}  // namespace firefly
