#include "formats/table/table_draft.hpp"

#include <algorithm>
#include <unordered_map>

#include "formats/json/json_draft.hpp"
#include "formats/resolve/merge_courses.hpp"
#include "formats/table/course_cells.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/layout.hpp"
#include "formats/table/own_headings.hpp"
#include "formats/table/program_column.hpp"
#include "formats/table/requisite_columns.hpp"
#include "formats/table/term_rules.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

bool checkColumns(const Table& table, Report& report) {
  const bool hasId = table.has(Role::Id) || (table.has(Role::Prefix) && table.has(Role::Number));
  const bool hasMore = table.has(Role::Credits) || table.has(Role::Term) ||
                       std::any_of(table.roles.begin(), table.roles.end(), namesCourses);
  if (!hasId || (!hasMore && table.headingLine == 0)) {
    report.error("unknown-format",
                 "This does not look like a list of courses. Give one course a row, under headings "
                 "such as ID, Name, Credits and Prerequisites, or say what each column holds.",
                 table.headingLine);
    return false;
  }
  if (!table.has(Role::Credits)) {
    report.repair("no-credits",
                  "No column is plainly the credits. Choose one, or add one headed \"Credits\".",
                  table.headingLine, {{}, "Count every course as 1 credit"});
  }
  return true;
}

bool looksLikeCourse(const Table& table, const Row& row) {
  return filledCells(*row.cells) > 2 && !idIn(table, row).empty() &&
         parseNumber(row[table.column(Role::Credits)]);
}

/// Where the first section's headings are damaged, a later section's are taken for the table's.
void checkTitles(const Table& table, Report& report) {
  const auto likeCourse = [&](const Row& row) { return looksLikeCourse(table, row); };
  if (std::count_if(table.titles.begin(), table.titles.end(), likeCourse) < 2) return;
  report.repair("rows-above-headings",
                "This row looks like a course, but the headings come later, in row " +
                    std::to_string(table.headingLine) + ". Put the same headings above it.",
                std::find_if(table.titles.begin(), table.titles.end(), likeCourse)->line,
                {{}, "Leave out the rows above the headings"});
}

/// An export's settings are curriculum JSON without courses, cut into cells that Excel can hold.
Unresolved readSettings(const Table& table, Report& report) {
  const int column = table.column(Role::Settings);
  if (column < 0) return {};
  std::string json;
  int line = 0;
  for (const Row& row : table.body) {
    const std::string& cell = row[column];
    if (cell == table.headings[column]) continue;  // A later section's.
    if (json.empty()) line = row.line;
    json += cell;
  }
  if (json.empty()) return {};
  Report own;
  std::optional<Unresolved> draft = draftFromJson(json, own, JsonContent::Settings);
  if (draft && !own.failed()) return std::move(*draft);
  report.repair("bad-settings",
                "The planner's settings are damaged. " + own.messages().front().text, line,
                {{}, "Read the courses without them"});
  return {};
}

/// Without the blank cells at either end.
Cells trimmed(Cells cells) {
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  const auto filled = [](const std::string& cell) { return !cell.empty(); };
  cells.erase(cells.begin(), std::find_if(cells.begin(), cells.end(), filled));
  return cells;
}

void readDegreePlanFrame(const Table& table, Unresolved& draft) {
  if (!table.has(Role::Settings)) draft.frame.name = table.titled("curriculum");
  SheetLayout& sheet = draft.frame.sheet;
  sheet = {};
  for (const Row& title : table.titles) {
    const bool isTitle = !looksLikeCourse(table, title) && headingScore(*title.cells) < 3;
    if (isTitle) sheet.headerRows.push_back(trimmed(*title.cells));
  }
  sheet.columns = trimmed(table.headings);
}

/// Two rows for one course, rather than two electives that share a stand-in id.
bool isSameCourse(const Course& a, const Course& b) {
  return hasDigit(a.id) && a.credits == b.credits && foldWords(a.name) == foldWords(b.name) &&
         a.code == b.code && a.currentTerm == b.currentTerm &&
         !hasListedWord(separateWords(a.id + " " + a.name),
                        "ele*,opt*,wahl*,gen,free,libre,livre,xx*");
}

/// Leaves one course where several rows list it, and returns the course of each row.
std::vector<int> mergeRepeatedRows(const std::vector<CourseRow>& rows, Unresolved& draft,
                                   Report& report) {
  std::vector<UnresolvedCourse> courses;
  std::vector<int> courseOfRow;
  std::unordered_map<std::string, std::size_t> firstRow;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    UnresolvedCourse& course = draft.courses[r];
    const std::size_t earlier = firstRow.emplace(course.course.id, r).first->second;
    const bool shared = rows[earlier].programs != rows[r].programs;
    if (earlier == r ||
        !(shared || isSameCourse(courses[courseOfRow[earlier]].course, course.course))) {
      courseOfRow.push_back(static_cast<int>(courses.size()));
      courses.push_back(std::move(course));
      continue;
    }
    courseOfRow.push_back(courseOfRow[earlier]);
    UnresolvedCourse& first = courses[courseOfRow.back()];
    const std::string here = "row " + std::to_string(first.line);
    if (!shared) {
      report.repair(
          "duplicate-id",
          "The id " + inQuotes(first.course.id) + " is used twice: a duplicate of " + here + ".",
          course.line,
          {abridged(first.course.id), "Make them one course, with the requisites of both"});
    }
    mergeCourses(first, course, here, "row " + std::to_string(course.line), report);
  }
  draft.courses = std::move(courses);
  return courseOfRow;
}

}  // namespace

std::optional<Unresolved> draftFromTable(const Table& table, Report& report) {
  if (!(table.body.empty() && table.headingLine > 0) && !checkColumns(table, report))
    return std::nullopt;
  checkTitles(table, report);
  const std::vector<CourseRow> rows = findCourseRows(table, report);
  if (rows.empty()) {
    report.error("no-courses", "The file lists no courses.", table.headingLine);
    return std::nullopt;
  }
  Unresolved draft = readSettings(table, report);
  draft.format = table.isDegreePlan() ? "degree-plan" : "table";
  if (table.isDegreePlan()) readDegreePlanFrame(table, draft);
  draft.courses.clear();
  for (const CourseRow& row : rows)
    draft.courses.push_back(readCourseCells(table, row.row, report));
  readTermColumns(table, rows, draft, report);
  const std::vector<int> courseOfRow = mergeRepeatedRows(rows, draft, report);
  if (draft.courses.size() > kMaxCourses) return draft;
  readRequisiteColumns(table, rows, courseOfRow, draft, report);
  readProgramColumn(table, rows, courseOfRow, draft, report);

  const bool exported = table.has(Role::Settings) || table.titled("degree plan") == kOwnPlanName;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const Mention course{{}, rows[r].row.line, courseOfRow[r]};
    const std::optional<int> term = draft.courses[courseOfRow[r]].course.currentTerm;
    if (rows[r].additional) draft.additionalCourses.push_back(course);
    if (exported && term && !draft.plan) draft.plan.emplace();
    if (exported && term) draft.plan->emplace_back(course, *term);
  }
  return draft;
}

}  // namespace firefly
