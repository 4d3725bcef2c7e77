#include "formats/courses/read_courses.hpp"

#include <algorithm>

#include "formats/courses/course_cells.hpp"
#include "formats/courses/electives.hpp"
#include "formats/courses/placeholders.hpp"
#include "formats/courses/program_column.hpp"
#include "formats/courses/repeats.hpp"
#include "formats/courses/requisite_columns.hpp"
#include "formats/courses/term_rules.hpp"
#include "formats/resolve/duplicates.hpp"

namespace firefly {
namespace {

/// Takes out the rows that only mark a work term, and returns those terms.
std::vector<int> takeWorkTerms(CourseList& list, ListTerms& terms) {
  std::vector<int> workTerms;
  std::size_t kept = 0;
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    const CourseRow& row = list.rows[r];
    const bool atWork = row.marksWorkTerm || terms.texts[r].workTerm;
    if (atWork && terms.current[r]) workTerms.push_back(*terms.current[r]);
    if (row.marksWorkTerm) continue;
    terms.current[kept] = terms.current[r];
    terms.spans[kept] = terms.spans[r];
    terms.texts[kept] = terms.texts[r];
    std::swap(list.rows[kept++], list.rows[r]);
  }
  list.rows.resize(kept);
  return workTerms;
}

void markPlaceholders(std::vector<UnresolvedCourse>& courses) {
  std::vector<Course> named;
  named.reserve(courses.size());
  for (const UnresolvedCourse& listed : courses)
    named.push_back({listed.course.id, listed.course.name, listed.course.code});
  const std::vector<bool> placeholders = placeholdersAmong(named);
  for (std::size_t c = 0; c < courses.size(); ++c) courses[c].course.flexible = placeholders[c];
}

/// Closes the terms of the earlier years. Returns the courses that had no other limit.
std::vector<int> applyStandings(const std::vector<int>& years, Unresolved& unresolved) {
  std::vector<int> openEnded;
  for (int c = 0; c < years.size(); ++c) {
    if (years[c] < 2) continue;
    const int first = std::min((years[c] - 1) * unresolved.frame.termsPerYear + 1, kMaxTerms);
    std::vector<int>& allowed = unresolved.courses[c].course.allowedTerms;
    std::erase_if(allowed, [&](int term) { return term < first; });
    if (!allowed.empty()) continue;
    allowed = {first};
    openEnded.push_back(c);
  }
  return openEnded;
}

}  // namespace

ListedCourses readCourses(CourseList list, Unresolved frame,
                          const std::vector<Milli>& printedTotals, Report& report) {
  ListedCourses listed{std::move(frame)};
  Unresolved& unresolved = listed.unresolved;
  list = withTrackPicked(withoutFailedAttempts(std::move(list), report), report);
  list = withNumbersSettled(std::move(list), report);
  ListTerms terms = readListTerms(list, report);
  if (list.exported()) {
    terms.termsPerYear = unresolved.frame.termsPerYear;
  } else {
    unresolved.frame.termsPerYear = terms.termsPerYear;
    unresolved.frame.firstSeason = terms.firstSeason;
    listed.lateRules = {terms.summers, takeWorkTerms(list, terms)};
  }
  reportSuspectCells(list, report);
  unresolved.courses.clear();
  for (const CourseRow& row : list.rows)
    unresolved.courses.push_back(readCourseCells(list, row, report));

  unresolved.years = readTermRules(list, terms, unresolved.courses, report);
  const std::vector<int> courseOfRow = mergeRepeatedRows(list, unresolved.courses, report);
  if (unresolved.courses.size() > kMaxCourses) return listed;
  separateDuplicates(unresolved, report);
  if (!list.exported()) scaleBlankWorkloads(unresolved.courses, report);
  listed.lateRules.openEnded = applyStandings(
      readRequisiteColumns(list, courseOfRow, unresolved.courses, report), unresolved);
  readProgramColumn(list, courseOfRow, unresolved, report);
  readElectives(list, courseOfRow, printedTotals, unresolved, report);
  if (!list.exported() && !list.has(roleOfField("flexible"))) markPlaceholders(unresolved.courses);
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    const Mention course{{}, list.rows[r].line, courseOfRow[r]};
    const std::optional<int> term = unresolved.courses[courseOfRow[r]].course.currentTerm;
    if (list.rows[r].section.additional) unresolved.additionalCourses.push_back(course);
    if (unresolved.plan && term) unresolved.plan->emplace_back(course, *term);
  }
  if (unresolved.plan && unresolved.plan->empty()) unresolved.plan.reset();
  return listed;
}

}  // namespace firefly
