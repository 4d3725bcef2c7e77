#include "support/fuzz_readers.hpp"

#include <algorithm>
#include <stdexcept>

#include "formats/curriculum_json.hpp"
#include "formats/export/course_table.hpp"
#include "formats/export/degree_plan.hpp"
#include "formats/export/term_grid.hpp"
#include "formats/join.hpp"
#include "formats/read.hpp"
#include "formats/read_grids.hpp"
#include "formats/read_plan.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

Sheet asSheet(std::string_view input) {
  Sheet sheet{"", {{""}}};
  for (const char c : input) {
    if (c == '\n') sheet.rows.emplace_back();
    if (c == '\n' || c == ',') {
      sheet.rows.back().emplace_back();
    } else {
      sheet.rows.back().back() += c;
    }
  }
  for (Cells& row : sheet.rows) {
    for (std::string& cell : row) cell = std::string(trim(cell));
  }
  return sheet;
}

/// A line of "===" starts another table.
std::vector<Grid> asGrids(const Sheet& sheet) {
  std::vector<Grid> grids(1);
  for (const Cells& row : sheet.rows) {
    if (row.front() == "===") {
      grids.emplace_back();
    } else {
      grids.back().rows.push_back(row);
    }
  }
  return grids;
}

/// Choices and marks that depend on the input's size, in range or not.
Reading readWithChoices(std::vector<Grid> grids, int size) {
  const std::vector<std::string_view> roles = columnRoles();
  GridChoices choices;
  if (size % 3 == 0)
    choices.columns = {{size % 2, size % 7, std::string(roles[size % roles.size()])}};
  if (size % 5 == 0) choices.rows = {{0, size % 11, static_cast<RowKind>(size % 4)}};
  if (size % 7 == 0) choices.blocks = {size % 2, size % 4};
  if (size % 11 == 0) grids[0].merges = {{size % 4, size % 5, size % 9, 2}};
  if (size % 13 == 0) grids[0].hiddenRows = {size % 12};
  if (size % 17 == 0)
    choices.regions = {
        {0, size % 3, size % 19, size % 2, size % 6, static_cast<TableShape>(size % 5)}};
  const GridReading read = readGrids(grids, choices, {{}, true});
  for (std::size_t g = 0; g < grids.size(); ++g) {
    for (std::size_t r = 0; r < grids[g].rows.size(); ++r) {
      for (std::size_t c = 0; c < grids[g].rows[r].size(); ++c) {
        expect(grids[g].rows[r][c].empty() || !read.grids.at(g).cells.at(r).at(c).empty(),
               "Every cell is used or skipped");
      }
    }
  }
  return read.reading;
}

bool examine(const Reading& reading, bool isAscii) {
  const bool failed =
      std::any_of(reading.messages.begin(), reading.messages.end(),
                  [](const Message& message) { return message.severity == Severity::Error; });
  expect(failed != reading.curriculum.has_value(), "A reading has a curriculum or an error");
  if (failed) return false;
  const Curriculum& curriculum = *reading.curriculum;
  const Reading again = readCurriculumJson(writeCurriculumJson(curriculum));
  // Bytes that are no UTF-8, which the API never passes on, do not survive JSON.
  expect(!isAscii || again.curriculum == curriculum, "A curriculum survives JSON");
  const Handover handover = prepareHandover(curriculum, reading.plan);
  expect(termGrids(handover).size() <= curriculum.effectivePrograms().size(),
         "A grid is a program");
  for (const Sheet& sheet : {writeCourseTable(handover), writeDegreePlan(handover)}) {
    const Reading back =
        readGrids({{.name = sheet.name, .rows = sheet.rows, .sheet = true}}).reading;
    expect(!isAscii ||
               (back.curriculum && back.curriculum->courses.size() == curriculum.courses.size()),
           "An export reads back");
  }
  const Reading joined = joinDegrees({{"a", curriculum}, {"b", curriculum}}, {{}, true});
  expect(!joined.messages.empty(), "A join says what it did");
  return true;
}

}  // namespace

bool fuzzReaders(std::string_view input) {
  const bool isAscii =
      std::all_of(input.begin(), input.end(), [](char c) { return (c & 0x80) == 0; });
  const Report fixing(ReadOptions{{}, true});
  const std::vector<Grid> grids = asGrids(asSheet(input));
  Curriculum planned;
  planned.courses = {{"CS101"}, {"1"}};
  for (const Reading& plan : {readPlanJson(planned, input), readPlanGrids(planned, grids)}) {
    expect(!plan.plan || plan.plan->size() == planned.courses.size(), "A plan has every course");
  }
  const bool asText = examine(readText(input, fixing), isAscii);
  return examine(readWithChoices(grids, static_cast<int>(input.size())), isAscii) || asText;
}

}  // namespace firefly
