#pragma once

// Every shape proposes ways to read the document. None of them decides: the score does.

#include <map>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "formats/cells/cell.hpp"
#include "formats/courses/course_list.hpp"
#include "formats/read_grids.hpp"
#include "formats/report.hpp"
#include "model/size_limits.hpp"

namespace firefly {

/// A sum that the document prints.
struct PrintedTotal {
  Place place;
  Milli value = 0;
  int after = 0;  ///< How many courses come before it.
  bool labelled = false;
  bool inTitle = false;          ///< It is for the courses below it.
  std::optional<TermText> term;  ///< Where it stands in the column of one term.
};

/// A cell that is no part of a course.
struct SkippedCell {
  Place place;
  RowKind kind = RowKind::Note;
  Role role = Role::Ignore;  ///< Of the column that it heads.
};

/// One way to read one part of a document.
struct Proposal {
  TableShape shape = TableShape::List;
  int grid = 0;  ///< Its first.
  CourseList list;
  std::vector<PrintedTotal> totals;
  std::vector<SkippedCell> skipped;
  /// What speaks for it apart from its courses, such as its headings, in points of the score.
  double evidence = 0;
  int unread = 0;  ///< Rows that look like courses, and are taken for notes.
  /// How it differs from others of its shape: `credits from "ECTS"`.
  std::string detail;
  /// The columns that only their cells speak for, such as `"CH" as credits`.
  Cells guessed;
  /// What to tell the user if this is the one that is read.
  Report report = Report();

  [[nodiscard]] bool isDescriptions() const {
    return shape == TableShape::Lines && !list.hasPlan();
  }
  /// Whether it says only which course needs which.
  [[nodiscard]] bool listsLinks() const;
};

/// A row of a table or a few lines of text, as a shape has read them.
struct Record {
  RowKind kind = RowKind::Note;
  CourseRow row;                ///< Its cells, whatever its kind.
  const Cell* label = nullptr;  ///< The cell that names it.
  std::optional<TermTitle> title;
  std::vector<PrintedTotal> totals;
  const Cell* creditsCell = nullptr;  ///< Options may share one, merged down their rows.
  bool chosen = false;                ///< The user said what kind it is.
  bool headsColumns = false;
  bool aside = false;      ///< A note that is no title of what follows.
  bool followsOr = false;  ///< An "or" makes it an option beside the course above it.
  bool described = false;  ///< Sentences about it follow.
};

/// Follows the titles of terms and of electives through the records, tells totals from courses, and
/// makes a proposal like `blank` of each plan or list that they hold.
void proposeRecords(Proposal blank, std::vector<Record> records, std::vector<Proposal>& proposals);

/// The user's corrections, which every proposal must meet.
class Constraints {
 public:
  Constraints(const TypedDocument& document, const GridChoices& choices);

  /// What the user called this cell's row, or another row that opens with the same words.
  [[nodiscard]] std::optional<RowKind> kindOf(const Cell& first) const;
  [[nodiscard]] std::optional<Role> roleOf(const Place& place) const;
  /// False for a grid that the user gave another shape, or whose columns a shape would ignore.
  [[nodiscard]] bool allows(int grid, TableShape shape, bool hasColumns) const;

 private:
  const GridChoices& choices_;
  std::map<std::pair<int, int>, RowKind> rows_;
  std::map<std::string_view, RowKind> labels_;
};

/// What every shape reads.
struct Source {
  const TypedDocument& document;
  std::vector<const TypedGrid*>
      grids;  ///< Of one file and layout, or one sheet with those named by term.
  const Constraints& constraints;
  const ReadOptions& options;

  [[nodiscard]] Proposal blank(TableShape shape, int grid) const;
};

/// Whether rows have more ids than a curriculum can have courses. No cell is typed for this.
template <typename Rows, typename IdOf>
[[nodiscard]] bool hasTooManyCourses(const Rows& rows, IdOf idOf) {
  std::unordered_set<std::string_view> ids;
  for (std::size_t r = 0; r < rows.size() && rows.size() > kMaxCourses; ++r) {
    ids.insert(idOf(rows[r]));
    // One of them may be a heading.
    if (ids.size() > kMaxCourses + 1) return true;
  }
  return false;
}

// A new shape is one function here, which `document/search.cpp` calls.

/// One course a row, also in tables that stand side by side. Or one course a column.
void proposeLists(const Source& source, std::vector<Proposal>& proposals);
/// A column or a few for each term, in one band of rows or one a year.
void proposeTermsAcross(const Source& source, std::vector<Proposal>& proposals);
/// A row or a few for each term, with its courses across.
void proposeTermsDown(const Source& source, std::vector<Proposal>& proposals);
/// Lines of text: courses below the titles of their terms, descriptions, or a handbook's records.
void proposeLines(const Source& source, std::vector<Proposal>& proposals);
/// Lines such as "A -> B", or a matrix with a mark where one course needs another.
void proposeLinks(const Source& source, std::vector<Proposal>& proposals);

}  // namespace firefly
