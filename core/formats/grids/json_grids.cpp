#include "formats/grids/json_grids.hpp"

#include <algorithm>

#include "formats/grids/json_keys.hpp"
#include "formats/grids/json_records.hpp"
#include "formats/input_limits.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Texts = std::vector<std::string>;

constexpr std::size_t kMaxTables = 100;

/// Records with much the same keys.
struct RecordTable {
  Texts headings;
  std::vector<const JsonRecord*> records;

  [[nodiscard]] std::size_t columnOf(const std::string& heading) const {
    return std::find(headings.begin(), headings.end(), heading) - headings.begin();
  }

  [[nodiscard]] bool suits(const JsonRecord& record) const {
    std::size_t known = 0;
    for (std::size_t i = 0; i < record.ownCells; ++i) {
      known += static_cast<std::size_t>(columnOf(record.cells[i].first) < headings.size());
    }
    const JsonRecord& last = *records.back();
    if (record.section == last.section) return record.headed == last.headed && known > 0;
    // Terms and groups add up, but what stands beside "courses" is something else.
    if (meansCourses(record.section) || meansCourses(last.section)) return false;
    return known > 1 && known * 2 >= record.ownCells;
  }
};

void refusePast(std::size_t count, std::size_t limit, const char* what) {
  if (count <= limit) return;
  throw InputError("too-large", "There are too many " + std::string(what) + ": the limit is " +
                                    std::to_string(limit) + ".");
}

std::vector<RecordTable> tabulate(const std::vector<JsonRecord>& records) {
  std::vector<RecordTable> tables;
  for (const JsonRecord& record : records) {
    std::size_t t = 0;
    while (t < tables.size() && !tables[t].suits(record)) ++t;
    if (t == tables.size()) tables.emplace_back();
    refusePast(tables.size(), kMaxTables, "tables");
    RecordTable& table = tables[t];
    table.records.push_back(&record);
    for (const auto& [heading, text] : record.cells) {
      if (table.columnOf(heading) == table.headings.size()) table.headings.push_back(heading);
      refusePast(table.headings.size(), kMaxColumns, "columns");
    }
    refusePast(table.records.size(), kMaxRows, "rows");
    refusePast(table.records.size() * table.headings.size(), kMaxValues, "cells");
  }
  return tables;
}

/// Where a table has several groups, each opens with a row that names it, as in a spreadsheet.
Grid toGrid(const RecordTable& table) {
  const JsonRecord& first = *table.records.front();
  Grid grid;
  grid.name = first.section;
  const auto addRow = [&](Texts cells, int line) {
    grid.rows.push_back(std::move(cells));
    grid.lines.push_back(line);
  };
  if (first.headed) addRow(table.headings, first.line);
  const bool hasGroups =
      std::any_of(table.records.begin(), table.records.end(),
                  [&](const auto* record) { return record->group != first.group; });
  const std::string* group = nullptr;
  for (const JsonRecord* record : table.records) {
    if (hasGroups && (group == nullptr ? !record->group.empty() : *group != record->group)) {
      addRow({std::string(trim(record->group))}, record->line);
    }
    group = &record->group;
    Texts cells(table.headings.size());
    for (const auto& [heading, text] : record->cells) {
      std::string& cell = cells[table.columnOf(heading)];
      if (cell.empty()) cell = text;
    }
    addRow(std::move(cells), record->line);
  }
  return grid;
}

}  // namespace

std::vector<Grid> jsonGrids(std::string_view text) {
  Report report;
  const std::optional<JsonNode> root = parseJsonTree(text, report);
  if (!root || isCurriculumJson(*root)) return {};
  const std::vector<JsonRecord> records = findRecords(*root);
  std::vector<Grid> grids;
  for (const RecordTable& table : tabulate(records)) grids.push_back(toGrid(table));
  return grids;
}

}  // namespace firefly
