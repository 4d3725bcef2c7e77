#include "formats/blocks/block.hpp"

#include <algorithm>

#include "formats/cells/term_text.hpp"
#include "language/strings.hpp"

namespace firefly {

void Block::add(const PlacedRow& row, int line) {
  list.rows.emplace_back();
  places.emplace_back();
  for (const PlacedCell& cell : row) {
    list.rows.back().push_back(cell.text);
    places.back().push_back(cell.place);
  }
  lines.push_back(line);
}

void Block::append(const Block& next) {
  list.rows.insert(list.rows.end(), next.list.rows.begin(), next.list.rows.end());
  places.insert(places.end(), next.places.begin(), next.places.end());
  lines.insert(lines.end(), next.lines.begin(), next.lines.end());
}

Place Block::placeOfRow(std::size_t row) const {
  for (const Place& place : places[row]) {
    if (place.grid >= 0) return place;
  }
  return {};
}

int GridView::width() const {
  std::size_t width = 0;
  for (const Cells& cells : grid.rows) {
    for (std::size_t c = width; c < cells.size(); ++c) width = cells[c].empty() ? width : c + 1;
  }
  return static_cast<int>(width);
}

const std::string& GridView::text(int row, int column) const {
  static const Cells kNoCells;
  return Row{row >= 0 && row < height() ? &grid.rows[row] : &kNoCells}[column];
}

PlacedCell GridView::cell(int row, int column) const {
  return {text(row, column), {index, row, column}};
}

PlacedRow GridView::cells(int row, int first, int end) const {
  PlacedRow cells;
  end = std::min(end, static_cast<int>(grid.rows[row].size()));
  for (int column = first; column < end; ++column) cells.push_back(cell(row, column));
  return cells;
}

int GridView::line(int row) const { return row < grid.lines.size() ? grid.lines[row] : row + 1; }

Block GridView::startBlock(Block::Shape shape) const {
  Block block{shape, index};
  const std::vector<std::string_view> captions = split(grid.name, "\n");
  for (const std::string_view& caption : captions) {
    block.list.name = caption;
    const bool nearest = !grid.sheet && &caption == &captions.back();
    if (nearest || !termTitle(caption).empty()) block.add({{block.list.name}}, 0);
  }
  return block;
}

}  // namespace firefly
