#include <set>

#include "formats/blocks/shapes.hpp"
#include "formats/cells/cell_values.hpp"
#include "language/fold.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

constexpr int kMostTitleRows = 5;

/// Whether most courses down `column` are also across `top`.
bool sameAcrossAndDown(const GridView& view, int top, int column) {
  std::set<std::string> across;
  for (const PlacedCell& cell : view.cells(top, column + 1, view.width())) {
    if (!meansNothing(cell.text)) across.insert(foldCode(cell.text));
  }
  int down = 0;
  int both = 0;
  for (int row = top + 1; row < view.height(); ++row) {
    down += static_cast<int>(!view.text(row, column).empty());
    both += static_cast<int>(across.erase(foldCode(view.text(row, column))));
  }
  return both > 1 && both * 3 >= down * 2 && across.size() * 2 <= both;
}

Block linksIn(const GridView& view, int top, int column) {
  PlacedRow marks;
  int below = 0;
  const int width = view.width();
  for (int row = top + 1; row < view.height(); ++row) {
    for (const PlacedCell& cell : view.cells(row, column + 1, width)) {
      if (parseYesNo(cell.text) == false || view.text(top, cell.place.column).empty()) continue;
      marks.push_back(cell);
      below += row - top > cell.place.column - column ? 1 : -1;
    }
  }
  Block block = view.startBlock(Block::Shape::Links);
  block.add({{"Code"}, {"Prerequisites"}, {"Corequisites"}}, 0);
  for (const PlacedCell& mark : marks) {
    // Courses are listed roughly in order, so it is the later one that needs the earlier.
    PlacedCell course = view.cell(mark.place.row, column);
    PlacedCell needed = view.cell(top, mark.place.column);
    if (below < 0) std::swap(course, needed);
    if (course.text.empty() || foldCode(course.text) == foldCode(needed.text)) continue;
    const std::string word = foldWords(mark.text);
    const bool with = word == "c" || word == "co" || has(word, language::Meaning::Concurrent);
    PlacedRow link{course, {}, {}};
    link[with ? 2 : 1] = {needed.text, mark.place};
    block.add(link, view.line(mark.place.row));
  }
  return block;
}

}  // namespace

std::optional<Block> readMatrix(const GridView& view) {
  for (int top = 0; top < kMostTitleRows && top < view.height(); ++top) {
    for (int column = 0; column < 2; ++column) {
      if (sameAcrossAndDown(view, top, column)) return linksIn(view, top, column);
    }
  }
  return std::nullopt;
}

}  // namespace firefly
