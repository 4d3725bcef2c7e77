#include "formats/table/requisite_columns.hpp"

#include "formats/table/cell_values.hpp"
#include "formats/table/requisite_parser.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

/// "All" means the courses of earlier terms, or without terms those of the rows above.
Requirement allBefore(int index, const std::string& cell, const Unresolved& draft, Report& report) {
  const UnresolvedCourse& owner = draft.courses[index];
  const std::optional<int> term = owner.course.currentTerm;
  Requirement all;
  for (int c = 0; c < draft.courses.size(); ++c) {
    const std::optional<int> other = draft.courses[c].course.currentTerm;
    if (term ? other && *other < *term : c < index)
      all.parts.push_back(Requirement::of({{}, owner.line, c}));
  }
  report.repair("not-a-course",
                abridged(owner.course.label()) + " needs " + inQuotes(cell) +
                    ", which is not a course in the list.",
                owner.line,
                {abridged(cell), term ? "Require every course of an earlier term"
                                      : "Require every course above it"});
  return all;
}

/// Makes `course` a prerequisite of each course in `unlocked`.
void addReversed(const Requirement& unlocked, int course, CourseFinder& finder, Unresolved& draft,
                 Report& report) {
  for (const Requirement& part : unlocked.parts) addReversed(part, course, finder, draft, report);
  if (unlocked.kind != Requirement::Kind::Course) return;
  const std::string context = abridged(draft.courses[course].course.label()) + " is needed for";
  if (const std::optional<int> later = finder.resolve(unlocked.course, context, report)) {
    draft.courses[*later].prerequisites.parts.push_back(
        Requirement::of({{}, unlocked.course.line, course}));
  }
}

}  // namespace

void readRequisiteColumns(const Table& table, const std::vector<CourseRow>& rows,
                          const std::vector<int>& courseOfRow, Unresolved& draft, Report& report) {
  RequisiteParser parser(draft.courses, report);
  std::size_t implied = 0;
  for (std::size_t r = 0; r < rows.size() && implied <= kMaxRequisites; ++r) {
    UnresolvedCourse& course = draft.courses[courseOfRow[r]];
    for (int c = 0; c < table.width(); ++c) {
      const Role role = table.roles[c];
      const std::string& cell = rows[r].row[c];
      if (!namesCourses(role) || cell.empty()) continue;
      if (role == Role::Prerequisites && meansAll(cell) && !parser.finder().knows(cell)) {
        course.prerequisites.parts.push_back(allBefore(courseOfRow[r], cell, draft, report));
        implied += course.prerequisites.parts.back().parts.size();
        continue;
      }
      Requirement requirement = parser.parse(cell, rows[r].row.line);
      if (role == Role::RequiredBy) {
        addReversed(requirement, courseOfRow[r], parser.finder(), draft, report);
      } else {
        Requirement& list = role == Role::Prerequisites  ? course.prerequisites
                            : role == Role::Corequisites ? course.corequisites
                                                         : course.strictCorequisites;
        list.parts.push_back(std::move(requirement));
      }
    }
  }
  if (implied > kMaxRequisites) report.tooMany(kMaxRequisites, "requisite");
}

}  // namespace firefly
