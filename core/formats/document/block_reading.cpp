#include "formats/document/block_reading.hpp"

#include <algorithm>

#include "formats/table/column_roles.hpp"
#include "formats/table/roles.hpp"

namespace firefly {
namespace {

ColumnChoices columnChoices(const Block& block, const GridChoices& choices, Report& report) {
  ColumnChoices columns;
  for (const GridChoices::Column& choice : choices.columns) {
    const std::optional<Role> role = roleNamed(choice.role);
    if (!role) report.error("bad-setting", "No column role is called " + choice.role + ".");
    for (std::size_t r = 0; r < block.places.size() && role; ++r) {
      const std::vector<Place>& places = block.places[r];
      const auto found = std::find_if(places.begin(), places.end(), [&](const Place& place) {
        return place.grid >= 0 && place.grid == choice.grid && place.column == choice.column;
      });
      if (found == places.end() || places.size() < 2) continue;
      columns[static_cast<int>(found - places.begin())] = *role;
      break;
    }
  }
  return columns;
}

RowChoices rowChoices(const Block& block, const GridChoices& choices) {
  RowChoices rows;
  for (int r = 0; r < block.places.size() && !choices.rows.empty(); ++r) {
    const Place place = block.placeOfRow(r);
    for (const GridChoices::Row& choice : choices.rows) {
      if (choice.grid == place.grid && choice.row == place.row) rows[r] = choice.kind;
    }
  }
  return rows;
}

}  // namespace

bool BlockReading::listsCourses() const {
  const bool hasId = table.has(Role::Id) || (table.has(Role::Prefix) && table.has(Role::Number));
  const bool hasMore = list.has(Role::Credits) || list.hasPlan() ||
                       std::any_of(list.roles.begin(), list.roles.end(), namesCourses);
  return hasId && (hasMore || table.headingLine > 0);
}

bool BlockReading::listsLinks() const {
  return block->shape == Block::Shape::Links ||
         (block->shape == Block::Shape::List && list.hasRequisites() && !list.has(Role::Credits) &&
          !list.hasPlan());
}

std::string BlockReading::name() const {
  const auto first =
      std::find_if(block->lines.begin(), block->lines.end(), [](int line) { return line > 0; });
  const bool unnamed = block->list.name.empty() && first != block->lines.end();
  return unnamed ? "The table from row " + std::to_string(*first) : block->list.name;
}

BlockReading readBlock(const Block& block, const std::string& file, const GridChoices& choices,
                       const ReadOptions& options) {
  BlockReading reading{&block, file, {}, {}, {}, Report(options, file)};
  const RowChoices rows = rowChoices(block, choices);
  const ColumnChoices columns = columnChoices(block, choices, reading.report);
  reading.table = withRoles(findTable(block.list, block.lines, rows), columns, reading.report);
  reading.rows = sortRows(reading.table, block.list.rows.data(), rows);
  reading.list =
      listCourses(reading.table, reading.rows, block.shape != Block::Shape::List, reading.report);
  reading.list.byTerm = block.shape == Block::Shape::Terms;
  for (CourseRow& row : reading.list.rows) {
    for (RowCell& cell : row.cells)
      cell.fromCatalogue = cell.fromCatalogue || block.shape == Block::Shape::Descriptions;
  }
  return reading;
}

}  // namespace firefly
