#include "formats/table/table.hpp"

#include <algorithm>

#include "language/fold.hpp"

namespace firefly {

const std::string& Row::operator[](int column) const {
  static const std::string kBlank;
  return column >= 0 && column < cells->size() ? (*cells)[column] : kBlank;
}

int Table::column(Role role) const {
  const auto found = std::find(roles.begin(), roles.end(), role);
  return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

std::string Table::label(int column) const {
  return headings[column].empty() ? "Column " + std::to_string(column + 1) : headings[column];
}

std::string Table::titled(std::string_view title) const {
  for (const Row& row : titles) {
    for (int c = 0; c < row.cells->size(); ++c) {
      if (foldWords(row[c]) == title) return row[c + 1];
      if (!row[c].empty()) break;
    }
  }
  return {};
}

bool Table::isDegreePlan() const {
  const auto isHeading = [&](std::string_view folded) {
    return std::any_of(headings.begin(), headings.end(), [&](const std::string& heading) {
      return !heading.empty() && (heading[0] | 0x20) == folded[0] &&
             heading.size() <= folded.size() + 2 && foldCode(heading) == folded;
    });
  };
  return isHeading("courseid") && isHeading("coursename") && isHeading("prefix");
}

int filledCells(const Cells& cells) {
  return static_cast<int>(cells.size() - std::count(cells.begin(), cells.end(), std::string()));
}

const std::string& firstFilled(const Row& row) {
  int column = 0;
  while (column < row.cells->size() && row[column].empty()) ++column;
  return row[column];
}

}  // namespace firefly
