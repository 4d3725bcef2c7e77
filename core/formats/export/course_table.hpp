#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formats/cells/roles.hpp"
#include "formats/export/handover.hpp"

namespace firefly {

/// A column of an export: its heading, and a cell for each course.
struct Column {
  std::string heading;
  Cells cells;
};

/// Builds the columns of a table with one row for each course. `handover` must outlive it.
class Columns {
 public:
  using CellOf = std::function<std::string(const Course&)>;

  /// Requisites call the courses by their `keys`.
  Columns(const Handover& handover, Cells keys);

  void add(std::string_view heading, const CellOf& cellOf);
  /// Adds the column only if some course has a value for it.
  void addIfUsed(std::string_view heading, const CellOf& cellOf);
  /// Adds the columns in use for programs, electives and course fields. It leaves out names,
  /// credits, terms and requisites, for which each format has its own columns.
  void addRules();
  /// The source's extra cells, renamed where a reader would take them for something else.
  void addExtras();
  /// The rules that the plan breaks, with a waiver or without.
  void addBrokenRules();
  /// Adds the curriculum's settings as JSON, with the sheet's layout only if
  /// `withSheet`.
  void addSettings(bool withSheet);

  /// "A;(B or C)", of the clauses with at least `fewest` and at most `most` courses.
  [[nodiscard]] std::string clauses(const std::vector<AnyOf>& clauses, std::size_t fewest = 1,
                                    std::size_t most = SIZE_MAX) const;
  /// The same for prerequisites, followed by "2 of (A, B, C)" and "(A [concurrent] or
  /// B)".
  [[nodiscard]] std::string prerequisites(const Course& course, std::size_t fewest = 1) const;
  [[nodiscard]] std::string courses(const std::vector<int>& courses,
                                    const char* separator = ";") const;
  [[nodiscard]] std::size_t indexOf(const Course& course) const;

  [[nodiscard]] std::vector<Column>& all() { return columns_; }
  [[nodiscard]] Cells headings() const;
  [[nodiscard]] Cells row(std::size_t course) const;

 private:
  /// Adds a column that names the lists, programs or groups, in which each course is.
  void addMemberships(std::string_view heading,
                      const std::vector<std::pair<std::string, const std::vector<int>*>>& lists);
  void addRemarks(std::string_view heading,
                  const std::vector<std::pair<int, std::string>>& remarks);
  void dropIfUnused();

  const Handover& handover_;
  const Curriculum& curriculum_;
  Cells keys_;
  std::vector<Column> columns_;
};

[[nodiscard]] std::string termCell(std::optional<int> term);

/// A row of headings, then one row for each course. It reads back as the same curriculum.
[[nodiscard]] Sheet writeCourseTable(const Handover& handover);

}  // namespace firefly
