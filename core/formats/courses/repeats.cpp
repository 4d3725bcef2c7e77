#include "formats/courses/repeats.hpp"

#include <algorithm>
#include <unordered_map>

#include "formats/fields.hpp"
#include "formats/resolve/duplicates.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

enum class Repeat { Fault, Shared, Copy, Split, Placeholder, Again };

std::string cellsOf(const CourseRow& row, bool onlyRequisites) {
  std::string text;
  for (const RowCell& cell : row.cells) {
    const bool counts = onlyRequisites ? namesCourses(cell.role) : cell.role != Role::Ignore;
    if (counts && !meansNothing(cell.text)) text += foldCode(cell.text) + "\n";
  }
  return text;
}

/// What a second row with an id is to the first.
Repeat repeatOf(const CourseList& list, const CourseRow& firstRow, const Course& first,
                const CourseRow& row, const Course& course, bool idsHaveDigits) {
  const bool named = foldWords(first.name) == foldWords(course.name);
  const bool placeholder =
      language::isPlaceholder(course.id + " " + course.name) || language::isPlaceholder(course.id);
  const bool coded = hasDigit(course.id) && !lowerCase(course.id).ends_with("xx");
  if (firstRow.programs != row.programs && (coded || named)) return Repeat::Shared;
  const bool same = coded && named && !placeholder && first.credits == course.credits &&
                    first.code == course.code;
  if (list.exported() || list.degreePlan)
    return same && first.currentTerm == course.currentTerm ? Repeat::Split : Repeat::Fault;
  if (!row.slot.empty() ||
      (!row.section.pool.empty() && !placeholder && (coded || first.credits == course.credits)))
    return Repeat::Copy;
  if (same && first.currentTerm == course.currentTerm)
    return cellsOf(firstRow, false) == cellsOf(row, false) ? Repeat::Copy : Repeat::Split;
  if (same && first.currentTerm && course.currentTerm) return Repeat::Again;
  const bool standIn =
      coded ? placeholder && first.currentTerm && course.currentTerm
            : placeholder || idsHaveDigits || course.id.find(' ') != std::string::npos;
  return standIn || list.byTerm || course.id == course.name ? Repeat::Placeholder : Repeat::Fault;
}

void reportMerge(Repeat repeat, const CourseRow& first, const CourseRow& row, Report& report) {
  const std::string here = "row " + std::to_string(first.line);
  if (repeat == Repeat::Split) {
    report.repair("duplicate-id",
                  "The id " + inQuotes(row.id) + " is used twice: a duplicate of " + here + ".",
                  row.line,
                  {abridged(row.id), "Make them one course, with the requisites of both"});
  } else if (repeat == Repeat::Copy && row.slot.empty()) {
    report.notice("listed-twice",
                  abridged(row.id) + " is listed in " + here + " too, and counts once.", row.line);
  } else if (repeat == Repeat::Shared && cellsOf(first, true) != cellsOf(row, true)) {
    report.warn(
        "requisites-by-program",
        abridged(row.id) + " has other requisites in " + here +
            ", for another program. It is taught in one term, so it comes after those of both.",
        row.line);
  }
}

}  // namespace

CourseList withoutFailedAttempts(CourseList list, Report& report) {
  std::unordered_map<std::string, int> attempts;
  for (const CourseRow& row : list.rows) ++attempts[row.id];
  std::erase_if(list.rows, [&](const CourseRow& row) {
    const std::string& result = row[Role::Completed];
    const bool failed = result == "F" || result == "W" ||
                        language::is(foldWords(result), language::Meaning::Failed);
    if (!failed || attempts[row.id] < 2) return false;
    --attempts[row.id];
    report.notice("failed-attempt",
                  "The failed attempt at " + abridged(row.id) + " is not planned.", row.line);
    return true;
  });
  return list;
}

std::vector<int> mergeRepeatedRows(const CourseList& list, std::vector<UnresolvedCourse>& courses,
                                   Report& report) {
  const std::vector<CourseRow>& rows = list.rows;
  const bool idsHaveDigits = std::count_if(rows.begin(), rows.end(),
                                           [](const CourseRow& row) { return hasDigit(row.id); }) *
                                 2 >
                             rows.size();
  std::vector<UnresolvedCourse> kept;
  std::vector<int> courseOfRow;
  std::unordered_map<std::string, int> firstRow;
  std::unordered_map<std::string, int> uses;
  for (int r = 0; r < rows.size(); ++r) {
    UnresolvedCourse& unresolved = courses[r];
    Course& course = unresolved.course;
    const int earlier = firstRow.emplace(course.id, r).first->second;
    const int first = earlier == r ? 0 : courseOfRow[earlier];
    Repeat repeat = earlier == r ? Repeat::Fault
                                 : repeatOf(list, rows[earlier], kept[first].course, rows[r],
                                            course, idsHaveDigits);
    // A program's second "Elective" is not the first one again.
    if (++uses[rows[r].programs + "\n" + course.id] > 1 && repeat == Repeat::Shared &&
        !hasDigit(course.id))
      repeat = Repeat::Placeholder;
    if (repeat == Repeat::Shared || repeat == Repeat::Copy || repeat == Repeat::Split) {
      courseOfRow.push_back(first);
      reportMerge(repeat, rows[earlier], rows[r], report);
      if (repeat != Repeat::Copy)
        mergeCourses(kept[first], unresolved, "row " + std::to_string(kept[first].line),
                     "row " + std::to_string(unresolved.line), report);
      continue;
    }
    if (repeat == Repeat::Again) {
      course.apartFrom.push_back(mention(unresolved.mentions, {{}, unresolved.line, first}));
      report.warn("taken-again",
                  abridged(course.id) +
                      " is in two terms, so it is taken twice. Requisites mean the first time.",
                  unresolved.line);
    }
    if (repeat != Repeat::Fault) course.id += " (" + std::to_string(++uses[course.id] + 1) + ")";
    courseOfRow.push_back(static_cast<int>(kept.size()));
    kept.push_back(std::move(unresolved));
  }
  courses = std::move(kept);
  return courseOfRow;
}

}  // namespace firefly
