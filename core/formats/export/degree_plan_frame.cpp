#include "formats/export/degree_plan_frame.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "formats/table/own_headings.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "rules/rule.hpp"
#include "rules/seasons.hpp"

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

}  // namespace

FittedTerms fitTerms(const Curriculum& curriculum) {
  const std::vector<Course>& courses = curriculum.courses;
  const auto planned = [](const Course& course) { return course.currentTerm.has_value(); };
  if (std::none_of(courses.begin(), courses.end(), planned)) return {};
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
        "terms "
        "are renumbered, with any completed courses first. The column Planner Term has the real "
        "ones.");
  }
  if (const auto hidden = std::count(fit.terms.begin(), fit.terms.end(), kNoTerm); hidden > 0) {
    fit.notices.push_back("The plan leaves out " + counted(hidden, "elective") +
                          ", which Curricular Analytics will skip as comments.");
  }
  return fit;
}

Rows headerRows(const Handover& handover, bool isPlan) {
  const Curriculum& curriculum = handover.curriculum;
  std::map<std::string, std::vector<std::string>> rowOf;
  if (curriculum.sheet.headerRows.empty()) {
    rowOf = {{"Institution", {}}, {"Degree Type", {"", "BS"}}, {"CIP", {}}};
  }
  Rows comments;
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
  Rows rows;
  for (const char* keyword : kKeywords) {
    if (!rowOf.contains(keyword)) continue;
    valueOf(keyword);
    rows.push_back(rowOf[keyword]);
    rows.back()[0] = keyword;
  }
  rows.insert(rows.end() - 1, comments.begin(), comments.end());
  return rows;
}

Rows footerRows(const Curriculum& curriculum, const std::vector<std::string>& keys) {
  std::map<std::string, int> indexOf;
  for (int course = 0; course < keys.size(); ++course)
    indexOf[curriculum.courses[course].id] = course;
  Rows rows;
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

}  // namespace firefly
