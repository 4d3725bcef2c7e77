#include <algorithm>
#include <set>

#include "formats/fields.hpp"
#include "language/strings.hpp"
#include "model/renumber.hpp"
#include "rules/electives.hpp"
#include "rules/kinds/limits.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

std::vector<int> findAll(const std::vector<Mention>& mentions, const std::string& context,
                         std::optional<int> asker, CourseFinder& finder, Report& report) {
  std::vector<int> indexOf;
  indexOf.reserve(mentions.size());
  for (const Mention& named : mentions) {
    indexOf.push_back(finder.resolve(named, context, report, asker).value_or(-1));
  }
  return indexOf;
}

/// A course that a requisite lists twice counts once.
void dropRepeatedOptions(SomeOf& requisite) {
  std::set<int> seen;
  std::erase_if(requisite.options,
                [&](const Option& option) { return !seen.insert(option.course).second; });
}

/// Two listings of a course may say the same. A long list is left as it is.
template <typename Item>
void dropRepeats(std::vector<Item>& items) {
  constexpr std::size_t kLongest = 100;
  for (std::size_t at = 0; at < items.size() && items.size() <= kLongest; ++at) {
    items.erase(std::remove(items.begin() + at + 1, items.end(), items[at]), items.end());
  }
}

void dropOwnMentions(UnresolvedCourse& unresolved, int index, Report& report) {
  Course& course = unresolved.course;
  for (const Field& field : courseFields()) {
    if (field.type != Field::Type::Course) continue;
    std::vector<double> others = field.numbers(course);
    if (std::erase(others, index) == 0) continue;
    field.setNumbers(course, others);
    report.repair("names-itself",
                  describe(course) + " names itself in " + inQuotes(field.heading) + ".",
                  unresolved.line, {abridged(course.id), "Leave that out"});
  }
}

void checkCourse(const Curriculum& curriculum, const Course& course, int line, Report& report) {
  for (const int season : course.allowedSeasons) {
    if (season <= curriculum.termsPerYear) continue;
    report.error("bad-season",
                 describe(course) + " is offered in season " + std::to_string(season) +
                     ", but a year has " + counted(curriculum.termsPerYear, "term") +
                     ". Correct the season, or the number of terms in a year.",
                 line);
  }
  for (const SomeOf& requisite : course.someOfRequisites) {
    if (requisite.atLeast <= requisite.options.size()) continue;
    report.error("bad-requisite",
                 describe(course) + " needs " + std::to_string(requisite.atLeast) +
                     " of a list of " + counted(requisite.options.size(), "course") +
                     ". List more, or ask for fewer.",
                 line);
  }
  for (const Waiver& waiver : course.waivers) {
    const std::vector<std::string> names = waivableRules();
    if (std::find(names.begin(), names.end(), waiver.rule) != names.end()) continue;
    report.error("bad-waiver",
                 describe(course) + " waives " + inQuotes(waiver.rule) +
                     ", which is no rule of a course. Use one of " + join(names, ", ") + ".",
                 line);
  }
}

void checkGroups(const Curriculum& curriculum, Report& report) {
  if (curriculum.electives.size() > kMaxElectiveGroups) {
    return report.tooMany(kMaxElectiveGroups, "elective group");
  }
  for (const ElectiveGroup& group : curriculum.electives) {
    if (group.courses.size() <= kMaxGroupOptions) continue;
    return report.error(
        "too-large", inQuotes(group.name) + " lists " + counted(group.courses.size(), "course") +
                         ": the limit is " + counted(kMaxGroupOptions, "option") + " in a group.");
  }
  try {
    std::ignore = unmetGroups(curriculum, std::vector<bool>(curriculum.courses.size(), true));
  } catch (const InputError& error) {
    report.error(error.message().code, error.what());
  }
}

/// A threshold is met within each program that has the course, and may look at every course.
std::size_t thresholdPairs(const Curriculum& curriculum) {
  std::size_t pairs = 0;
  for (const Course& course : curriculum.courses) {
    if (course.creditsBefore > 0) pairs += curriculum.courses.size();
  }
  for (const Program& program : curriculum.programs) {
    for (const int course : program.courses) {
      if (curriculum.courses[course].creditsBefore > 0) pairs += program.courses.size();
    }
  }
  return pairs;
}

}  // namespace

Requirement* requirementOf(const Field& field, UnresolvedCourse& course) {
  if (field.member == Field::Member(&Course::prerequisites)) return &course.prerequisites;
  if (field.member == Field::Member(&Course::corequisites)) return &course.corequisites;
  if (field.member == Field::Member(&Course::strictCorequisites)) return &course.strictCorequisites;
  return nullptr;
}

void linkMentions(Unresolved& unresolved, CourseFinder& finder, Report& report) {
  for (int index = 0; index < unresolved.courses.size(); ++index) {
    UnresolvedCourse& course = unresolved.courses[index];
    if (course.mentions.empty()) continue;
    const std::string context = describe(course.course) + " names";
    renumber(course.course, findAll(course.mentions, context, index, finder, report),
             LeftOut::NotTaken);
    for (SomeOf& requisite : course.course.someOfRequisites) dropRepeatedOptions(requisite);
    dropRepeats(course.course.someOfRequisites);
    dropRepeats(course.course.waivers);
    dropOwnMentions(course, index, report);
  }
  if (unresolved.mentions.empty()) return;
  const std::vector<int> indexOf =
      findAll(unresolved.mentions, "A group of electives lists", std::nullopt, finder, report);
  for (ElectiveGroup& group : unresolved.frame.electives) renumber(group.courses, indexOf);
}

void checkFields(const Curriculum& curriculum, const std::vector<int>& lines, Report& report) {
  if (curriculum.firstSeason > curriculum.termsPerYear) {
    report.error("bad-season", "The first season is " + std::to_string(curriculum.firstSeason) +
                                   ", but a year has " + counted(curriculum.termsPerYear, "term") +
                                   ". Correct one of them.");
  }
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    checkCourse(curriculum, curriculum.courses[course], lines[course], report);
  }
  if (!curriculum.electives.empty()) checkGroups(curriculum, report);
  if (const auto crossed = findCrossedLimits(curriculum))
    report.notice("crossed-limits", crossed->text);
  if (thresholdPairs(curriculum) > kMaxThresholdPairs) {
    report.error("too-large",
                 "Too many courses have a credit threshold: their number times that of all "
                 "courses may be " +
                     std::to_string(kMaxThresholdPairs) + " at most.");
  }
}

}  // namespace firefly
