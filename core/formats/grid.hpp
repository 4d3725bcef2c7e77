#pragma once

#include <string>
#include <vector>

namespace firefly {

// Rows and columns count from 0 here, and from 1 in messages.

using Cells = std::vector<std::string>;

/// Where a cell is among the grids that are read.
struct Place {
  int grid = -1;
  int row = 0;
  int column = 0;

  [[nodiscard]] bool operator==(const Place&) const = default;
};

/// A worksheet or a CSV file to be written.
struct Sheet {
  std::string name;
  std::vector<Cells> rows;
};

struct Merge {
  int row = 0;
  int column = 0;
  int rows = 1;
  int columns = 1;
};

/// A cell whose text is not what its author meant.
struct FaultyCell {
  enum class Kind {
    Error,    ///< Its text is the error, such as "#REF!".
    Formula,  ///< With no saved value. Its text is the formula.
    Date,     ///< Its text is the date as year-month-day.
  };
  int row = 0;
  int column = 0;
  Kind kind = Kind::Error;
};

/// The cells of a sheet, a table or a run of paragraphs, whatever file they came from.
struct Grid {
  std::string file;
  std::string name;  ///< Of the sheet, or the headings above the table, a line each.
  /// Trimmed, and not all of one length. A merge has its text in its first cell only.
  std::vector<std::vector<std::string>> rows;
  std::vector<Merge> merges;
  std::vector<FaultyCell> faults;
  std::vector<int> hiddenRows;
  std::vector<int> hiddenColumns;
  bool hidden = false;
  bool sheet = false;      ///< Sheets are alternatives, where the tables of a page may add up.
  bool prose = false;      ///< Each row is one paragraph, heading or item of a list.
  std::vector<int> lines;  ///< The file's line of each row, where that is not its number.
  /// Where a file can be cut into grids in several ways, each way has a number from 1, and a
  /// reading takes the grids of one of them. Those with 0 belong to every way.
  int layout = 0;

  [[nodiscard]] int line(int row) const { return row < lines.size() ? lines[row] : row + 1; }
  /// Up to the last cell that is not blank.
  [[nodiscard]] int width() const {
    std::size_t width = 0;
    for (const Cells& cells : rows) {
      for (std::size_t c = width; c < cells.size(); ++c) width = cells[c].empty() ? width : c + 1;
    }
    return static_cast<int>(width);
  }
};

}  // namespace firefly
