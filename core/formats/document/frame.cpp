#include "formats/document/frame.hpp"

#include <algorithm>

#include "formats/json/read_json.hpp"
#include "formats/table/own_headings.hpp"
#include "formats/table/sections.hpp"

namespace firefly {
namespace {

bool looksLikeCourse(const Table& table, const Row& row) {
  return filledCells(*row.cells) > 2 && !idIn(table, row).empty() && creditsIn(table, row);
}

/// An export's settings are curriculum JSON without courses, cut into cells that Excel can hold.
Unresolved readSettings(const Table& table, Report& report) {
  const int column = table.column(Role::Settings);
  if (column < 0) return {};
  std::string json;
  int line = 0;
  for (const Row& row : table.body) {
    if (table.isDegreePlan() && opensOutcomes(row)) break;
    const std::string& cell = row[column];
    if (cell == table.headings[column]) continue;  // A later section's.
    if (json.empty()) line = row.line;
    json += cell;
  }
  if (json.empty()) return {};
  Report own;
  std::optional<Unresolved> settings = unresolvedFromJson(json, own, JsonContent::Settings);
  if (settings && !own.failed()) return std::move(*settings);
  report.repair("bad-settings",
                "The planner's settings are damaged. " + own.messages().front().text, line,
                {{}, "Read the courses without them"});
  return {};
}

/// Without the blank cells at either end.
Cells trimmed(Cells cells) {
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  const auto filled = [](const std::string& cell) { return !cell.empty(); };
  cells.erase(cells.begin(), std::find_if(cells.begin(), cells.end(), filled));
  return cells;
}

SheetLayout layoutOfDegreePlan(const Table& table) {
  SheetLayout sheet{{}, trimmed(table.headings)};
  for (const Row& title : table.titles) {
    const bool isTitle =
        title.line > 0 && !looksLikeCourse(table, title) && headingScore(*title.cells) < 3;
    if (isTitle) sheet.headerRows.push_back(trimmed(*title.cells));
  }
  for (auto row = std::find_if(table.body.begin(), table.body.end(), opensOutcomes);
       row != table.body.end(); ++row) {
    sheet.footerRows.push_back(trimmed(*row->cells));
  }
  return sheet;
}

}  // namespace

Unresolved readFrame(const BlockReading& block, Report& report) {
  const Table& table = block.table;
  Unresolved frame = readSettings(table, report);
  frame.format = table.isDegreePlan() ? "degree-plan" : "table";
  if (table.isDegreePlan()) {
    if (!table.has(Role::Settings)) frame.frame.name = table.titled("curriculum");
    frame.frame.sheet = layoutOfDegreePlan(table);
  }
  if (table.has(Role::Settings) || table.titled("degree plan") == kOwnPlanName)
    frame.plan.emplace();
  return frame;
}

bool checkBlock(const BlockReading& block, Report& report) {
  const Table& table = block.table;
  if (!block.listsCourses() && !(table.body.empty() && table.headingLine > 0)) {
    report.error("unknown-format",
                 "This does not look like a list of courses. Give one course a row, under headings "
                 "such as ID, Name, Credits and Prerequisites, or say what each column holds.",
                 table.headingLine);
    return false;
  }
  if (block.list.rows.empty()) {
    report.error("no-courses", "The file lists no courses.", table.headingLine);
    return false;
  }
  // Where the first section's headings are damaged, a later section's are taken for the table's.
  const auto likeCourse = [&](const Row& row) { return looksLikeCourse(table, row); };
  if (std::count_if(table.titles.begin(), table.titles.end(), likeCourse) > 1) {
    report.repair("rows-above-headings",
                  "This row looks like a course, but the headings come later, in row " +
                      std::to_string(table.headingLine) + ". Put the same headings above it.",
                  std::find_if(table.titles.begin(), table.titles.end(), likeCourse)->line,
                  {{}, "Leave out the rows above the headings"});
  }
  return true;
}

}  // namespace firefly
