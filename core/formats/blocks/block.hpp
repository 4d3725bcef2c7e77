#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/grid.hpp"
#include "formats/table/table.hpp"

namespace firefly {

/// Where a cell is in the document. One that a reader made up has no grid.
struct Place {
  int grid = -1;
  int row = 0;
  int column = 0;
};

struct PlacedCell {
  std::string text;
  Place place;
};

using PlacedRow = std::vector<PlacedCell>;

/// A part of a document that can be read by itself. Whatever its shape was, it is now a list:
/// titles, headings, and one course a row.
struct Block {
  enum class Shape { List, Terms, Descriptions, Links };
  Shape shape = Shape::List;
  int grid = 0;  ///< Its first.
  Sheet list;
  std::vector<std::vector<Place>> places;  ///< Of each cell of the list.
  std::vector<int> lines;                  ///< Of each row, or 0 for one that was made up.

  void add(const PlacedRow& row, int line);
  void append(const Block& next);
  /// That of the first cell of a row that has one.
  [[nodiscard]] Place placeOfRow(std::size_t row) const;
};

/// One grid, with its place among the others.
struct GridView {
  const Grid& grid;
  int index = 0;

  [[nodiscard]] int height() const { return static_cast<int>(grid.rows.size()); }
  /// Up to the last cell that is not blank.
  [[nodiscard]] int width() const;
  /// Empty outside the grid.
  [[nodiscard]] const std::string& text(int row, int column) const;
  [[nodiscard]] PlacedCell cell(int row, int column) const;
  /// The cells of a row from column `first` up to `end`.
  [[nodiscard]] PlacedRow cells(int row, int first, int end) const;
  [[nodiscard]] int line(int row) const;
  /// An empty block that has the grid's name or captions as its titles.
  [[nodiscard]] Block startBlock(Block::Shape shape) const;
};

}  // namespace firefly
