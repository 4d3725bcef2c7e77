#include "formats/document/review.hpp"

#include <algorithm>
#include <set>

#include "formats/courses/in_file.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

constexpr std::string_view kUnread = "other-block";

std::string_view useOf(Role role) {
  if (role == Role::Ignore) return "extra";
  return role == Role::Remark     ? "note"
         : role == Role::Key      ? "id"
         : role == Role::Settings ? "heading"
                                  : roleName(role);
}

GridReview blankReview(const Grid& grid) {
  GridReview review{{},
                    std::vector<std::string_view>(grid.width(), "ignore"),
                    std::vector(grid.rows.size(), RowKind::Note)};
  for (const Cells& cells : grid.rows) {
    review.cells.emplace_back();
    for (const std::string& cell : cells)
      review.cells.back().push_back(cell.empty() ? "" : grid.hidden ? "hidden" : "note");
  }
  for (const int row : grid.hiddenRows) review.cells[row].assign(grid.rows[row].size(), "hidden");
  return review;
}

void mark(const Place& place, std::string_view use, RowKind kind, Role role,
          std::vector<GridReview>& grids) {
  if (place.grid < 0 || place.row < 0 || place.column < 0) return;
  GridReview& grid = grids[place.grid];
  std::string_view& cell = grid.cells[place.row][place.column];
  // Of a cell with a code and a name, the code is shown.
  if (cell != "id") cell = use;
  grid.rows[place.row] = std::min(grid.rows[place.row], kind);
  if (grid.columns[place.column] == "ignore") grid.columns[place.column] = roleName(role);
}

void markCourse(const CourseRow& row, std::vector<GridReview>& grids) {
  for (const RowCell& cell : row.cells)
    mark(cell.place, useOf(cell.role), RowKind::Course,
         cell.text.empty() ? Role::Ignore : cell.role, grids);
}

void markUnread(const Proposal& proposal, std::vector<GridReview>& grids) {
  for (const CourseRow& row : proposal.list.rows) {
    for (const RowCell& cell : row.cells)
      mark(cell.place, kUnread, RowKind::Note, Role::Ignore, grids);
  }
}

void markSkipped(const Proposal& proposal, std::vector<GridReview>& grids) {
  for (const auto& [place, kind, role] : proposal.skipped)
    mark(place, kRowKindNames[static_cast<int>(kind)], kind, role, grids);
}

bool isRead(const Block& block, const WholeReading& reading) {
  const auto shares = [&](const Block* part) {
    return std::find_first_of(part->cells.begin(), part->cells.end(), block.cells.begin(),
                              block.cells.begin() + std::min<std::size_t>(block.cells.size(),
                                                                          20)) != part->cells.end();
  };
  return std::any_of(reading.parts.begin(), reading.parts.end(), shares) ||
         std::any_of(reading.supplements.begin(), reading.supplements.end(),
                     [&](const Supplement& other) { return other.block == &block; });
}

BlockReview describe(const Block& block, const std::vector<Grid>& grids, bool read) {
  const Proposal& proposal = block.proposal;
  const std::string_view shape = proposal.listsLinks() && !proposal.list.has(Role::Name) ? "links"
                                 : proposal.isDescriptions()          ? "descriptions"
                                 : proposal.shape == TableShape::List ? "list"
                                                                      : "terms";
  const int grid = block.cells.front().grid;
  BlockReview review{grid,
                     nameOf(block, grids),
                     shape,
                     block.cells.front().row,
                     block.cells.front().row,
                     static_cast<int>(proposal.list.rows.size()),
                     read};
  std::vector<Place> places = block.cells;
  for (const SkippedCell& cell : proposal.skipped) {
    if (cell.kind != RowKind::Note) places.push_back(cell.place);
  }
  for (const Place& place : places) {
    if (place.grid != grid || place.row < 0 || place.column < 0) continue;
    review.firstRow = std::min(review.firstRow, place.row);
    review.lastRow = std::max(review.lastRow, place.row);
  }
  return review;
}

/// "D7", and the sheet where it has a name.
std::string addressOf(const Grid& grid, int row, int column) {
  std::string letters;
  for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (rest - 1) % 26));
  return letters + std::to_string(row + 1) +
         (grid.name.empty() ? "" : " of " + inQuotes(grid.name));
}

std::string faultText(const FaultyCell& fault, const std::string& text) {
  if (fault.kind == FaultyCell::Kind::Error)
    return " holds the error " + text + ". Type its value.";
  if (fault.kind == FaultyCell::Kind::Formula) {
    return " has the formula " + text +
           " with no saved value. Open the workbook in a spreadsheet and save it, or type the "
           "value.";
  }
  return " holds the date " + text +
         ": Excel turns a code or a list such as \"1-3\" into a date. Type it again as text.";
}

void reportFaults(const TypedGrid& grid, const GridReview& review, const GridChoices& choices,
                  Report& report) {
  const int headingRow =
      static_cast<int>(std::find(review.rows.begin(), review.rows.end(), RowKind::Course) -
                       review.rows.begin()) -
      1;
  for (const FaultyCell& fault : grid.source->faults) {
    const Cell& cell = grid.at(fault.row, fault.column);
    if (cell.empty() || review.rows[fault.row] != RowKind::Course) continue;
    const std::string_view use = review.cells[fault.row][fault.column];
    // The fault itself may have cost a column its role.
    const auto chosen = [&](const GridChoices::Column& choice) {
      return choice.column == fault.column;
    };
    const bool headed = use == "extra" &&
                        std::none_of(choices.columns.begin(), choices.columns.end(), chosen) &&
                        grid.at(headingRow, fault.column).heading().strength == HeadingGuess::Sure;
    if (headed || roleNamed(use))
      report.error("bad-cell",
                   "The cell " + addressOf(*grid.source, fault.row, fault.column) +
                       faultText(fault, inQuotes(cell.text)),
                   cell.line);
  }
}

void reportHidden(const Grid& grid, const GridReview& review, Report& report) {
  Cells rows;
  for (const int row : grid.hiddenRows) rows.push_back(std::to_string(grid.line(row)));
  if (!rows.empty())
    report.warn(
        "hidden-rows",
        "Hidden rows are left out: " + listed(rows) + ". Mark a row as a course to take it in.",
        grid.line(grid.hiddenRows[0]));
  for (const int column : grid.hiddenColumns) {
    if (column < 0 || column >= review.columns.size() || review.columns[column] == "ignore")
      continue;
    report.warn("hidden-column", "The hidden column of " + addressOf(grid, 0, column) +
                                     " is read as " + std::string(review.columns[column]) + ".");
  }
}

/// A code or the next term's title that was not read shows that the reading may have lost
/// something.
void reportUnread(const TypedDocument& document, const WholeReading& reading,
                  const GridReading& review, const GridChoices& choices, Report& report) {
  const CourseList& list = reading.proposal.list;
  std::set<std::string> ids;
  int lastTerm = 0;
  for (const CourseRow& row : list.rows) {
    ids.insert(foldCode(row.id));
    if (row.section.term.parts.namesTerm)
      lastTerm = std::max(lastTerm, row.section.term.parts.yearOrNumber());
  }
  const Grid& main = *document.grids[reading.proposal.grid].source;
  Cells codes;
  std::string file;
  int line = 0;
  for (const TypedGrid& grid : document.grids) {
    const GridReview& uses = review.grids[grid.index];
    const bool isRead = contains(uses.rows, RowKind::Course);
    if (!isRead &&
        (main.sheet || grid.source->file != main.file || grid.source->layout != main.layout))
      continue;
    const InFile scope(grid.source->file, report);
    if (codes.empty()) file = grid.source->file;
    for (int r = 0; r < grid.height(); ++r) {
      const auto isChosen = [&](const GridChoices::Row& choice) {
        return choice.grid == grid.index && choice.row == r;
      };
      if (std::any_of(choices.rows.begin(), choices.rows.end(), isChosen)) continue;
      for (const Cell* cell : grid.rows[r].filled()) {
        const std::string_view use = uses.cells[cell->place.row][cell->place.column];
        if ((use != "note" && use != "heading") || cell->type().prose) continue;
        const std::optional<TermTitle>& title = cell->type().title;
        if (lastTerm > 0 && title && title->plain && title->term.namesTerm &&
            title->term.year == 0 && title->term.numbers == std::vector{lastTerm + 1} &&
            reading.assessment.check.sizes.size() <= lastTerm && report.isNew("term"))
          report.warn(
              "unread-term",
              "The document names " + inQuotes(title->text) + ", but no course was read for it.",
              cell->line);
        if (!isRead || use != "note" || grid.source->prose || !cell->type().coded() ||
            ids.count(foldCode(cell->type().course.code)) != 0)
          continue;
        if (codes.empty()) line = cell->line;
        codes.push_back(inQuotes(cell->text));
      }
    }
  }
  const InFile scope(file, report);
  if (codes.size() > (reading.assessment.totalsAgree() ? 2 : 0) &&
      !reading.proposal.isDescriptions())
    report.warn("unused-cells",
                "These cells look like courses, but were not read as any: " + listed(codes) + ".",
                line);
}

void reportSupplements(const std::vector<Grid>& grids, const WholeReading& reading,
                       Report& report) {
  for (const auto& [block, rows] : reading.supplements) {
    const Proposal& other = block->proposal;
    const std::string& file = grids[other.grid].file;
    const std::string source =
        inQuotes(file == grids[reading.proposal.grid].file ? nameOf(*block, grids) : file);
    const InFile scope(file, report);
    const char* noun = other.listsLinks() ? "link" : "course";
    if (other.listsLinks()) report.adopt(other.report);
    report.notice(
        "supplement",
        (other.list.hasRequisites() ? "Took requisites from " : "Took details from ") +
            counted(rows.size(), noun) + " in " + source + "." +
            (other.shape == TableShape::Links && !other.detail.empty() ? " " + other.detail : ""));
    const std::size_t unused = other.list.rows.size() - rows.size();
    // The rows that were used are in order, so the first gap among them is the first that was not.
    std::size_t first = 0;
    while (first < rows.size() && rows[first] == first) ++first;
    const int line = unused > 0 ? other.list.rows[first].line : 0;
    if (unused > 0 && other.listsLinks()) {
      report.warn("unused-links",
                  "Left out " + counted(unused, noun) + " in " + source +
                      " for courses that are not in the list.",
                  line);
    } else if (unused > 0 && other.shape == TableShape::List && !reading.assessment.totalsAgree()) {
      report.warn(
          "unplanned-courses",
          "Left out " + counted(unused, noun) + " in " + source + " that the plan does not have.",
          line);
    }
  }
}

/// Another plan is a doubt, and so is any other list beside a plan with a gap, or beside no plan.
void reportOtherBlocks(const std::vector<Grid>& grids, const ReadingSearch& search,
                       const WholeReading& reading, const GridReading& review,
                       const GridChoices& choices, Report& report) {
  const CourseList& list = reading.proposal.list;
  const int empty = list.hasPlan() ? reading.assessment.emptyTerm : 0;
  Cells others;
  bool doubt = false;
  for (std::size_t b = 0; b < search.blocks.size(); ++b) {
    const Block& block = *search.blocks[b];
    const CourseList& other = block.proposal.list;
    const auto coded = std::count_if(other.rows.begin(), other.rows.end(),
                                     [](const CourseRow& row) { return row.coded; });
    if (review.blocks[b].read || other.rows.empty() ||
        (!other.has(Role::Credits) && coded * 2 <= other.rows.size()))
      continue;
    const bool hidden = grids[block.proposal.grid].hidden;
    others.push_back(inQuotes(nameOf(block, grids)) + (hidden ? " (hidden)" : ""));
    const bool isRival =
        other.hasPlan()
            ? other.rows.size() * 2 > list.rows.size() ||
                  (coded > 0 && !reading.assessment.totalsAgree())
            : !list.hasPlan() && (coded > 0 || other.rows.size() * 2 > list.rows.size());
    doubt = doubt || (!hidden && (isRival || (empty > 0 && other.has(Role::Credits))));
  }
  if (others.empty() || list.exported()) return;
  const std::string text = "Read " + inQuotes(nameOf(*reading.parts[0], grids)) + ", and not " +
                           listed(others, "or") + ". Choose another part to read it instead.";
  if (doubt && choices.blocks.empty() && choices.grids.empty() && choices.regions.empty()) {
    report.warn(
        "other-sheets",
        (empty > 0 ? "No course was found for term " + std::to_string(empty) + ". " : "") + text);
  } else {
    report.notice("other-sheets", text);
  }
}

}  // namespace

std::string nameOf(const Block& block, const std::vector<Grid>& grids) {
  const Grid& grid = grids[block.cells.front().grid];
  if (block.proposal.isDescriptions()) return "Course descriptions";
  constexpr int kMostRowsBelowHeadings = 6;
  const int headings = block.proposal.list.headingLine;
  const int first = grid.line(block.cells.front().row);
  // Several plans may stand below one row of headings.
  const int line = headings > 0 && first < headings + kMostRowsBelowHeadings ? headings : first;
  return grid.name.empty() ? "The table from row " + std::to_string(line)
                           : grid.name.substr(grid.name.rfind('\n') + 1);
}

GridReading review(const std::vector<Grid>& grids, const ReadingSearch& search,
                   const WholeReading* reading) {
  GridReading result{{std::nullopt, std::nullopt, "table"}};
  for (const Grid& grid : grids) result.grids.push_back(blankReview(grid));
  for (const Block* block : search.blocks) {
    result.blocks.push_back(
        describe(*block, grids, reading != nullptr && isRead(*block, *reading)));
    if (!result.blocks.back().read && !grids[block->proposal.grid].hidden)
      markUnread(block->proposal, result.grids);
  }
  if (reading == nullptr) return result;
  for (const auto& [block, rows] : reading->supplements) {
    markSkipped(block->proposal, result.grids);
    markUnread(block->proposal, result.grids);
    for (const int row : rows) markCourse(block->proposal.list.rows[row], result.grids);
  }
  markSkipped(reading->proposal, result.grids);
  for (const CourseRow& row : reading->proposal.list.rows) markCourse(row, result.grids);
  result.totals = reading->assessment.check.totals;
  if (const Proposal& proposal = reading->proposal; proposal.shape == TableShape::List) {
    result.mainGrid = proposal.grid;
    const Grid& grid = grids[proposal.grid];
    for (int r = 0; r < grid.rows.size(); ++r) {
      if (grid.line(r) == proposal.list.headingLine &&
          result.grids[proposal.grid].rows[r] == RowKind::Heading)
        result.headingRow = r;
    }
  }
  return result;
}

OfferedReading summarise(const WholeReading& reading) {
  constexpr std::array<const char*, 5> kShapes{"A list of courses", "Terms side by side",
                                               "A row for each term", "Lines of text", "Links"};
  const Proposal& proposal = reading.proposal;
  const TotalsCheck& check = reading.assessment.check;
  // Without credits, each course counts as 1.
  const bool credited = proposal.list.has(Role::Credits);
  OfferedReading offered{kShapes[static_cast<int>(proposal.shape)] +
                             (proposal.detail.empty() ? "" : ", where " + proposal.detail),
                         static_cast<int>(proposal.list.rows.size())};
  for (const CourseRow& row : proposal.list.rows)
    offered.credits += row.isElective() ? 0 : row.credits.value_or(credited ? 0 : kOne);
  for (int t = 0; t < check.loads.size(); ++t)
    offered.terms.push_back(
        {t + 1, check.sizes[t], credited ? check.loads[t] : check.sizes[t] * kOne});
  for (const CheckedTotal& total : check.totals) {
    if (total.term > 0 && !offered.terms[total.term - 1].printed)
      offered.terms[total.term - 1].printed = total.printed;
  }
  return offered;
}

void reportCells(const TypedDocument& document, const std::vector<Grid>& grids,
                 const ReadingSearch& search, const WholeReading& reading,
                 const GridReading& review, const GridChoices& choices, Report& report) {
  reportSupplements(grids, reading, report);
  reportOtherBlocks(grids, search, reading, review, choices, report);
  if (!search.frame) reportUnread(document, reading, review, choices, report);
  for (const TypedGrid& grid : document.grids) {
    if (!contains(review.grids[grid.index].rows, RowKind::Course)) continue;
    const InFile scope(grid.source->file, report);
    reportFaults(grid, review.grids[grid.index], choices, report);
    reportHidden(*grid.source, review.grids[grid.index], report);
  }
}

}  // namespace firefly
