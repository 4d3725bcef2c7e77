#pragma once

// What every shape of document is read into: a row for each course, with its cells by role.

#include <string>
#include <vector>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/roles.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/grid.hpp"

namespace firefly {

struct RowCell {
  Role role = Role::Ignore;
  std::string text;
  std::string heading;
  int line = 0;
  std::string file;            ///< Where it is not the list's own.
  bool fromCatalogue = false;  ///< It came from a description, and not from the degree's own list.
  Place place;
};

/// A term or a year, as the document writes it and as it is understood.
struct WrittenTerm {
  std::string text;
  TermText parts;

  [[nodiscard]] bool empty() const { return text.empty(); }
};

/// Where a course stands in its document.
struct Section {
  WrittenTerm term;
  WrittenTerm year;
  std::string pool;  ///< The title of the list of electives that it is in.
  Amount poolAmount;
  bool poolIsSure = false;  ///< A total bears out where the list ends, and how much of it is taken.
  bool additional = false;  ///< Below "Additional Courses".
};

/// What a document says of one course, wherever it says it.
struct CourseRow {
  std::string id;
  int line = 0;
  std::vector<RowCell> cells;  ///< Those that are not blank.
  Section section;             ///< Its own term and year replace those of the titles above.
  std::string programs;
  std::string slot;          ///< "A or B", of which it is one.
  std::string electiveMark;  ///< What a cell of its own calls it, if that says it is an elective.
  std::optional<Milli> credits;  ///< For sums, before any fault of the cell is reported.
  bool coded = false;            ///< It has a catalogue code, and not just a name.
  bool opens = false;            ///< It is the first course below a title or a row of headings.
  bool belowNote = false;        ///< The row above it is a title that names no term, or a note.
  bool placeholder = false;      ///< Its name says that it stands for any of several courses.
  bool odd = false;              ///< It is named by a tick, a number, a term or a heading.
  bool marksWorkTerm = false;    ///< It is no course: it says that its term is spent at work.
  bool overflows = false;        ///< It has cells past the last heading.

  /// The first cell with a role, or an empty text.
  [[nodiscard]] const std::string& operator[](Role role) const;
  [[nodiscard]] const std::string& name() const {
    return (*this)[Role::Name].empty() ? id : (*this)[Role::Name];
  }
  [[nodiscard]] bool isElective() const { return !section.pool.empty() || !electiveMark.empty(); }
};

struct CourseList {
  std::vector<CourseRow> rows;
  std::vector<Role> roles;
  Cells headings;  ///< Of each role.
  int headingLine = 0;
  bool byTerm = false;  ///< It was laid out by term, and so names a placeholder again and again.
  bool degreePlan = false;
  std::string systemType;

  [[nodiscard]] bool has(Role role) const;
  [[nodiscard]] std::string headingOf(Role role) const;
  [[nodiscard]] bool exported() const { return has(Role::Settings); }
  [[nodiscard]] bool hasRequisites() const;
  /// Whether many of the rows that are no electives have a term.
  [[nodiscard]] bool hasPlan() const;
  /// Whether some row has a cell with this role.
  [[nodiscard]] bool fills(Role role) const;
};

/// How many rows of `other` are about a course of `list`.
[[nodiscard]] std::size_t sharedRows(const CourseList& list, const CourseList& other);

/// Gives each option of an "A or B" a row of its own.
[[nodiscard]] CourseList withSlotsSplit(CourseList list);

/// Adds what a catalogue or a list of links says of the list's courses, and returns the rows of
/// `other` that were used.
std::vector<int> supplement(CourseList& list, const CourseList& other, const std::string& file,
                            bool isCatalogue);

}  // namespace firefly
