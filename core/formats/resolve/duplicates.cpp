#include "formats/resolve/duplicates.hpp"

#include <unordered_map>

#include "language/strings.hpp"

namespace firefly {
namespace {

using Positions = std::unordered_map<std::string, int>;

/// "X (2)", "X (3)" and so on, skipping those that `taken` has.
class Renamer {
 public:
  explicit Renamer(const Positions& taken) : taken_(taken) {}

  std::string next(const std::string& name) {
    int& copies = copies_[name];
    std::string fresh;
    do {
      fresh = name + " (" + std::to_string(++copies + 1) + ")";
    } while (taken_.count(fresh) != 0);
    return fresh;
  }

 private:
  const Positions& taken_;
  Positions copies_;
};

void separateCourses(std::vector<UnresolvedCourse>& courses, Report& report) {
  Positions first;
  for (int c = 0; c < courses.size(); ++c) first.emplace(courses[c].course.id, c);
  if (first.size() == courses.size()) return;
  Renamer renamer(first);
  for (int c = 0; c < courses.size(); ++c) {
    UnresolvedCourse& unresolved = courses[c];
    const UnresolvedCourse& original = courses[first[unresolved.course.id]];
    if (&original == &unresolved) continue;
    const std::string fresh = renamer.next(unresolved.course.id);
    report.repair(
        "duplicate-id",
        "The id " + inQuotes(unresolved.course.id) + " is used twice: a duplicate of line " +
            std::to_string(original.line) + ". Give each course an id of its own.",
        unresolved.line,
        {abridged(fresh),
         "Keep both, and call this one " + inQuotes(fresh) + "; requisites mean the first"});
    unresolved.course.id = fresh;
  }
}

void separatePrograms(std::vector<UnresolvedProgram>& programs, Report& report) {
  Positions first;
  for (int p = 0; p < programs.size(); ++p) first.emplace(programs[p].name, p);
  Renamer renamer(first);
  for (int p = 0; p < programs.size(); ++p) {
    std::string& name = programs[p].name;
    if (first[name] == p) continue;
    const std::string fresh = renamer.next(name);
    report.notice("duplicate-program",
                  "Two programs are called " + inQuotes(name) + ". The later one is now " +
                      inQuotes(fresh) + ".",
                  programs[p].line);
    name = fresh;
  }
}

}  // namespace

void separateDuplicates(Unresolved& unresolved, Report& report) {
  separateCourses(unresolved.courses, report);
  separatePrograms(unresolved.programs, report);
}

}  // namespace firefly
