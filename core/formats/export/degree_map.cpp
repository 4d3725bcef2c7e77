#include "formats/export/degree_map.hpp"

#include <utility>

#include "formats/export/term_grid.hpp"
#include "model/contains.hpp"
#include "model/message.hpp"
#include "rules/phrases.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

std::string nameOf(const ElectiveGroup& group) {
  return group.name.empty() ? "Electives" : group.name;
}

void add(MapTable& table, MapCourse course) {
  table.credits += course.credits;
  table.courses.push_back(std::move(course));
}

class MapWriter {
 public:
  explicit MapWriter(const Curriculum& curriculum)
      : curriculum_(curriculum), names_(codesAndTitles(curriculum)) {}

  /// An empty summer is left out, and so are the empty terms at the end.
  [[nodiscard]] std::vector<MapYear> years(std::vector<GridTerm> terms) const {
    while (!terms.empty() && terms.back().courses.empty()) terms.pop_back();
    std::vector<MapYear> years;
    for (int term = 1; term <= terms.size(); ++term) {
      if (terms[term - 1].courses.empty() && curriculum_.isLight(term)) continue;
      const int year = 1 + (termNumber(curriculum_, term) - 1) / curriculum_.termsPerYear;
      if (years.empty() || years.back().number != year) years.push_back({year});
      years.back().terms.push_back(termTable(term, terms[term - 1]));
      years.back().credits += years.back().terms.back().credits;
    }
    return years;
  }

  [[nodiscard]] std::vector<MapTable> termless() const {
    std::vector<MapTable> tables{{.name = "Completed or transferred", .completed = true},
                                 {"Not yet in a term"}};
    const std::vector<bool> isOptional = curriculum_.optionalCourses();
    for (int index = 0; index < names_.size(); ++index) {
      const Course& course = curriculum_.courses[index];
      if (course.completed || (!course.currentTerm && !isOptional[index]))
        add(tables[course.completed ? 0 : 1], entry(index));
    }
    std::erase_if(tables, [](const MapTable& table) { return table.courses.empty(); });
    return tables;
  }

  [[nodiscard]] MapTable options(const ElectiveGroup& group) const {
    MapTable table{nameOf(group)};
    if (group.demand() > 0)
      table.name +=
          ": choose " + countedExactly(group.demand(), group.credits ? "credit" : "course");
    for (const int index : group.courses) add(table, entry(index));
    return table;
  }

 private:
  [[nodiscard]] MapCourse entry(int index) const {
    const Course& course = curriculum_.courses[index];
    return {names_[index],
            toDouble(course.credits),
            requisiteLines(course, names_),
            offeredText(curriculum_, course),
            {},
            index};
  }

  [[nodiscard]] MapTable termTable(int term, const GridTerm& planned) const {
    MapTable table{.name = planned.name, .term = term};
    const std::string season = seasonName(curriculum_, curriculum_.seasonOf(term));
    const bool isOnlyNumbered =
        table.name == "Term " + std::to_string(termNumber(curriculum_, term));
    if (isOnlyNumbered && !hasDigit(season)) table.name += ": " + season;
    for (const int index : planned.courses) {
      const Course& course = curriculum_.courses[index];
      MapCourse listed = entry(index);
      listed.credits /= course.span;
      const int part = term - *course.currentTerm + 1;
      if (course.span > 1)
        listed.notes.push_back("Part " + std::to_string(part) + " of " +
                               std::to_string(course.span));
      if (part > 1) listed.requisites.clear();
      for (const ElectiveGroup& group : curriculum_.electives) {
        if (contains(group.courses, index)) listed.notes.push_back("Chosen from " + nameOf(group));
      }
      add(table, std::move(listed));
    }
    return table;
  }

  const Curriculum& curriculum_;
  std::vector<CodeAndTitle> names_;
};

Curriculum forPublication(Curriculum curriculum) {
  for (Course& course : curriculum.courses) {
    course.passRate.reset();
    course.extra.clear();
    course.sharedSeasons.clear();
  }
  return curriculum;
}

}  // namespace

DegreeMap degreeMap(const Handover& handover) {
  const Curriculum& curriculum = handover.curriculum;
  if (curriculum.programs.size() > 1) {
    throw InputError("several-programs", "A degree map shows one program, and this faculty has " +
                                             std::to_string(curriculum.programs.size()) +
                                             ". Name the program to show.");
  }
  const std::vector<TermGrid> grids = termGrids(handover);
  if (grids.empty())
    throw InputError("no-plan",
                     "A degree map needs a plan, and no course has a term. Balance first.");
  const MapWriter writer(curriculum);
  DegreeMap map{writer.years(grids[0].terms), writer.termless()};
  for (const ElectiveGroup& group : curriculum.electives)
    map.electives.push_back(writer.options(group));
  for (const MapYear& year : map.years) map.credits += year.credits;
  for (const MapTable& table : map.termless) map.credits += table.credits;
  map.curriculum = forPublication(curriculum);
  return map;
}

}  // namespace firefly
