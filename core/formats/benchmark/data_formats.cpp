#include "formats/benchmark/benchmark.hpp"
#include "formats/benchmark/data_file.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

/// Both kinds of file only number their courses.
void readNumberedCourses(DataFile& file, Unresolved& unresolved, NamedCourses& courses) {
  for (const char* name : {"n_periods", "course_load"}) file.require(name);
  unresolved.terms = file.whole("n_periods", kTermRange);
  const Tokens credits = file.list("course_load");
  file.checkCount("n_courses", "course_load", credits.size());
  for (std::size_t c = 0; c < credits.size(); ++c) {
    courses.add({std::to_string(c + 1), credits[c].line}, credits[c]);
  }
}

/// Adds one course, or each of a range such as 3..7.
void addMembers(const Token& token, UnresolvedProgram& program, int courseCount, Report& report) {
  const std::size_t dots = token.text.find("..");
  if (dots == std::string_view::npos) {
    program.courses.push_back(token.mention());
    return;
  }
  const auto bound = [&](std::string_view text) {
    return readWhole({trim(text), "a course of " + program.name, token.line}, {1, courseCount},
                     report);
  };
  const std::optional<int> first = bound(token.text.substr(0, dots));
  const std::optional<int> last = bound(token.text.substr(dots + 2));
  if (!first || !last) return;
  for (int course = *first; course <= *last; ++course) {
    program.courses.push_back({std::to_string(course), token.line});
  }
}

void readPrograms(DataFile& file, Unresolved& unresolved, Report& report) {
  const std::vector<Tokens> sets = file.sets("courses_of");
  if (sets.empty() && report.failed()) return;
  file.checkCount("n_curricula", "courses_of", sets.size());
  std::size_t members = 0;
  for (const Tokens& set : sets) {
    if (unresolved.programs.size() > kMaxPrograms) return;
    UnresolvedProgram& program = unresolved.programs.emplace_back();
    program.name = "Program " + std::to_string(unresolved.programs.size());
    for (const Token& token : set) {
      addMembers(token, program, static_cast<int>(unresolved.courses.size()), report);
      if (members + program.courses.size() > kMaxValues) {
        report.tooMany(kMaxValues, "program member", token.line);
        return;
      }
    }
    members += program.courses.size();
  }
}

}  // namespace

Unresolved readCsplib(DataFile& file, Report& report) {
  Unresolved unresolved{"csplib"};
  for (const char* name : {"p", "courses", "credit", "prereq"}) file.require(name);
  unresolved.terms = file.whole("p", kTermRange);
  unresolved.frame.limits = {file.decimal("a", kLimitRange), file.decimal("b", kLimitRange),
                             file.whole("c", kLimitRange), file.whole("d", kLimitRange)};
  const Tokens names = file.list("courses");
  const Tokens credits = file.list("credit");
  if (!credits.empty() && credits.size() != names.size()) {
    report.error("count-mismatch",
                 "The file has " + counted(names.size(), "course") + " but " +
                     counted(credits.size(), "credit value") + ".",
                 credits.front().line);
  }
  NamedCourses courses(unresolved, report);
  for (std::size_t c = 0; c < names.size(); ++c) {
    courses.add(names[c].mention(), c < credits.size() ? credits[c] : Token{"0"});
  }
  for (const auto& [course, requisite] : file.pairs("prereq")) {
    courses.addPrerequisite(course.mention(), requisite.mention());
  }
  return unresolved;
}

Unresolved readMiniZincBacp(DataFile& file, Report& report) {
  Unresolved unresolved{"minizinc"};
  NamedCourses courses(unresolved, report);
  readNumberedCourses(file, unresolved, courses);
  unresolved.frame.limits = {file.decimal("load_per_period_lb", kLimitRange),
                             file.decimal("load_per_period_ub", kLimitRange),
                             file.whole("courses_per_period_lb", kLimitRange),
                             file.whole("courses_per_period_ub", kLimitRange)};
  for (const auto& [course, requisite] : file.prerequisiteConstraints()) {
    courses.addPrerequisite(course.mention(), requisite.mention());
  }
  return unresolved;
}

Unresolved readMiniZincGbac(DataFile& file, Report& report) {
  Unresolved unresolved{"dzn"};
  NamedCourses courses(unresolved, report);
  readNumberedCourses(file, unresolved, courses);
  file.require("courses_of");
  readPrograms(file, unresolved, report);
  unresolved.frame.limits.minCourses = file.whole("min_courses", kLimitRange);
  unresolved.frame.limits.maxCourses = file.whole("max_courses", kLimitRange);
  unresolved.frame.weights = {file.whole("w1", kWeightRange).value_or(1),
                              file.whole("w2", kWeightRange).value_or(1)};
  const auto precedences = file.pairs("precedes");
  file.checkCount("n_precedences", "precedes", precedences.size());
  for (const auto& [requisite, course] : precedences) {
    courses.addPrerequisite(course.mention(), requisite.mention());
  }
  const auto undesired = file.pairs("undesirable");
  file.checkCount("n_undesirables", "undesirable", undesired.size());
  for (const auto& [name, written] : undesired) {
    UnresolvedCourse* course = courses.find(name.mention());
    const std::optional<int> term = readWhole({written.text, "an undesired term", written.line},
                                              {1, unresolved.terms.value_or(kMaxTerms)}, report);
    if (course != nullptr && term) course->course.undesiredTerms.push_back(*term);
  }
  return unresolved;
}

}  // namespace firefly
