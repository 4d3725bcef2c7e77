#include <emscripten/bind.h>

#include "boundary.hpp"
#include "files_json.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/export/course_table.hpp"
#include "formats/export/degree_plan.hpp"
#include "formats/export/term_grid.hpp"
#include "formats/join.hpp"
#include "formats/read.hpp"
#include "formats/read_plan.hpp"

namespace firefly::bindings {
namespace {

bool isStructured(const std::string& text) { return isStructuredText(text); }

std::string validate(const std::string& json) {
  return answer([&] { return readingToJson(readCurriculumJson(json)); });
}

std::string readTextFile(const std::string& text, const std::string& requestJson) {
  return answer([&] {
    const Json request = Json::parse(requestJson);
    const Report report(readOptionsIn(request), request.at("file").get<std::string>());
    return readingToJson(readText(text, report));
  });
}

std::string joinFiles(const std::string& filesJson, const std::string& request) {
  return answer([&] {
    std::vector<Degree> degrees;
    for (const Json& file : Json::parse(filesJson)) {
      Reading reading = readCurriculumJson(file.at("curriculum").get<std::string>());
      if (!reading.curriculum) return readingToJson(reading);
      degrees.push_back({file.at("name").get<std::string>(), std::move(*reading.curriculum)});
    }
    return readingToJson(joinDegrees(degrees, readOptionsIn(Json::parse(request))));
  });
}

std::string readPlanText(const CurriculumHandle& handle, const std::string& text) {
  return answer([&] { return readingToJson(readPlanJson(handle.get(), text)); });
}

std::string readPlanGrids(const CurriculumHandle& handle, const std::string& grids) {
  return answer([&] {
    std::vector<Sheet> sheets;
    for (Grid& grid : parseGrids(grids)) sheets.push_back({grid.name, std::move(grid.rows)});
    return readingToJson(readPlanTable(handle.get(), sheets));
  });
}

Json gridsToJson(const Handover& handover) {
  const auto courseToJson = [&](int index) {
    const Course& course = handover.curriculum.courses[index];
    return Json{
        {"label", course.label()}, {"name", course.name}, {"credits", toDouble(course.credits)}};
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

/// An empty `planJson` is no plan, and a negative `program` is the whole.
std::string exportAs(const CurriculumHandle& handle, const std::string& format,
                     const std::string& planJson, const std::string& settingsJson, int program) {
  return answer([&] {
    const Handover handover = prepareHandover(
        handle.get(), planJson.empty() ? std::nullopt : std::optional(parsePlan(planJson)),
        parseSettings(settingsJson).goal, program < 0 ? std::nullopt : std::optional(program));
    Json json{{"name", handover.curriculum.name},
              {"brokenRules",
               arrayOf(handover.brokenRules, [](const auto& rule) { return rule.second; })}};
    if (format == "json") {
      json["curriculum"] = writeCurriculumJson(handover.curriculum);
    } else {
      const Sheet sheet =
          format == "degree-plan" ? writeDegreePlan(handover) : writeCourseTable(handover);
      json["rows"] = arrayOf(sheet.rows, textsToJson);
    }
    if (format == "xlsx") json["grids"] = gridsToJson(handover);
    return json;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::function("isStructured", &isStructured);
  emscripten::function("validate", &validate);
  emscripten::function("readText", &readTextFile);
  emscripten::function("joinFiles", &joinFiles);
  emscripten::function("readPlanText", &readPlanText);
  emscripten::function("readPlanGrids", &readPlanGrids);
  emscripten::function("exportAs", &exportAs);
}

}  // namespace firefly::bindings
