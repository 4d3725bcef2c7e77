#include "files_json.hpp"

#include "formats/curriculum_json.hpp"

namespace firefly::bindings {
namespace {

std::vector<std::string> textsIn(const Json& list) {
  std::vector<std::string> texts;
  for (const Json& text : list) texts.push_back(text.get<std::string>());
  return texts;
}

std::vector<int> numbersIn(const Json& list) {
  std::vector<int> numbers;
  for (const Json& number : list) numbers.push_back(number.get<int>());
  return numbers;
}

Grid gridIn(const Json& item) {
  Grid grid{item.at("file").get<std::string>(), item.at("name").get<std::string>()};
  for (const Json& row : item.at("rows")) grid.rows.push_back(textsIn(row));
  for (const Json& merge : item.at("merges")) {
    grid.merges.push_back({merge.at("row").get<int>(), merge.at("column").get<int>(),
                           merge.at("rows").get<int>(), merge.at("columns").get<int>()});
  }
  for (const Json& fault : item.at("faults")) {
    using Kind = FaultyCell::Kind;
    const std::string kind = fault.at("kind").get<std::string>();
    const Kind other = kind == "date" ? Kind::Date : Kind::Formula;
    grid.faults.push_back({fault.at("row").get<int>(), fault.at("column").get<int>(),
                           kind == "error" ? Kind::Error : other});
  }
  grid.hiddenRows = numbersIn(item.at("hiddenRows"));
  grid.hiddenColumns = numbersIn(item.at("hiddenColumns"));
  grid.lines = numbersIn(item.at("lines"));
  grid.hidden = item.at("hidden").get<bool>();
  const std::string kind = item.at("kind").get<std::string>();
  grid.sheet = kind == "sheet";
  grid.prose = kind == "text";
  return grid;
}

Json questionToJson(const Question& question) {
  Json json;
  json["id"] = question.id;
  json["code"] = question.code;
  json["text"] = question.text;
  json["answers"] = arrayOf(question.answers, [](const Fix& fix) {
    return Json{{"id", fix.id}, {"label", fix.label}};
  });
  json["takesAmount"] = question.takesAmount;
  json["blocking"] = question.blocking;
  json["answer"] = question.answer;
  json["lines"] = question.lines;
  return json;
}

}  // namespace

std::vector<Grid> parseGrids(const std::string& json) {
  std::vector<Grid> grids;
  for (const Json& item : Json::parse(json)) grids.push_back(gridIn(item));
  return grids;
}

ReadOptions readOptionsIn(const Json& request) {
  ReadOptions options{textsIn(request.at("fixes")), request.at("allFixes").get<bool>()};
  if (request.contains("terms")) options.terms = request.at("terms").get<int>();
  for (const Json& pair : request.at("answers")) {
    options.answers.emplace_back(pair.at(0).get<std::string>(), pair.at(1).get<std::string>());
  }
  return options;
}

Json textsToJson(const std::vector<std::string>& texts) {
  return arrayOf(texts, [](const std::string& text) { return text; });
}

Json readingToJson(const Reading& reading) {
  Json json;
  json["curriculum"] = reading.curriculum ? Json(writeCurriculumJson(*reading.curriculum)) : Json();
  json["plan"] = orNull(reading.plan);
  json["format"] = reading.format;
  json["messages"] = toJson(reading.messages);
  json["warnings"] = toJson(reading.warnings);
  json["questions"] = arrayOf(reading.questions, questionToJson);
  return json;
}

}  // namespace firefly::bindings
