#include "formats/export/degree_plan.hpp"

#include <algorithm>

#include "formats/export/columns.hpp"
#include "formats/table/headings.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Split = std::pair<std::string, std::string>;

/// "MATH 20A" and "CS101" as a prefix and a number.
Split splitCode(const std::string& code) {
  const std::size_t space = code.rfind(' ');
  if (space != std::string::npos) return {code.substr(0, space), code.substr(space + 1)};
  const std::size_t digit = code.find_first_of("0123456789");
  if (digit == std::string::npos || digit == 0) return {};
  return {code.substr(0, digit), code.substr(digit)};
}

int lastTerm(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses)
    last = std::max(last, course.currentTerm.value_or(0));
  return last;
}

std::vector<Cells> headerRows(const Handover& handover) {
  const Curriculum& curriculum = handover.curriculum;
  std::vector<Cells> rows = curriculum.sheet.headerRows;
  if (rows.empty())
    rows = {{"Curriculum"},  {"Institution"}, {"Degree Type", "BS"},
            {"System Type"}, {"CIP"},         {"Courses"}};
  bool namesPlan = false;
  for (Cells& row : rows) {
    row.resize(std::max<std::size_t>(row.size(), 2));
    const std::string title = foldWords(row[0]);
    const bool quarters = curriculum.termsPerYear == 3;
    if (title == "curriculum") row[1] = curriculum.name;
    if (title == "system type" &&
        (row[1].empty() || foldWords(row[1]).starts_with("qua") != quarters)) {
      row[1] = quarters ? "quarter" : "semester";
    }
    namesPlan = namesPlan || title == "degree plan";
  }
  if (!namesPlan && lastTerm(curriculum) > 0) {
    rows.insert(rows.begin() + 1,
                {"Degree Plan", handover.hasPlan ? std::string(kOwnPlanName) : "Current plan"});
  }
  return rows;
}

void addStandardColumns(Columns& columns, const Cells& keys, bool renumbered) {
  const auto codeOf = [&](const Course& c) {
    return splitCode(renumbered && c.code.empty() ? c.id : c.code);
  };
  columns.add(heading::kCourseId, [&](const Course& c) { return keys[columns.indexOf(c)]; });
  columns.add(heading::kCourseName,
              [&](const Course& c) { return renumbered && c.name.empty() ? c.id : c.name; });
  columns.add(heading::kPrefix, [&](const Course& c) { return codeOf(c).first; });
  columns.add(heading::kNumber, [&](const Course& c) { return codeOf(c).second; });
  columns.add(heading::kPrerequisites,
              [&](const Course& c) { return columns.clauses(c.prerequisites, 1, 1); });
  columns.add(heading::kCorequisites,
              [&](const Course& c) { return columns.clauses(c.corequisites, 1, 1); });
  columns.add(heading::kStrict,
              [&](const Course& c) { return columns.courses(c.strictCorequisites); });
  columns.add(heading::kCreditHours, [](const Course& c) { return formatDecimal(c.credits); });
  for (const char* title : {"Institution", "Canonical Name"}) {
    columns.add({title, Role::Ignore}, [](const Course&) { return ""; });
  }
}

/// Moves extra cells into the standard column of the same heading.
void foldExtras(std::vector<Column>& columns, std::size_t standard) {
  for (std::size_t s = 0; s < standard; ++s) {
    const auto same =
        std::find_if(columns.begin() + standard, columns.end(), [&](const Column& extra) {
          return lowerCase(extra.heading) == lowerCase(columns[s].heading);
        });
    if (same == columns.end()) continue;
    for (std::size_t c = 0; c < same->cells.size(); ++c) {
      if (!same->cells[c].empty()) columns[s].cells[c] = same->cells[c];
    }
    columns.erase(same);
  }
}

/// The source's columns in its order, those left blank too, and then the others.
void followSource(std::vector<Column>& columns, const Curriculum& curriculum) {
  std::vector<Column> ordered;
  for (const std::string& title : curriculum.sheet.columns) {
    const auto same = std::find_if(columns.begin(), columns.end(), [&](const Column& column) {
      return foldCode(column.heading) == foldCode(title);
    });
    if (same != columns.end()) {
      ordered.push_back(std::move(*same));
      columns.erase(same);
    } else if (roleOfOwnHeading(title) == Role::Ignore) {
      ordered.push_back({title, Cells(curriculum.courses.size())});
    }
  }
  columns.insert(columns.begin(), ordered.begin(), ordered.end());
}

/// Whether the header rows and the terms say all there is to say about the whole.
bool isPlainFrame(const Curriculum& curriculum) {
  const auto unplanned = [](const Course& course) { return !course.currentTerm; };
  const auto missing =
      std::count_if(curriculum.courses.begin(), curriculum.courses.end(), unplanned);
  const int implied = missing == 0 ? lastTerm(curriculum) : 0;
  return curriculum.terms == implied &&
         (curriculum.termsPerYear == 2 || curriculum.termsPerYear == 3) &&
         curriculum.limits == Limits{} && curriculum.termLimits.empty() &&
         curriculum.termNames.empty() && curriculum.programs.empty() &&
         curriculum.weights == Weights{} && !curriculum.sheet.columns.empty();
}

void addOwnColumns(Columns& columns, const Curriculum& curriculum, bool renumbered) {
  const std::size_t before = columns.all().size();
  if (renumbered) columns.add(heading::kPlannerId, [](const Course& c) { return c.id; });
  columns.addIfUsed(heading::kCode, [&](const Course& c) {
    return renumbered || c.code.find(' ') == std::string::npos ? c.code : "";
  });
  columns.addIfUsed(heading::kEitherOrBefore,
                    [&](const Course& c) { return columns.clauses(c.prerequisites, 2); });
  columns.addIfUsed(heading::kEitherOrWith,
                    [&](const Course& c) { return columns.clauses(c.corequisites, 2); });
  columns.addRules();
  const bool plain = columns.all().size() == before && isPlainFrame(curriculum);
  columns.addBrokenRules();
  if (!plain) columns.addSettings(false);
}

}  // namespace

Sheet writeDegreePlan(const Handover& handover) {
  const Curriculum& curriculum = handover.curriculum;
  const std::vector<Course>& courses = curriculum.courses;
  const bool renumbered = std::any_of(courses.begin(), courses.end(), [](const Course& course) {
    return !isAllDigits(course.id) || course.id.front() == '0';
  });
  Cells keys;
  for (const Course& course : courses)
    keys.push_back(renumbered ? std::to_string(keys.size() + 1) : course.id);

  Columns columns(handover, keys);
  addStandardColumns(columns, keys, renumbered);
  if (lastTerm(curriculum) > 0)
    columns.add(heading::kTerm, [](const Course& c) { return termCell(c.currentTerm); });
  const std::size_t standard = columns.all().size();
  columns.addExtras();
  foldExtras(columns.all(), standard);
  followSource(columns.all(), curriculum);
  addOwnColumns(columns, curriculum, renumbered);

  Sheet sheet{"Degree plan", headerRows(handover)};
  std::vector<bool> additional(courses.size());
  for (const int course : curriculum.sheet.additionalCourses) additional[course] = true;
  for (const bool section : {false, true}) {
    if (section && curriculum.sheet.additionalCourses.empty()) break;
    if (section) sheet.rows.push_back({"Additional Courses"});
    sheet.rows.push_back(columns.headings());
    for (std::size_t c = 0; c < courses.size(); ++c) {
      if (additional[c] == section) sheet.rows.push_back(columns.row(c));
    }
  }
  for (Cells& row : sheet.rows) row.resize(std::max(row.size(), columns.all().size()));
  return sheet;
}

}  // namespace firefly
