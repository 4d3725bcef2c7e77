#pragma once

// Rows of cells in which each column holds one thing. A shape arranges a grid's cells as such
// tables, `column_roles.cpp` finds the roles of their columns, and `rows.cpp` reads their rows.

#include <string>
#include <vector>

#include "formats/shapes/proposal.hpp"

namespace firefly {

/// What stands above a column, in one row or several.
struct Heading {
  std::string text;
  HeadingGuess guess;
  WrittenTerm term;  ///< Where it names one, as "3" does below "Semester".
};

struct Table {
  int grid = 0;
  std::vector<Row> rows;          ///< With its titles and its rows of headings, but no blank rows.
  std::vector<Heading> headings;  ///< One for each column, blank where there is none.
  int headingLine = 0;            ///< 0 if it has no headings.
  int headedColumns = 0;          ///< The length of its row of headings.

  [[nodiscard]] int width() const { return static_cast<int>(headings.size()); }
  /// A column's heading, or "Column 4".
  [[nodiscard]] std::string label(int column) const;
};

/// Whether a row has a number or a code, as no heading does.
[[nodiscard]] bool holdsData(const Row& row);
/// Whether a row's words plainly head a table.
[[nodiscard]] bool headsColumns(const Row& row);

/// The captions of a grid, and the titles and totals in the text just above it.
[[nodiscard]] std::vector<Row> titlesAbove(const Source& source, const TypedGrid& grid);
/// The totals in the text just below it.
[[nodiscard]] std::vector<Row> totalsBelow(const Source& source, const TypedGrid& grid);

/// Cuts rows into tables at their headings. One that goes on from an earlier table joins it.
void addTables(const std::vector<Row>& rows, int grid, const Constraints& constraints,
               std::vector<Table>& tables);

/// One way to give a table's columns their roles.
struct ColumnRoles {
  std::vector<Role> roles;
  double evidence = 0;
  std::vector<int> guessed;  ///< The columns whose headings do not speak for their roles.

  /// What the column of requisites says for "none", in a language that has no table.
  std::string nothing;

  /// The first column with a role, or -1.
  [[nodiscard]] int column(Role role) const;
  [[nodiscard]] bool has(Role role) const { return column(role) >= 0; }
};

/// Proposes the best few assignments, with the doubts about each in its report.
void proposeTable(const Source& source, const Table& table, TableShape shape,
                  std::vector<Proposal>& proposals);

[[nodiscard]] std::vector<Record> readRows(const Table& table, const ColumnRoles& columns,
                                           const Constraints& constraints, Proposal& proposal);

/// What a row adds to the course above it, if it is like "Prerequisite: A" or "A | Requisite".
[[nodiscard]] std::optional<RowCell> requisiteInRow(const Row& row);

/// Proposes ways to read cells one after another, whatever their columns. A row of headings ends
/// the course above it.
void proposeSequence(const Source& source, const std::vector<Row>& rows, Proposal blank,
                     std::vector<Proposal>& proposals);

}  // namespace firefly
