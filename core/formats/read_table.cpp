#include "formats/read_table.hpp"

#include <algorithm>

#include "formats/resolve/resolve.hpp"
#include "formats/table/layout.hpp"
#include "formats/table/table_draft.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kSamples = 3;

std::vector<ColumnReading> describeColumns(const Table& table) {
  std::vector<ColumnReading> columns;
  for (int c = 0; c < table.width(); ++c) {
    Cells samples;
    for (auto row = table.body.begin(); row != table.body.end() && samples.size() < kSamples;
         ++row) {
      if (!(*row)[c].empty()) samples.push_back(abridged((*row)[c]));
    }
    columns.push_back({abridged(table.label(c)), shownRole(table.roles[c]), std::move(samples)});
  }
  return columns;
}

bool withinLimits(const Sheet& sheet, Report& report) {
  std::size_t rows = 0;
  for (const Cells& cells : sheet.rows) {
    rows += static_cast<std::size_t>(filledCells(cells) > 0);
    const auto filled = [](const std::string& cell) { return !cell.empty(); };
    if (cells.size() > kMaxColumns &&
        std::any_of(cells.begin() + kMaxColumns, cells.end(), filled)) {
      report.tooMany(kMaxColumns, "column");
      return false;
    }
  }
  if (rows > kMaxRows) report.tooMany(kMaxRows, "row");
  return rows <= kMaxRows;
}

}  // namespace

std::optional<Table> chooseTable(const std::vector<Sheet>& sheets, const ColumnChoices& choices,
                                 Report& report) {
  Table best;
  std::string bestName;
  Cells others;
  int bestScore = -1;
  for (const Sheet& sheet : sheets) {
    if (!withinLimits(sheet, report)) return std::nullopt;
    Table table = findTable(sheet);
    if (table.width() == 0) continue;
    others.push_back(inQuotes(sheet.name));
    const int score = table.body.empty() ? 0 : 1 + headingScore(table.headings);
    if (score <= bestScore) continue;
    best = std::move(table);
    bestName = others.back();
    bestScore = score;
  }
  if (others.empty()) {
    report.error("empty-file", "The file is empty.");
    return std::nullopt;
  }
  assignRoles(best, choices, report);
  others.erase(std::find(others.begin(), others.end(), bestName));
  if (!others.empty() && !best.has(Role::Settings)) {
    report.notice("other-sheets", "Read the sheet " + bestName + ", and not " +
                                      listed(others, "or") +
                                      ". To plan another, save it as a file of its own.");
  }
  return best;
}

TableReading readTable(const std::vector<Sheet>& sheets, const ColumnChoices& choices,
                       Report report) {
  const std::optional<Table> table = chooseTable(sheets, choices, report);
  if (!table) return {failedReading("table", report)};
  std::optional<Unresolved> draft = draftFromTable(*table, report);
  return {draft ? resolve(std::move(*draft), report) : failedReading("table", report),
          table->headingLine > 0, describeColumns(*table)};
}

}  // namespace firefly
