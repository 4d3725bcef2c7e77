#pragma once

#include <string>
#include <vector>

#include "formats/report.hpp"
#include "formats/table/row_kinds.hpp"

namespace firefly {

struct RowCell {
  Role role = Role::Ignore;
  std::string text;
  std::string heading;
  int line = 0;
  std::string file;            ///< Where it is not the list's own.
  bool fromCatalogue = false;  ///< It came from a description, and not from the degree's own list.
};

/// What a document says of one course, wherever it says it.
struct CourseRow {
  std::string id;
  int line = 0;
  std::vector<RowCell> cells;  ///< Those that are not blank.
  Section section;             ///< Its own term and year replace those of the titles above.
  std::string programs;
  std::string slot;            ///< "A or B", of which it is one.
  bool marksWorkTerm = false;  ///< It is no course: it says that its term is spent at work.
  bool overflows = false;      ///< It has cells past the last heading.

  /// The first cell with a role, or an empty text.
  [[nodiscard]] const std::string& operator[](Role role) const;
};

/// The courses of a table, with no more need of the table.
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
  /// Whether most rows have a term.
  [[nodiscard]] bool hasPlan() const;
};

/// Says which rows were skipped. In a list that was `rewritten` from another shape, a code and a
/// title are taken apart wherever they share a cell.
[[nodiscard]] CourseList listCourses(const Table& table, const std::vector<SortedRow>& rows,
                                     bool rewritten, Report& report);

}  // namespace firefly
