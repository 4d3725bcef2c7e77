#include <emscripten/bind.h>

#include "boundary.hpp"
#include "files_json.hpp"
#include "formats/curriculum_json.hpp"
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
    const JsonNode request = parseJson(requestJson);
    const Report report(readOptionsIn(request), textIn(member(request, "file")));
    return readingToJson(readText(text, report));
  });
}

std::string joinFiles(const std::string& filesJson, const std::string& request) {
  return answer([&] {
    std::vector<NamedDegree> degrees;
    const JsonNode files = parseJson(filesJson);
    for (const JsonNode& file : files.items) {
      Reading reading = readCurriculumJson(textIn(member(file, "curriculum")));
      if (!reading.curriculum) return readingToJson(reading);
      degrees.push_back({textIn(member(file, "name")), std::move(*reading.curriculum)});
    }
    return readingToJson(joinDegrees(degrees, readOptionsIn(parseJson(request))));
  });
}

std::string readPlanText(const CurriculumHandle& handle, const std::string& text) {
  return answer([&] { return readingToJson(readPlanJson(handle.get(), text)); });
}

std::string readPlanGrids(const CurriculumHandle& handle, const std::string& grids) {
  return answer(
      [&] { return readingToJson(firefly::readPlanGrids(handle.get(), parseGrids(grids))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::function("isStructured", &isStructured);
  emscripten::function("validate", &validate);
  emscripten::function("readText", &readTextFile);
  emscripten::function("joinFiles", &joinFiles);
  emscripten::function("readPlanText", &readPlanText);
  emscripten::function("readPlanGrids", &readPlanGrids);
}

}  // namespace firefly::bindings
