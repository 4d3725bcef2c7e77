#include "formats/read_table.hpp"

#include "formats/blocks/find_blocks.hpp"
#include "formats/table/column_roles.hpp"
#include "formats/table/heading_row.hpp"
#include "formats/table/roles.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kSamples = 3;

std::vector<Grid> gridsOf(const std::vector<Sheet>& sheets, const std::string& file) {
  std::vector<Grid> grids;
  for (const Sheet& sheet : sheets) {
    grids.push_back({file, sheet.name, sheet.rows});
    grids.back().sheet = true;
  }
  return grids;
}

std::vector<ColumnReading> describeColumns(const Sheet& sheet, const GridReview& review,
                                           int headingRow) {
  std::vector<ColumnReading> columns;
  for (int c = 0; c < review.columns.size(); ++c) {
    const std::string heading = headingRow < 0 ? "" : Row{&sheet.rows[headingRow]}[c];
    ColumnReading column{heading.empty() ? "Column " + std::to_string(c + 1) : abridged(heading),
                         shownRole(*roleNamed(review.columns[c]))};
    for (int r = headingRow + 1; r < sheet.rows.size() && column.samples.size() < kSamples; ++r) {
      if (const std::string& cell = Row{&sheet.rows[r]}[c]; !cell.empty())
        column.samples.push_back(abridged(cell));
    }
    columns.push_back(std::move(column));
  }
  return columns;
}

}  // namespace

TableReading readTable(const std::vector<Sheet>& sheets, const ColumnChoices& choices,
                       Report report) {
  GridChoices chosen;
  for (const auto& [column, role] : choices)
    chosen.columns.push_back({-1, column, std::string(roleName(role))});
  GridReading read = readGrids(gridsOf(sheets, report.switchFile({})), chosen, report.options());
  if (read.mainGrid < 0) return {std::move(read.reading)};
  return {std::move(read.reading), read.headingRow >= 0,
          describeColumns(sheets[read.mainGrid], read.grids[read.mainGrid], read.headingRow)};
}

std::optional<Table> chooseTable(const std::vector<Sheet>& sheets, const ColumnChoices& choices,
                                 Report& report) {
  if (!withinLimits(gridsOf(sheets, {}), report)) return std::nullopt;
  std::optional<Table> best;
  int bestScore = -1;
  for (const Sheet& sheet : sheets) {
    Table table = findTable(sheet);
    const int score = table.body.empty() ? 0 : 1 + headingScore(table.headings);
    if (table.width() == 0 || score <= bestScore) continue;
    best = std::move(table);
    bestScore = score;
  }
  if (!best) report.error("empty-file", "The file is empty.");
  return best ? std::optional(withRoles(std::move(*best), choices, report)) : std::nullopt;
}

}  // namespace firefly
