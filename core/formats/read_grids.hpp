#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/grid.hpp"
#include "formats/reading.hpp"

namespace firefly {

enum class RowKind { Course, Heading, Total, Note };
inline constexpr std::array<std::string_view, 4> kRowKindNames{"course", "heading", "total",
                                                               "note"};

enum class TableShape { List, TermsAcross, TermsDown, Lines, Links };

/// Cells that the user marked as the ones to read. The last row and column are among them.
struct Region {
  int grid = 0;
  int firstRow = 0;
  int lastRow = 0;
  int firstColumn = 0;
  int lastColumn = 0;
  std::optional<TableShape> shape;  ///< Without one, it is left to the reader.
};

/// The user's corrections. `grid` is an index into the grids that are read.
struct GridChoices {
  struct Column {
    int grid = 0;
    int column = 0;
    std::string role;  ///< One of `columnRoles`.
  };
  struct Row {
    int grid = 0;
    int row = 0;
    RowKind kind = RowKind::Course;  ///< Any choice takes in a hidden row.
  };
  std::vector<int> grids;   ///< Read these, hidden or not. Empty leaves it to the reader.
  std::vector<int> blocks;  ///< The same for `GridReading::blocks`, and it comes first.
  std::vector<Column> columns;
  std::vector<Row> rows;
  std::vector<Region> regions;
};

/// What was made of one grid.
struct GridReview {
  /// For each cell: empty if it is blank, the role for which it was used, or why it was skipped:
  /// "heading", "total", "note", "extra" (kept for exports), "hidden" or "other-block".
  std::vector<std::vector<std::string_view>> cells;
  std::vector<std::string_view> columns;  ///< The role of each.
  std::vector<RowKind> rows;              ///< A blank or unread row is a note.
};

/// A part of a grid that can be read by itself.
struct BlockReview {
  int grid = 0;
  std::string name;
  std::string_view shape;  ///< "list", "terms", "descriptions" or "links".
  int firstRow = 0;
  int lastRow = 0;
  int courses = 0;  ///< Roughly, for one that is not read.
  bool read = false;
};

/// A sum that the document prints, beside ours.
struct CheckedTotal {
  int grid = 0;
  int row = 0;
  int column = 0;
  Milli printed = 0;
  Milli counted = 0;
  int term = 0;  ///< Where it is the total of one term.
};

/// What a term holds, beside the total that the document prints for it.
struct TermTotal {
  int term = 0;
  int courses = 0;
  Milli credits = 0;
  std::optional<Milli> printed;
};

/// One way to read a document, for the user to choose by.
struct OfferedReading {
  std::string description;
  int courses = 0;
  Milli credits = 0;
  std::vector<TermTotal> terms;
};

/// What was understood, even while errors remain.
struct Counts {
  int courses = 0;
  Milli credits = 0;
  int links = 0;  ///< Distinct pairs of a course and a prerequisite.
  int terms = 0;  ///< Of the document's own plan.
};

/// A course that the document puts in a term.
struct PlannedRow {
  std::string id;
  int line = 0;
  int term = 0;
};

struct GridReading {
  Reading reading;
  std::vector<GridReview> grids;
  std::vector<BlockReview> blocks;
  std::vector<CheckedTotal> totals;
  std::vector<TermTotal> terms;
  /// The answers to the question `reading`, where it is asked. The first is "1".
  std::vector<OfferedReading> readings;
  Counts counts;
  int mainGrid = -1;                ///< Of the list of courses, where the reading is one.
  int headingRow = -1;              ///< Of that list.
  std::vector<PlannedRow> planned;  ///< Even while errors remain.
};

/// The roles that a user can give a column.
[[nodiscard]] std::vector<std::string_view> columnRoles();

/// Whether the grids of several files are one degree, such as a plan and a catalogue, or a list
/// and its links. If not, each file is a degree to be read by itself.
[[nodiscard]] bool areOneDegree(const std::vector<Grid>& grids);

/// Reads one degree, or one list of several programs, from the grids of one file or more.
[[nodiscard]] GridReading readGrids(std::vector<Grid> grids, const GridChoices& choices = {},
                                    const ReadOptions& options = {});

}  // namespace firefly
