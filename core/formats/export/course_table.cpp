#include "formats/export/course_table.hpp"

#include "formats/export/columns.hpp"

namespace firefly {

Sheet writeCourseTable(const Handover& handover) {
  Cells ids;
  for (const Course& course : handover.curriculum.courses) ids.push_back(course.id);
  Columns columns(handover, ids);
  columns.add(heading::kId.text, [](const Course& c) { return c.id; });
  columns.addIfUsed(heading::kCode.text, [](const Course& c) { return c.code; });
  columns.add(heading::kName.text, [](const Course& c) { return c.name; });
  columns.add(heading::kCredits.text, [](const Course& c) { return formatDecimal(c.credits); });
  columns.add(heading::kTerm.text, [](const Course& c) { return termCell(c.currentTerm); });
  columns.addIfUsed(heading::kMovedFrom.text, [&](const Course& c) {
    return termCell(handover.movedFrom[columns.indexOf(c)]);
  });
  columns.add(heading::kPrerequisites.text,
              [&](const Course& c) { return columns.prerequisites(c); });
  columns.addIfUsed(heading::kCorequisites.text,
                    [&](const Course& c) { return columns.clauses(c.corequisites); });
  columns.addIfUsed(heading::kStrict.text,
                    [&](const Course& c) { return columns.courses(c.strictCorequisites); });
  columns.addRules();
  columns.addExtras();
  columns.addBrokenRules();
  columns.addSettings(true);
  Sheet sheet{"Courses", {columns.headings()}};
  for (std::size_t c = 0; c < ids.size(); ++c) sheet.rows.push_back(columns.row(c));
  return sheet;
}

}  // namespace firefly
