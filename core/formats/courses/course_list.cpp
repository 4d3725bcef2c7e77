#include "formats/courses/course_list.hpp"

#include <algorithm>

#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/courses/labelled_text.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/shifted_row.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

CourseRow rowOf(const Table& table, const SortedRow& sorted, Report& report) {
  const ShiftedRow shifted = unshifted(table, sorted.row);
  const Row row{shifted.cells.empty() ? sorted.row.cells : &shifted.cells, sorted.row.line};
  if (!shifted.cells.empty()) {
    report.repair("extra-cells",
                  "The row has more cells than there are headings. Put quotes around " +
                      inQuotes(row[shifted.column]) + ", if that is one cell.",
                  row.line, {"joined", "Read such cells as one"});
  }
  CourseRow course{idIn(table, row), row.line, {}, sorted.section};
  if (!table.has(Role::Settings)) std::replace(course.id.begin(), course.id.end(), '\n', ' ');
  for (int c = 0; c < table.width(); ++c) {
    if (row[c].empty()) continue;
    course.cells.push_back({table.roles[c], row[c], table.label(c), row.line});
    course.overflows = course.overflows || (table.headingLine > 0 && c >= table.headedColumns &&
                                            table.roles[c] == Role::Ignore);
  }
  // Options that have no credits of their own share those of their title.
  if (Amount& amount = course.section.poolAmount;
      !course.section.pool.empty() && amount.count && amount.credits) {
    course.cells.push_back(
        {Role::Credits, formatDecimal(*amount.credits / *amount.count), {}, row.line});
    amount.credits.reset();
  }
  if (!course[Role::Term].empty()) course.section.term = course[Role::Term];
  if (!course[Role::Year].empty()) course.section.year = course[Role::Year];
  course.programs = course[table.has(Role::Program) ? Role::Program : Role::Track];
  return course;
}

/// A merged cell has its value in the first row of each group, and the groups differ.
bool fillMergedCells(const std::vector<std::string*>& cells, const char* what, bool likely,
                     int line, Report& report) {
  if (cells.front()->empty()) return false;
  std::size_t groups = 0;
  bool hasGap = false;
  const std::string* last = nullptr;
  for (const std::string* cell : cells) {
    if (cell->empty()) continue;
    if (last != nullptr && *last == *cell) return false;
    hasGap = hasGap || cell != cells[groups];
    last = cell;
    ++groups;
  }
  // Blanks that all come at the end are courses without a term, such as electives.
  if (!hasGap && !likely) return false;
  if (groups < 2 || groups == cells.size() || (!likely && groups * 2 > cells.size())) return false;
  for (std::size_t r = 1; r < cells.size(); ++r) {
    if (cells[r]->empty()) *cells[r] = *cells[r - 1];
  }
  report.warn(
      "merged-cells",
      "A row without a " + std::string(what) + " takes that of the row above, as in a merged cell.",
      line);
  return true;
}

void fillMergedCells(CourseList& list, Report& report) {
  std::vector<std::string*> terms;
  std::vector<std::string*> years;
  for (CourseRow& row : list.rows) {
    terms.push_back(&row.section.term);
    years.push_back(&row.section.year);
  }
  const bool merged = fillMergedCells(years, "year", false, list.rows.front().line, report);
  fillMergedCells(terms, "term", merged, list.rows.front().line, report);
}

/// "CS 101: Logic (3)" gives the id, and the name and the credits where no column does.
void splitIds(CourseList& list, bool rewritten) {
  const auto titled = [](const CourseRow& row) {
    const CourseText parts = splitCourseText(row.id);
    return !parts.code.empty() && parts.name.size() > 2;
  };
  if (!rewritten &&
      std::count_if(list.rows.begin(), list.rows.end(), titled) * 2 < list.rows.size())
    return;

  for (CourseRow& row : list.rows) {
    const CourseText parts = splitCourseText(row.id);
    if (!parts.code.empty() || !parts.credits.empty())
      row.id = parts.code.empty() ? parts.name : parts.code;
    if (!parts.code.empty() && !parts.name.empty() && row[Role::Name].empty())
      row.cells.push_back({Role::Name, parts.name, {}, row.line});
    if (!parts.credits.empty() && row[Role::Credits].empty()) {
      row.cells.push_back({Role::Credits, parts.credits, {}, row.line});
      if (!list.has(Role::Credits)) list.roles.push_back(Role::Credits);
    }
  }
}

/// Marks under "Fall" and "Spring" say when a course is offered, as do many under numbered terms.
/// About one a row is a plan, and may be the credits too.
void readTermMarks(CourseList& list) {
  const auto marks = [](const RowCell& cell) {
    return cell.role == Role::TermMark && parseYesNo(cell.text) != false;
  };
  std::size_t count = 0;
  bool amounts = false;
  for (const CourseRow& row : list.rows) {
    for (const RowCell& cell : row.cells) {
      count += static_cast<std::size_t>(marks(cell));
      amounts = amounts || (marks(cell) && parseCredits(cell.text) > kOne);
    }
  }
  const bool plan = (amounts || count * 2 <= list.rows.size() * 3) && !list.has(Role::Term);
  const bool credits = amounts && !list.has(Role::Credits);
  for (CourseRow& row : list.rows) {
    Cells terms;
    for (RowCell& cell : row.cells) {
      if (marks(cell)) terms.push_back(termTitle(cell.heading));
      if (marks(cell) && credits) cell.role = Role::Credits;
    }
    if (plan) row.section.term = join(terms, ", ");
    if (!plan) row.cells.push_back({Role::AllowedTerms, join(terms, ", "), {}, row.line});
  }
  if (credits) list.roles.push_back(Role::Credits);
}

/// "or B" below "A", or "B" below "A or", is one requisite with it.
void continueRequisites(CourseRow& course, const CourseRow& below) {
  for (const RowCell& cell : below.cells) {
    const auto above =
        std::find_if(course.cells.begin(), course.cells.end(),
                     [&](const RowCell& own) { return own.heading == cell.heading; });
    if (above == course.cells.end()) {
      course.cells.push_back(cell);
      continue;
    }
    const std::string last = foldWords(above->text.substr(above->text.rfind(' ') + 1));
    const bool joined = withoutOpeningOr(cell.text) != cell.text || above->text.ends_with(',') ||
                        (last.size() > 1 &&
                         language::hasAny(last, {language::Meaning::Or, language::Meaning::And}));
    above->text += (joined ? " " : "\n") + cell.text;
  }
}

void reportSkipped(const SortedRow& sorted, bool planned, Report& report) {
  const std::string& text = firstFilled(sorted.row);
  if (sorted.row.line == 0 || sorted.kind == RowKind::Heading || foldWords(text).empty()) return;
  const std::string opening = "Skipped " + inQuotes(text) + ", which is ";
  if (sorted.unlabelled) {
    report.warn("row-skipped", opening + "taken for a total: it is the sum of the rows above it.",
                sorted.row.line);
  } else if (const TermText term = parseTermText(text);
             sorted.kind == RowKind::Note && !planned && term.namesTerm && !term.empty()) {
    report.warn(
        "row-skipped",
        opening + "no plain title of a term. Write it as \"Year 2, Semester 1\" if it is one.",
        sorted.row.line);
  } else {
    report.notice(
        "row-skipped",
        opening + (sorted.kind == RowKind::Total ? "a total." : "a title or a note, not a course."),
        sorted.row.line);
  }
}

}  // namespace

const std::string& CourseRow::operator[](Role role) const {
  static const std::string kBlank;
  const auto found = std::find_if(cells.begin(), cells.end(),
                                  [&](const RowCell& cell) { return cell.role == role; });
  return found == cells.end() ? kBlank : found->text;
}

bool CourseList::has(Role role) const { return contains(roles, role); }

std::string CourseList::headingOf(Role role) const {
  const std::size_t column = std::find(roles.begin(), roles.end(), role) - roles.begin();
  return column < headings.size() ? headings[column] : "";
}

bool CourseList::hasRequisites() const {
  return std::any_of(rows.begin(), rows.end(), [](const CourseRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), [](const RowCell& cell) {
      return namesCourses(cell.role) && !meansNothing(cell.text);
    });
  });
}

bool CourseList::hasPlan() const {
  return std::count_if(rows.begin(), rows.end(),
                       [](const CourseRow& row) { return !row.section.term.empty(); }) *
             3 >
         rows.size();
}

CourseList listCourses(const Table& table, const std::vector<SortedRow>& rows, bool rewritten,
                       Report& report) {
  CourseList list{{},
                  table.roles,
                  table.headings,
                  table.headingLine,
                  false,
                  table.isDegreePlan(),
                  table.titled("system type")};
  const bool planned = table.has(Role::Term) || table.has(Role::TermMark) ||
                       std::any_of(rows.begin(), rows.end(),
                                   [](const SortedRow& row) { return !row.section.term.empty(); });
  for (const SortedRow& sorted : rows) {
    if (sorted.kind != RowKind::Course) {
      if (!rewritten || sorted.unlabelled) reportSkipped(sorted, planned, report);
      continue;
    }
    CourseRow row = rowOf(table, sorted, report);
    const bool follows = !list.rows.empty() && !list.exported();
    const std::optional<RowRequisite> requisite =
        follows ? requisiteInRow(sorted.row) : std::nullopt;

    if (requisite) {
      list.rows.back().cells.push_back({requisite->role, requisite->text, {}, row.line});
    } else if (follows && hasOnlyRequisites(table, sorted.row)) {
      continueRequisites(list.rows.back(), row);
    } else if (follows && withoutOpeningOr(row.id) != row.id) {
      list.rows.back().id += " " + row.id;
      for (RowCell& cell : list.rows.back().cells) {
        if (cell.role == Role::Name && !row[Role::Name].empty())
          cell.text += "\n" + row[Role::Name];
      }
    } else {
      row.marksWorkTerm = !list.exported() && row[Role::Credits].empty() && !hasDigit(row.id) &&
                          parseTermText(row.id).workTerm;
      list.rows.push_back(std::move(row));
    }
  }
  if (list.rows.empty() || list.exported() || list.degreePlan) return list;
  if (!rewritten) fillMergedCells(list, report);
  if (!rewritten) readLabelledRequisites(list, report);
  splitIds(list, rewritten);
  if (list.has(Role::TermMark)) readTermMarks(list);
  const auto credited = [](const CourseRow& row) { return !row[Role::Credits].empty(); };
  if (rewritten && std::none_of(list.rows.begin(), list.rows.end(), credited))
    std::erase(list.roles, Role::Credits);
  return list;
}

}  // namespace firefly
