#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "formats/shapes/table.hpp"
#include "language/fold.hpp"
#include "language/words.hpp"

namespace firefly {

inline constexpr double kHighestTerm = 20;

/// What the cells of a column are like, in a sample of the rows that may be courses.
struct ColumnCells {
  HeadingGuess guess;
  std::string words;  ///< Of its heading.
  std::vector<const CellType*> cells;
  int filled = 0;
  int numbers = 0;
  int amounts = 0;
  int zeros = 0;
  int withDigits = 0;
  int codes = 0;
  int slots = 0;     ///< Such as "BIOL XXX" or "Elective", which stand where a code would.
  int measures = 0;  ///< Such as "10 weeks".
  int termNames = 0;
  int answers = 0;
  int falls = 0;  ///< Numbers below the one above them.
  int steps = 0;  ///< Numbers that are 1 more than the one above them.
  int letters = 0;
  double least = 0;
  double most = 0;
  std::map<std::string, int> rowOf;  ///< Of each folded value, and of each code within one.
  int values = 0;
  std::vector<std::pair<int, std::string>> items;  ///< What each row lists, read as courses.

  /// The items of a column that is not `compared` are left out.
  void add(const CellType& type, bool compared);

  [[nodiscard]] int rows() const { return static_cast<int>(cells.size()); }
  [[nodiscard]] bool numeric() const { return filled > 0 && amounts * 10 >= filled * 8; }
  [[nodiscard]] bool distinct() const { return values * 10 >= rows() * 7; }
  [[nodiscard]] bool likeCodes() const {
    return (codes + std::min(slots, codes)) * 10 >= filled * 7 ||
           ((withDigits - measures) * 10 >= filled * 7 && letters <= filled * 8 &&
            (letters > 0 || least >= 100));
  }
  [[nodiscard]] bool countsRows() const { return steps > 2 && steps * 3 > amounts * 2 - 2; }
  [[nodiscard]] bool flags() const { return answers == filled && numbers < filled; }
  [[nodiscard]] bool headed(language::Meaning meaning) const {
    return language::has(words, meaning);
  }
  template <typename Test>
  [[nodiscard]] int count(Test test) const {
    return static_cast<int>(std::count_if(cells.begin(), cells.end(),
                                          [&](const CellType* type) { return test(*type); }));
  }
  [[nodiscard]] bool hasValue(language::Meaning meaning) const {
    return count([&](const CellType& type) {
             return !type.prose && language::is(foldWords(type.text), meaning);
           }) > 0;
  }
  /// The links from the rows of `other` to other rows, which its items name by their values here.
  [[nodiscard]] std::vector<std::pair<int, int>> namedBy(const ColumnCells& other) const;

 private:
  double previous_ = 0;
};

[[nodiscard]] bool fitsField(const Field& field, const ColumnCells& column);

/// What a column's heading means, now that its cells are known. `first` is for the first column.
[[nodiscard]] HeadingGuess settled(const ColumnCells& column, const Heading& heading, bool first);

}  // namespace firefly
