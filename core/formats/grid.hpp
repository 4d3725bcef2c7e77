#pragma once

#include <string>
#include <vector>

namespace firefly {

// Rows and columns count from 0 here, and from 1 in messages.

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
};

}  // namespace firefly
