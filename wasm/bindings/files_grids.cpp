#include <emscripten/bind.h>

#include <algorithm>

#include "files_json.hpp"
#include "formats/grids/json_grids.hpp"
#include "formats/read_grids.hpp"

namespace firefly::bindings {
namespace {

using Names = std::vector<std::string_view>;

std::size_t placeOf(const Json& name, const Names& names, const char* what) {
  const std::string text = name.get<std::string>();
  const auto found = std::find(names.begin(), names.end(), text);
  if (found != names.end()) return found - names.begin();
  throw InputError("bad-setting", "No " + std::string(what) + " is called " + text + ".");
}

GridChoices choicesIn(const Json& request) {
  GridChoices choices;
  for (const Json& grid : request.at("grids")) choices.grids.push_back(grid.get<int>());
  for (const Json& block : request.at("blocks")) choices.blocks.push_back(block.get<int>());
  const Names roles = columnRoles();
  for (const Json& choice : request.at("roles")) {
    const std::string_view role = roles[placeOf(choice.at("role"), roles, "column role")];
    choices.columns.push_back(
        {choice.at("grid").get<int>(), choice.at("column").get<int>(), std::string(role)});
  }
  const Names kinds(kRowKindNames.begin(), kRowKindNames.end());
  for (const Json& choice : request.at("rows")) {
    const auto kind = static_cast<RowKind>(placeOf(choice.at("kind"), kinds, "kind of row"));
    choices.rows.push_back({choice.at("grid").get<int>(), choice.at("row").get<int>(), kind});
  }
  return choices;
}

Json namesToJson(const Names& names) {
  return arrayOf(names, [](std::string_view name) { return std::string(name); });
}

/// A character for each cell, since a sheet may have millions.
Json reviewToJson(const GridReview& review, Names& legend) {
  Json json;
  json["uses"] = arrayOf(review.cells, [&](const Names& row) {
    std::string marks;
    for (const std::string_view use : row) {
      const auto place = std::find(legend.begin(), legend.end(), use) - legend.begin();
      if (place == std::ssize(legend)) legend.push_back(use);
      marks += static_cast<char>('0' + place);
    }
    return marks;
  });
  json["roles"] = namesToJson(review.columns);
  json["rowKinds"] = arrayOf(
      review.rows, [](RowKind kind) { return std::string(kRowKindNames[static_cast<int>(kind)]); });
  return json;
}

Json blockToJson(const BlockReview& block) {
  Json json;
  json["grid"] = block.grid;
  json["name"] = block.name;
  json["shape"] = std::string(block.shape);
  json["firstRow"] = block.firstRow;
  json["lastRow"] = block.lastRow;
  json["courses"] = block.courses;
  json["read"] = block.read;
  return json;
}

Json totalToJson(const CheckedTotal& total) {
  Json json;
  json["grid"] = total.grid;
  json["row"] = total.row;
  json["column"] = total.column;
  json["printed"] = toDouble(total.printed);
  json["counted"] = toDouble(total.counted);
  return json;
}

std::string readGridsJson(const std::string& grids, const std::string& requestJson) {
  return answer([&] {
    const Json request = Json::parse(requestJson);
    const GridReading read =
        readGrids(parseGrids(grids), choicesIn(request), readOptionsIn(request));
    Json json = readingToJson(read.reading);
    Names legend;
    json["grids"] =
        arrayOf(read.grids, [&](const GridReview& grid) { return reviewToJson(grid, legend); });
    json["legend"] = namesToJson(legend);
    json["roles"] = namesToJson(columnRoles());
    json["blocks"] = arrayOf(read.blocks, blockToJson);
    json["totals"] = arrayOf(read.totals, totalToJson);
    Json& counts = json["counts"];
    counts["courses"] = read.counts.courses;
    counts["credits"] = toDouble(read.counts.credits);
    counts["links"] = read.counts.links;
    counts["terms"] = read.counts.terms;
    json["mainGrid"] = read.mainGrid;
    json["headingRow"] = read.headingRow;
    return json;
  });
}

std::string areOneDegreeJson(const std::string& grids) {
  return answer([&] { return Json(areOneDegree(parseGrids(grids))); });
}

std::string jsonGridsJson(const std::string& text) {
  return answer([&] {
    return arrayOf(jsonGrids(text), [](const Grid& grid) {
      Json json;
      json["name"] = grid.name;
      json["rows"] = arrayOf(grid.rows, textsToJson);
      json["lines"] = grid.lines;
      return json;
    });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(files_grids) {
  emscripten::function("jsonGrids", &jsonGridsJson);
  emscripten::function("areOneDegree", &areOneDegreeJson);
  emscripten::function("readGrids", &readGridsJson);
}

}  // namespace firefly::bindings
