#include <emscripten/bind.h>

#include "boundary.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/export/course_table.hpp"
#include "formats/export/degree_plan.hpp"
#include "formats/export/term_grid.hpp"

namespace firefly::bindings {
namespace {

Json gridsToJson(const Handover& handover) {
  const auto courseToJson = [&](int index) {
    const Course& course = handover.curriculum.courses[index];
    return Json{{"label", course.label()},
                {"name", course.name},
                {"credits", toDouble(course.credits / course.span)}};
  };
  const auto termToJson = [&](const GridTerm& term) {
    return Json{{"name", term.name},
                {"credits", toDouble(term.credits)},
                {"courses", arrayOf(term.courses, courseToJson)}};
  };
  return arrayOf(termGrids(handover), [&](const TermGrid& grid) {
    return Json{{"title", grid.title}, {"terms", arrayOf(grid.terms, termToJson)}};
  });
}

/// Each has a text, and the index of the course to show it at.
std::vector<Violation> parseViolations(const std::string& json) {
  std::vector<Violation> violations;
  const JsonNode list = parseJson(json);
  for (const JsonNode& item : list.items) {
    Violation& violation = violations.emplace_back();
    violation.text = textIn(member(item, "text"));
    violation.courses = {wholeIn(member(item, "course"))};
  }
  return violations;
}

/// An empty `plan` is no plan, and a negative `program` is the whole.
std::string exportContent(const CurriculumHandle& handle, const std::string& format,
                          const std::string& plan, const std::string& settings, int program,
                          const std::string& alsoBroken) {
  return answer([&] {
    const Handover handover = prepareHandover(
        handle.get(), plan.empty() ? std::nullopt : std::optional(parsePlan(plan)),
        parseSettings(settings).goal, program < 0 ? std::nullopt : std::optional(program),
        parseViolations(alsoBroken));
    const auto textOf = [](const std::pair<int, std::string>& rule) { return rule.second; };
    Json json{{"name", handover.curriculum.name},
              {"brokenRules", arrayOf(handover.brokenRules, textOf)},
              {"waivedRules", arrayOf(handover.waivedRules, textOf)}};
    if (format == "json") {
      json.set("curriculum", writeCurriculumJson(handover.curriculum));
    } else if (format == "degree-plan") {
      json.set("rows", writeDegreePlan(handover).rows);
      json.set("notices", fitTerms(handover.curriculum).notices);
    } else {
      json.set("rows", writeCourseTable(handover).rows);
    }
    if (format == "xlsx") json.set("grids", gridsToJson(handover));
    return json;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exports) { emscripten::function("exportContent", &exportContent); }

}  // namespace firefly::bindings
