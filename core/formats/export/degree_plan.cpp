#include "formats/export/degree_plan.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "formats/cells/roles.hpp"
#include "formats/courses/placeholders.hpp"
#include "formats/export/course_table.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/fields.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

constexpr std::array kKeywords{"Curriculum",  "Degree Plan", "Institution", "Degree Type",
                               "System Type", "CIP",         "Courses"};

bool hasTerm(const Course& course) { return course.completed || course.currentTerm; }

/// Whether only electives lack a term, and no course with a term needs one of those.
bool isWholePlan(const Curriculum& curriculum) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  for (int course = 0; course < optional.size(); ++course) {
    if (!hasTerm(curriculum.courses[course])) {
      if (optional[course]) continue;
      return false;
    }
    for (const Rule& rule : statedRulesOf(curriculum, {}, course)) {
      const bool plain = rule.needed == 1 && rule.others.size() == 1;
      if (plain && !hasTerm(curriculum.courses[rule.others[0].course])) return false;
    }
  }
  return true;
}

/// The plan as the format can hold it: every course has a term, and no term is empty.
struct FittedTerms {
  /// By course, with kNoTerm for an elective that is not taken. It is empty if the plan is
  /// incomplete, and the file is then written as a curriculum.
  std::vector<int> terms;
  bool asPlanned = true;  ///< They equal the courses' current terms.
  std::vector<std::string> notices;
};

FittedTerms fitTerms(const Curriculum& curriculum) {
  const std::vector<Course>& courses = curriculum.courses;
  if (!hasCurrentPlan(curriculum)) return {};
  if (!isWholePlan(curriculum)) {
    return {{},
            false,
            {"A Curricular Analytics plan cannot hold courses without a term, so this is "
             "written as a curriculum. The column Planner Term has the terms."}};
  }
  // Completed courses that have no term come first, in one of their own.
  std::map<int, int> fittedOf;
  for (const Course& course : courses) {
    if (hasTerm(course)) fittedOf[course.currentTerm.value_or(0)] = 0;
  }
  int next = 1;
  for (auto& [term, fitted] : fittedOf) fitted = next++;
  FittedTerms fit;
  for (const Course& course : courses) {
    fit.terms.push_back(hasTerm(course) ? fittedOf[course.currentTerm.value_or(0)] : kNoTerm);
    fit.asPlanned = fit.asPlanned && fit.terms.back() == course.currentTerm.value_or(kNoTerm);
  }
  if (!fit.asPlanned) {
    fit.notices.emplace_back(
        "A Curricular Analytics plan cannot hold an empty term or a course without one, so the "
        "terms are renumbered, with any completed courses first. The column Planner Term has the "
        "real ones.");
  }
  if (const auto hidden = std::count(fit.terms.begin(), fit.terms.end(), kNoTerm); hidden > 0) {
    fit.notices.push_back("The plan leaves out " + counted(hidden, "elective") +
                          ", which Curricular Analytics will skip as comments.");
  }
  return fit;
}

constexpr std::size_t kMostIdDigits = 18;  // A Course ID is a 64-bit integer.

using CodeParts = std::pair<std::string, std::string>;

/// "MATH 20A" and "CS101" as a prefix and a number.
CodeParts splitCode(const std::string& code) {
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

/// Whether the header rows and the terms are enough to restore the curriculum's settings.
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
  // The reader recognises the placeholders of a plain file itself, so they need no column.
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

using TextRows = std::vector<std::vector<std::string>>;

/// The keywords in their fixed order, down to "Courses". Other rows of the source become comments.
TextRows headerRows(const Handover& handover, bool isPlan) {
  const Curriculum& curriculum = handover.curriculum;
  std::map<std::string, std::vector<std::string>> rowOf;
  if (curriculum.sheet.headerRows.empty()) {
    rowOf = {{"Institution", {}}, {"Degree Type", {"", "BS"}}, {"CIP", {}}};
  }
  TextRows comments;
  for (const std::vector<std::string>& row : curriculum.sheet.headerRows) {
    if (row.empty()) continue;
    const auto* keyword = std::find_if(kKeywords.begin(), kKeywords.end(), [&](const char* word) {
      return foldWords(word) == foldWords(row[0]);
    });
    if (row[0].starts_with('#') || keyword == kKeywords.end() ||
        !rowOf.emplace(*keyword, row).second) {
      comments.push_back(row);
      if (!row[0].starts_with('#')) comments.back()[0].insert(0, "# ");
    }
  }
  const auto valueOf = [&](const char* keyword) -> std::string& {
    std::vector<std::string>& row = rowOf[keyword];
    row.resize(std::max<std::size_t>(row.size(), 2));
    return row[1];
  };
  valueOf("Curriculum") = curriculum.name;
  valueOf("Courses").clear();
  const std::string system = hasQuarters(curriculum) ? "quarter" : "semester";
  if (lowerCase(valueOf("System Type")) != system) valueOf("System Type") = system;
  if (!isPlan) {
    rowOf.erase("Degree Plan");
  } else if (!rowOf.contains("Degree Plan")) {
    valueOf("Degree Plan") = handover.hasPlan ? std::string(kOwnPlanName) : "Current plan";
  }
  TextRows rows;
  for (const char* keyword : kKeywords) {
    if (!rowOf.contains(keyword)) continue;
    valueOf(keyword);
    rows.push_back(rowOf[keyword]);
    rows.back()[0] = keyword;
  }
  rows.insert(rows.end() - 1, comments.begin(), comments.end());
  return rows;
}

/// The source's sections of learning outcomes. `keys` are the Course IDs.
TextRows footerRows(const Curriculum& curriculum, const std::vector<std::string>& keys) {
  std::map<std::string, int> indexOf;
  for (int course = 0; course < keys.size(); ++course)
    indexOf[curriculum.courses[course].id] = course;
  TextRows rows;
  bool byCourse = false;
  for (std::vector<std::string> row : curriculum.sheet.footerRows) {
    if (row.empty()) continue;
    const std::string opening = foldWords(row[0]);
    if (opening.ends_with("learning outcomes")) byCourse = opening.starts_with("course ");
    if (byCourse && isAllDigits(row[0])) {
      const auto course = indexOf.find(row[0]);
      if (course == indexOf.end()) continue;  // It has been removed since.
      row[0] = keys[course->second];
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

/// The format has a column for each of the three requisites, but none for a choice of courses.
bool hasStandardColumn(const Rule& rule) {
  return rule.others.size() == 1 &&
         (rule.kind == &kPrerequisiteRule || rule.kind == &kCorequisiteRule ||
          rule.kind == &kStrictCorequisiteRule);
}

}  // namespace

std::vector<std::string> degreePlanNotices(const Curriculum& curriculum) {
  std::vector<std::string> notices = fitTerms(curriculum).notices;
  const Goal goal;
  std::vector<Rule> unseen = allRules(curriculum, goal);
  std::erase_if(unseen, hasStandardColumn);
  if (unseen.empty()) return notices;
  std::string text = "Curricular Analytics will not see " + counted(unseen.size(), "rule") +
                     ", which the file keeps in added columns:";
  // The rules come by kind, and the first of each stands for the rest.
  for (auto first = unseen.begin(); first != unseen.end();) {
    const auto end = std::find_if(first, unseen.end(),
                                  [&](const Rule& rule) { return rule.kind != first->kind; });
    const std::size_t more = end - first - 1;
    text += " " + first->kind->state(*first, {curriculum, goal}) +
            (more > 0 ? " (and " + counted(more, "more rule") + " of this kind)" : "") +
            (end == unseen.end() ? "." : ";");
    first = end;
  }
  notices.push_back(std::move(text));
  return notices;
}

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
