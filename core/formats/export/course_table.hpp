#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formats/export/handover.hpp"
#include "formats/table/own_headings.hpp"
#include "formats/table/table.hpp"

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
  /// Only if some course has something to say in it.
  void addIfUsed(std::string_view heading, const CellOf& cellOf);
  /// Those in use of every field but the names, credits, term and requisites, which each format
  /// has its own columns for; and of programs and electives.
  void addRules();
  /// The source's extra cells, renamed where a reader would take them for something else.
  void addExtras();
  /// The rules that the plan breaks, with a waiver or without.
  void addBrokenRules();
  /// All that belongs to no one course, but for the sheet's frame unless `withSheet`.
  void addSettings(bool withSheet);

  /// "A;(B or C)", of the clauses with at least `fewest` and at most `most` courses.
  [[nodiscard]] std::string clauses(const std::vector<AnyOf>& clauses, std::size_t fewest = 1,
                                    std::size_t most = SIZE_MAX) const;
  /// The same of its prerequisites, and then "2 of (A, B, C)" and "(A [concurrent] or B)".
  [[nodiscard]] std::string prerequisites(const Course& course, std::size_t fewest = 1) const;
  [[nodiscard]] std::string courses(const std::vector<int>& courses,
                                    const char* separator = ";") const;
  [[nodiscard]] std::size_t indexOf(const Course& course) const;

  [[nodiscard]] std::vector<Column>& all() { return columns_; }
  [[nodiscard]] Cells headings() const;
  [[nodiscard]] Cells row(std::size_t course) const;

 private:
  /// Of lists that a course may be in: programs, or groups. Each has a text and its courses.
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
