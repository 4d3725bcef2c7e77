#include "formats/export/degree_plan.hpp"

#include <algorithm>

#include "formats/courses/placeholders.hpp"
#include "formats/export/columns.hpp"
#include "formats/export/degree_plan_frame.hpp"
#include "formats/table/headings.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/fields.hpp"
#include "rules/seasons.hpp"

namespace firefly {
namespace {

constexpr std::size_t kMostIdDigits = 18;  // A Course ID is a 64-bit integer.

using Split = std::pair<std::string, std::string>;

/// "MATH 20A" and "CS101" as a prefix and a number.
Split splitCode(const std::string& code) {
  const std::size_t space = code.rfind(' ');
  if (space != std::string::npos) return {code.substr(0, space), code.substr(space + 1)};
  const std::size_t digit = code.find_first_of("0123456789");
  if (digit == std::string::npos || digit == 0) return {};
  return {code.substr(0, digit), code.substr(digit)};
}

void addStandardColumns(Columns& columns, const Cells& keys, bool renumbered) {
  const auto codeOf = [&](const Course& c) {
    return splitCode(renumbered && c.code.empty() ? c.id : c.code);
  };
  columns.add(heading::kCourseId.text, [&](const Course& c) { return keys[columns.indexOf(c)]; });
  columns.add(heading::kCourseName.text,
              [&](const Course& c) { return renumbered && c.name.empty() ? c.id : c.name; });
  columns.add(heading::kPrefix.text, [&](const Course& c) { return codeOf(c).first; });
  columns.add(heading::kNumber.text, [&](const Course& c) { return codeOf(c).second; });
  columns.add(heading::kPrerequisites.text,
              [&](const Course& c) { return columns.clauses(c.prerequisites, 1, 1); });
  columns.add(heading::kCorequisites.text,
              [&](const Course& c) { return columns.clauses(c.corequisites, 1, 1); });
  columns.add(heading::kStrict.text,
              [&](const Course& c) { return columns.courses(c.strictCorequisites); });
  columns.add(heading::kCreditHours.text, [](const Course& c) { return formatDecimal(c.credits); });
  for (const char* title : {"Institution", "Canonical Name"}) {
    columns.add(title, [](const Course&) { return ""; });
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

/// After the standard columns come the source's in its order, those left blank too.
void followSource(std::vector<Column>& columns, std::size_t standard,
                  const Curriculum& curriculum) {
  auto next = static_cast<std::ptrdiff_t>(standard);
  for (const std::string& title : curriculum.sheet.columns) {
    const auto same = std::find_if(columns.begin(), columns.end(), [&](const Column& column) {
      return foldCode(column.heading) == foldCode(title);
    });
    if (same == columns.end() && roleOfOwnHeading(title) == Role::Ignore) {
      columns.insert(columns.begin() + next++, {title, Cells(curriculum.courses.size())});
    } else if (same != columns.end() && same >= columns.begin() + next) {
      std::rotate(columns.begin() + next++, same, same + 1);
    }
  }
}

/// Whether the header rows and the terms say all there is to say about the whole.
bool isPlainFrame(const Curriculum& curriculum, const FittedTerms& fit) {
  if (fit.terms.empty() || curriculum.sheet.columns.empty()) return false;
  const Curriculum implied{.name = curriculum.name,
                           .terms = *std::max_element(fit.terms.begin(), fit.terms.end()),
                           .termsPerYear = hasQuarters(curriculum) ? 3 : 2};
  Curriculum frame = curriculum;
  frame.courses.clear();
  frame.sheet = {};
  return frame == implied;
}

void addOwnColumns(Columns& columns, const Curriculum& curriculum, bool renumbered,
                   const FittedTerms& fit) {
  const std::size_t before = columns.all().size();
  if (renumbered) columns.add(heading::kPlannerId.text, [](const Course& c) { return c.id; });
  if (!fit.asPlanned)
    columns.add(heading::kPlannerTerm.text,
                [](const Course& c) { return termCell(c.currentTerm); });
  columns.addIfUsed(heading::kCode.text, [&](const Course& c) {
    return renumbered || c.code.find(' ') == std::string::npos ? c.code : "";
  });
  columns.addIfUsed(heading::kEitherOrBefore.text,
                    [&](const Course& c) { return columns.prerequisites(c, 2); });
  columns.addIfUsed(heading::kEitherOrWith.text,
                    [&](const Course& c) { return columns.clauses(c.corequisites, 2); });
  columns.addRules();
  // In a plain file, the reader tells the placeholders by itself.
  const std::vector<bool> told = placeholdersAmong(curriculum.courses);
  const auto isTold = [&](const Course& c) { return c.flexible == told[columns.indexOf(c)]; };
  const bool marked = columns.all().back().heading == fieldNamed("flexible").heading;
  const bool plain = columns.all().size() == before + (marked ? 1 : 0) &&
                     isPlainFrame(curriculum, fit) &&
                     std::all_of(curriculum.courses.begin(), curriculum.courses.end(), isTold);
  if (plain) columns.all().resize(before);
  columns.addBrokenRules();
  if (!plain) columns.addSettings(false);
}

void addCourseRows(Sheet& sheet, const Columns& columns, const Curriculum& curriculum,
                   const FittedTerms& fit) {
  // Only a plan may have a second section.
  const bool twoSections = !fit.terms.empty() && !curriculum.sheet.additionalCourses.empty();
  std::vector<bool> additional(curriculum.courses.size());
  for (const int course : curriculum.sheet.additionalCourses) additional[course] = twoSections;
  for (const bool section : {false, true}) {
    if (section && !twoSections) break;
    if (section) sheet.rows.push_back({"Additional Courses"});
    sheet.rows.push_back(columns.headings());
    for (std::size_t c = 0; c < additional.size(); ++c) {
      if (additional[c] != section) continue;
      sheet.rows.push_back(columns.row(c));
      if (!fit.terms.empty() && fit.terms[c] == kNoTerm) sheet.rows.back()[0].insert(0, "#");
    }
  }
}

/// The format's reader goes line by line, so a line break becomes Unicode's line separator.
void keepOnOneLine(std::string& cell) {
  std::string line;
  for (const char c : cell) {
    if (c != '\r') line += c == '\n' ? "\u2028" : std::string(1, c);
  }
  cell = std::move(line);
}

}  // namespace

Sheet writeDegreePlan(const Handover& handover) {
  const Curriculum& curriculum = handover.curriculum;
  const std::vector<Course>& courses = curriculum.courses;
  const bool renumbered = std::any_of(courses.begin(), courses.end(), [](const Course& course) {
    return !isAllDigits(course.id) || course.id.front() == '0' || course.id.size() > kMostIdDigits;
  });
  Cells keys;
  for (const Course& course : courses) {
    keys.push_back(renumbered ? std::to_string(keys.size() + 1) : course.id);
  }
  const FittedTerms fit = fitTerms(curriculum);

  Columns columns(handover, keys);
  addStandardColumns(columns, keys, renumbered);
  if (!fit.terms.empty()) {
    columns.add(heading::kTerm.text, [&](const Course& c) {
      const int term = fit.terms[columns.indexOf(c)];
      return term == kNoTerm ? "" : std::to_string(term);
    });
  }
  const std::size_t standard = columns.all().size();
  columns.addExtras();
  foldExtras(columns.all(), standard);
  followSource(columns.all(), standard, curriculum);
  addOwnColumns(columns, curriculum, renumbered, fit);

  Sheet sheet{"Degree plan", headerRows(handover, !fit.terms.empty())};
  addCourseRows(sheet, columns, curriculum, fit);
  for (Cells& row : footerRows(curriculum, keys)) sheet.rows.push_back(std::move(row));
  for (Cells& row : sheet.rows) {
    row.resize(std::max(row.size(), columns.all().size()));
    std::for_each(row.begin(), row.end(), keepOnOneLine);
  }
  return sheet;
}

}  // namespace firefly
