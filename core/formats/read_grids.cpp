#include "formats/read_grids.hpp"

#include <algorithm>

#include "formats/read_table.hpp"

namespace firefly {

std::vector<std::string_view> columnRoles() { return {kRoleNames.begin(), kRoleNames.end()}; }

bool areOneDegree(const std::vector<Grid>& grids) {
  return std::all_of(grids.begin(), grids.end(),
                     [&](const Grid& grid) { return grid.file == grids.front().file; });
}

GridReading readGrids(std::vector<Grid> grids, const GridChoices& choices,
                      const ReadOptions& options) {
  std::vector<Sheet> sheets;
  for (Grid& grid : grids) sheets.push_back({grid.name, std::move(grid.rows)});
  ColumnChoices columns;
  for (const GridChoices::Column& choice : choices.columns) {
    const auto* name = std::find(kRoleNames.begin(), kRoleNames.end(), choice.role);
    if (name != kRoleNames.end()) columns[choice.column] = Role(name - kRoleNames.begin());
  }
  const Report report(options, grids.empty() ? "" : grids.front().file);
  return {readTable(sheets, columns, report).reading, std::vector<GridReview>(grids.size())};
}

}  // namespace firefly
