#include "formats/resolve/resolve.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "formats/fields.hpp"
#include "formats/resolve/clauses.hpp"
#include "formats/resolve/cycles.hpp"
#include "formats/resolve/duplicates.hpp"
#include "language/strings.hpp"
#include "model/calendar.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

constexpr int kUsualYears = 4;

int lastTermOfOwnPlan(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses) {
    if (!course.completed)
      last = std::max(last, course.currentTerm ? *course.currentTerm + course.span - 1 : 0);
  }
  return std::min(last, kMaxTerms);
}

int lastTermThatRulesNeed(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses) {
    if (course.completed) continue;
    const std::vector<int>& allowed = course.allowedTerms;
    const int first = allowed.empty() ? 0 : *std::min_element(allowed.begin(), allowed.end());
    last = std::max({last, first, course.pinnedTerm.value_or(0)});
  }
  return last;
}

bool mostHaveTerms(const Curriculum& curriculum) {
  int balance = 0;
  for (const Course& course : curriculum.courses) {
    if (!course.completed) balance += course.currentTerm ? 1 : -1;
  }
  for (const ElectiveGroup& group : curriculum.electives)
    balance += static_cast<int>(group.courses.size());
  return balance > 0 && lastTermOfOwnPlan(curriculum) > 0;
}

/// The number of terms: the user's, else the input's, else a choice that a notice explains.
int settleTermCount(const Curriculum& curriculum, std::optional<int> given, int years,
                    int longestChain, Report& report) {
  if (const std::optional<int> chosen = report.options().terms) {
    return readWhole({std::to_string(*chosen), "the number of terms"}, kTermRange, report)
        .value_or(1);
  }
  if (given) return *given;
  int terms = 0;
  std::string reason;
  const auto atLeast = [&](int count, const char* why) {
    if (count <= terms) return;
    terms = count;
    reason = why;
  };
  if (years > 0) {
    atLeast(std::min(years * curriculum.termsPerYear, kMaxTerms), "for the file's own years");
  } else if (!mostHaveTerms(curriculum)) {
    atLeast(kUsualYears * curriculum.termsPerYear, "the usual four years");
  }
  atLeast(lastTermOfOwnPlan(curriculum), "as in the file's own plan");
  atLeast(longestChain, "which the longest chain of prerequisites needs");
  atLeast(lastTermThatRulesNeed(curriculum), "which a pinned or offered term needs");
  // A file that has a plan has said how many terms there are.
  if (mostHaveTerms(curriculum) && terms == lastTermOfOwnPlan(curriculum)) return terms;
  report.notice("terms-assumed", "No number of terms was given, so the plan has " +
                                     counted(terms, "term") + ", " + reason + ".");
  return terms;
}

bool withinLimit(std::size_t count, int limit, const char* noun, Report& report) {
  if (count > limit) report.tooMany(limit, noun);
  return count <= limit;
}

/// Returns the number of requisites.
std::size_t linkCourse(UnresolvedCourse& unresolved, int index, ClauseResolver& clauses,
                       Report& report) {
  Course& course = unresolved.course;
  const Mention owner{describe(course), unresolved.line, index};
  if (course.id.size() > kMaxIdBytes) {
    report.error("too-large",
                 "The id " + inQuotes(course.id) + " is too long: the limit is " +
                     counted(kMaxIdBytes, "byte") + ".",
                 unresolved.line);
  }
  course.prerequisites = clauses.resolve(unresolved.prerequisites, owner);
  course.corequisites = clauses.resolve(unresolved.corequisites, owner);
  // A course always shares its own term, so such a rule says nothing.
  std::erase_if(course.corequisites, [&](const AnyOf& clause) { return contains(clause, index); });
  for (const AnyOf& clause : clauses.resolve(unresolved.strictCorequisites, owner)) {
    if (clause.size() > 1) {
      report.error("bad-requisite",
                   "A strict corequisite of " + abridged(owner.name) +
                       " is an either-or. Name one course, or make it a plain corequisite.",
                   unresolved.line);
    } else if (clause.front() != index) {
      course.strictCorequisites.push_back(clause.front());
    }
  }
  std::size_t count = 0;
  for (const AnyOf& clause : course.prerequisites) count += clause.size();
  for (const AnyOf& clause : course.corequisites) count += clause.size();
  for (const SomeOf& requisite : course.someOfRequisites) count += requisite.options.size();
  for (const Field& field : courseFields()) {
    if (field.type == Field::Type::Course) count += field.numbers(course).size();
  }
  return count;
}

std::vector<int> findAll(const std::vector<Mention>& mentions, const std::string& context,
                         CourseFinder& finder, Report& report) {
  std::vector<int> courses;
  std::set<int> seen;
  for (const Mention& mention : mentions) {
    const std::optional<int> course = finder.resolve(mention, context, report);
    if (course && seen.insert(*course).second) courses.push_back(*course);
  }
  return courses;
}

std::vector<Program> linkPrograms(const Unresolved& unresolved, CourseFinder& finder,
                                  Report& report) {
  std::vector<Program> programs;
  std::vector<bool> inSome(unresolved.courses.size(), unresolved.programs.empty());
  for (const UnresolvedProgram& program : unresolved.programs) {
    const std::string context = "The program " + inQuotes(program.name) + " lists";
    programs.push_back(
        {program.name, findAll(program.courses, context, finder, report), program.limits});
    for (const int course : programs.back().courses) inSome[course] = true;
  }
  std::vector<std::string> strays;
  for (std::size_t c = 0; c < inSome.size(); ++c) {
    const Course& course = unresolved.courses[c].course;
    if (!inSome[c] && !course.completed) strays.push_back(course.label());
  }
  if (!strays.empty()) {
    report.notice("no-program",
                  "Planned, but in no program and so in no load: " + listed(strays) + ".");
  }
  return programs;
}

std::optional<Plan> linkPlan(const Unresolved& unresolved, CourseFinder& finder, Report& report) {
  if (!unresolved.plan) return std::nullopt;
  Plan plan(unresolved.courses.size(), kNoTerm);
  for (const auto& [mention, term] : *unresolved.plan) {
    const std::optional<int> course = finder.resolve(mention, "The plan has", report);
    if (course && !unresolved.courses[*course].course.completed) plan[*course] = term;
  }
  return plan;
}

void sortTerms(std::vector<int>& terms) {
  std::sort(terms.begin(), terms.end());
  terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
}

void addSeasons(std::vector<int>& terms, std::vector<int>& seasons, const Curriculum& curriculum) {
  sortTerms(seasons);
  for (const int season : seasons) {
    const int year = curriculum.termsPerYear;
    const int first = season < curriculum.firstSeason ? season + year : season;
    // A season past the last term is still listed, because an empty list would mean every term.
    terms.push_back(first + 1 - curriculum.firstSeason);
    while (terms.back() + year <= curriculum.terms) terms.push_back(terms.back() + year);
  }
  sortTerms(terms);
}

}  // namespace

Reading failedReading(const std::string& format, const Report& report) {
  return {std::nullopt, std::nullopt, format, report.messages()};
}

Reading resolve(Unresolved unresolved, Report& report) {
  if (!withinLimit(unresolved.courses.size(), kMaxCourses, "course", report) ||
      !withinLimit(unresolved.programs.size(), kMaxPrograms, "program", report)) {
    return failedReading(unresolved.format, report);
  }
  separateDuplicates(unresolved, report);
  reportLookAlikes(unresolved, report);
  CourseFinder finder(unresolved.courses);
  linkMentions(unresolved, finder, report);
  ClauseResolver clauses(finder, report);
  std::size_t requisites = 0;
  for (int c = 0; c < unresolved.courses.size(); ++c) {
    requisites += linkCourse(unresolved.courses[c], c, clauses, report);
    if (!withinLimit(requisites, kMaxRequisites, "requisite", report)) {
      return failedReading(unresolved.format, report);
    }
  }
  Curriculum curriculum = std::move(unresolved.frame);
  curriculum.programs = linkPrograms(unresolved, finder, report);
  curriculum.sheet.additionalCourses =
      findAll(unresolved.additionalCourses, "The additional courses list", finder, report);
  std::optional<Plan> plan = linkPlan(unresolved, finder, report);

  std::vector<int> lines;
  for (UnresolvedCourse& course : unresolved.courses) {
    curriculum.courses.push_back(std::move(course.course));
    lines.push_back(course.line);
  }
  const int longestChain = breakCycles(curriculum.courses, lines, report);
  curriculum.terms =
      settleTermCount(curriculum, unresolved.terms, unresolved.years, longestChain, report);
  // Yearly patterns in the file's own terms continue into the terms that the user adds.
  if (unresolved.terms)
    setTermCount(curriculum, std::exchange(curriculum.terms, *unresolved.terms));
  for (std::size_t c = 0; c < unresolved.courses.size(); ++c) {
    Course& course = curriculum.courses[c];
    sortTerms(course.allowedTerms);
    addSeasons(course.undesiredTerms, unresolved.courses[c].undesiredSeasons, curriculum);
    sortTerms(course.allowedSeasons);
  }
  sortTerms(curriculum.lightTerms);
  checkFields(curriculum, lines, report);
  if (report.failed()) return failedReading(unresolved.format, report);
  return {std::move(curriculum), std::move(plan), unresolved.format, report.messages()};
}

}  // namespace firefly
