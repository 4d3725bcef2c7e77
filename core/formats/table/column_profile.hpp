#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "formats/table/table.hpp"

namespace firefly {

/// What the cells of a column are like, from a sample of its rows.
struct ColumnProfile {
  int rows = 0;
  int filled = 0;  ///< Cells that are not blank and do not say "none".
  int numbers = 0;
  int zeros = 0;
  int withDigits = 0;
  int codes = 0;       ///< Cells that open with a catalogue code.
  int years = 0;       ///< Such as "1 year".
  int termNames = 0;   ///< Such as "Semester 2" or "Fall".
  int answers = 0;     ///< Such as "yes" or "passed".
  int falls = 0;       ///< Numbers below the one above them.
  int steps = 0;       ///< Numbers that are 1 more than the one above them.
  int laterTerms = 0;  ///< Such as "2nd semester" or "Term 3", but not "2 semesters".
  int letters = 0;
  double least = 0;
  double most = 0;
  std::set<std::string> values;     ///< Folded.
  std::set<std::string> aliases;    ///< The folded codes within longer cells.
  std::vector<std::string> pieces;  ///< The folded items of the cells, read as lists.

  [[nodiscard]] bool numeric() const { return filled > 0 && numbers * 10 >= filled * 9; }
  /// Nearly every row has a value of its own.
  [[nodiscard]] bool distinct() const { return values.size() * 10 >= rows * 7; }
  [[nodiscard]] bool looksLikeCodes() const {
    return codes * 10 >= filled * 7 || (withDigits * 10 >= filled * 7 && letters <= filled * 6);
  }
  [[nodiscard]] bool looksLikeRowNumbers() const {
    return values.size() == rows && falls == 0 && rows > 4;
  }
  /// How many pieces of `other` are values here.
  [[nodiscard]] int hitsFrom(const ColumnProfile& other) const;
};

[[nodiscard]] std::vector<ColumnProfile> profileColumns(const Table& table);

/// The folded items of a cell, read as a list of courses.
[[nodiscard]] std::vector<std::string> itemsIn(std::string_view cell);

/// Columns are compared in pairs, so those past this many are never guessed at.
inline constexpr int kMostColumnsCompared = 40;

/// The first column with the highest merit above 0, or -1.
[[nodiscard]] int bestColumn(const Table& table, const std::function<int(int)>& merit);

}  // namespace firefly
