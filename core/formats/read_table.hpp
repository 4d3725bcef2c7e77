#pragma once

#include <optional>
#include <vector>

#include "formats/report.hpp"
#include "formats/table/table.hpp"

namespace firefly {

/// What was understood of one column, for the user to confirm or correct.
struct ColumnReading {
  std::string heading;
  Role role = Role::Ignore;
  Cells samples;
};

struct TableReading {
  Reading reading;
  bool hasHeader = false;
  std::vector<ColumnReading> columns;
};

/// `readGrids` for plain sheets. Of `report`, only the options and the file's name count.
[[nodiscard]] TableReading readTable(const std::vector<Sheet>& sheets,
                                     const ColumnChoices& choices = {}, Report report = Report());

/// The table of the sheet with the best headings, with roles. Reports a sheet past the limits, and
/// then returns nothing.
[[nodiscard]] std::optional<Table> chooseTable(const std::vector<Sheet>& sheets,
                                               const ColumnChoices& choices, Report& report);

}  // namespace firefly
