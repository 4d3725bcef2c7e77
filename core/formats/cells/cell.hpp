#pragma once

// The cells of a document, each with what it could be. Every shape reads these, and no text is
// typed twice.

#include <deque>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "formats/cells/course_code.hpp"
#include "formats/cells/roles.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/grid.hpp"

namespace firefly {

/// What a text could be. Several of these often hold at once, and the shapes decide among them.
struct CellType {
  std::string text;  ///< With plain marks and digits.
  std::optional<double> number;
  std::optional<Milli> credits;  ///< Also of "6 ECTS", "3-0-3" or "3-4", at its least.
  std::optional<bool> answer;    ///< Of a tick, "yes" or "no".
  CourseText course;
  TermText term;
  std::optional<TermTitle> title;
  bool total = false;            ///< "Total credits".
  std::optional<Milli> printed;  ///< The sum within "Total: 30", or the 16 of a running "16/31".
  bool nothing = false;          ///< Blank, a dash or "None".
  bool words = false;            ///< It has letters, and is neither credits nor a bare code.
  bool prose = false;            ///< A sentence, or more.
  bool placeholder = false;
  bool elective = false;  ///< It has a word such as "elective".

  [[nodiscard]] bool coded() const { return !course.code.empty(); }
};

class TypedDocument;

class Cell {
 public:
  Cell() = default;
  Cell(std::string_view text, Place place, int line, TypedDocument* document)
      : text(text), place(place), line(line), document_(document) {}

  std::string_view text;
  Place place;  ///< A caption has its grid, and the row -1.
  int line = 0;
  int columns = 1;  ///< How many it is merged across.

  [[nodiscard]] bool empty() const { return text.empty(); }
  [[nodiscard]] const CellType& type() const;
  [[nodiscard]] HeadingGuess heading() const;
  /// A cell in the same place with other text, such as one of this one's lines.
  [[nodiscard]] const Cell* with(std::string_view other) const;
  /// Itself alone, if it has no line break.
  [[nodiscard]] std::vector<const Cell*> lines() const;

 private:
  TypedDocument* document_ = nullptr;
  mutable const CellType* type_ = nullptr;
};

/// A cell that is merged down is the same cell in each of its rows.
struct Row {
  enum class Part { Body, Headings, Title };

  std::vector<const Cell*> cells;
  Part part = Part::Body;
  std::optional<TermTitle> title;  ///< Of a `Title` that a shape knows to be one of a term.

  /// Blank outside the row.
  [[nodiscard]] const Cell& operator[](int column) const;
  [[nodiscard]] int width() const { return static_cast<int>(cells.size()); }
  [[nodiscard]] std::vector<const Cell*> filled() const;
  [[nodiscard]] Row slice(int first, int end) const;
};

struct TypedGrid {
  const Grid* source = nullptr;
  int index = 0;
  int width = 0;
  std::vector<Row> rows;
  std::vector<const Cell*> captions;  ///< The lines of its name.

  [[nodiscard]] int height() const { return static_cast<int>(rows.size()); }
  /// Blank outside the grid.
  [[nodiscard]] const Cell& at(int row, int column) const;
};

/// Types a cell when it is first asked about. The grids must outlive it.
class TypedDocument {
 public:
  explicit TypedDocument(const std::vector<Grid>& sources);
  TypedDocument(const TypedDocument&) = delete;
  TypedDocument& operator=(const TypedDocument&) = delete;

  std::vector<TypedGrid> grids;

 private:
  friend Cell;

  const Cell* add(std::string_view text, Place place, int line);

  std::deque<Cell> cells_;
  std::deque<std::string> texts_;
  std::unordered_map<std::string_view, CellType> types_;
  std::unordered_map<std::string_view, HeadingGuess> headings_;
};

/// The term that each of these cells opens, judged among the others. Where none is plainly a title,
/// numbers that count up after the same words are, in any language: "S1", "S2" or "I", "II".
[[nodiscard]] std::vector<std::optional<TermTitle>> termTitlesAmong(
    const std::vector<const Cell*>& cells);

}  // namespace firefly
