#include "analysis/revision/carry_over.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/document/strict_map.hpp"
#include "formats/export/course_table.hpp"
#include "formats/export/degree_map.hpp"
#include "formats/export/degree_plan.hpp"
#include "formats/export/term_grid.hpp"
#include "formats/grids/json_grids.hpp"
#include "formats/join.hpp"
#include "formats/read.hpp"
#include "formats/read_grids.hpp"
#include "formats/read_plan.hpp"
#include "model/fields.hpp"
#include "rules/rule.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

SHAPE(ReadOptions, "", "", KEY(fixes), KEY(allFixes), MAYBE(terms), KEY(answers))
SHAPE(const Question, "Question", "One decision that settles every fault or doubt of a kind.",
      KEY(id), KEY(code, "That of the messages which it sums up."), KEY(text),
      KEY(answers, "Each `id` is a value for `ReadOptions.answers`."),
      KEY(takesAmount, "\"3\" or \"12 credits\" is an answer too."),
      KEY(blocking, "There is no curriculum until it is answered."),
      KEY(answer, "The user's. While it is empty, the text says what is assumed."), KEY(lines),
      MAYBE_AS(file, std::optional<std::string>(), "`read` fills it in."))

/// A reading that has no curriculum of its own gives a plan for the subject.
std::optional<PlanById> planIn(const Reading& reading) {
  if (!reading.plan) return std::nullopt;
  return byId(*reading.plan, reading.curriculum ? *reading.curriculum : subject());
}
SHAPE(
    const Reading, "Reading", "", KEY(curriculum, "Null while any message is an error."),
    KEY_AS(plan, planIn(it),
           "The plan in a file that this product exported. It is also the courses' `currentTerm`."),
    KEY(format,
        "`json`, `csplib`, `minizinc`, `dzn`, `gbac`, `table`, `degree-plan`, `faculty` or "
        "`unknown`."),
    KEY(messages),
    KEY(warnings,
        "The notices among `messages` that name a doubt. Whatever shows a plan should repeat "
        "them."),
    KEY(questions))
SHAPE(NamedDegree, "", "", KEY_AS(name, it.file), KEY(curriculum))

SHAPE(Merge, "Merge", "", KEY(row), KEY(column), KEY(rows), KEY(columns))
NAMES(FaultyCell::Kind, "", "", {"error", "formula", "date"})
SHAPE(FaultyCell, "CellFault",
      "An error such as #REF!, a formula with no saved value, or what a workbook holds as a date.",
      KEY(row), KEY(column), KEY(kind))

enum class GridKind { Table, Sheet, Text };
NAMES(GridKind, "", "", {"table", "sheet", "text"})
struct KindOfGrid : Grid {
  GridKind kind = GridKind::Table;
};
SHAPE(KindOfGrid, "Grid",
      "The cells of a sheet, of a table in a document, or of the text between tables. Rows and "
      "columns count from 0.",
      KEY(kind), KEY(name, "Of the sheet, or the headings above the table, a line each."),
      KEY(rows, "Trimmed, and not all of one length. A merge has its text in its first cell."),
      KEY(lines, "The line that messages give for each row, where that is not its place from 1."),
      KEY(hidden), KEY(hiddenRows), KEY(hiddenColumns), KEY(merges), KEY(faults),
      MAYBE(layout,
            "Where a file can be cut into grids in several ways, each way has a number from 1, and "
            "one of them is read. Other grids belong to every way."))

struct FileOfGrids {
  std::string label;
  std::vector<KindOfGrid> grids;
};
SHAPE(FileOfGrids, "", "", KEY(label), KEY(grids))

enum class RoleName {};
NAMES(RoleName, "Role",
      "What a column can hold. `requiredBy` is the reverse of `prerequisites`, `year` goes with a "
      "`term` that starts again each year, and `prefix` and `number` make a code together. A "
      "`termMark` column has marks for one term or season, and `take` says how much of an "
      "`electiveGroup` to take.",
      columnRoles())
NAMES(RowKind, "RowKind", "", {kRowKindNames.begin(), kRowKindNames.end()})
SHAPE(GridChoices::Column, "", "", KEY(grid), KEY(column), KEY(role))
SHAPE(GridChoices::Row, "", "", KEY(grid), KEY(row), KEY(kind))
NAMES(TableShape, "TableShape",
      "How courses are set out: a row each, under terms side by side, in a row for each term, as "
      "lines of text, or as links between them.",
      {"list", "terms-across", "terms-down", "lines", "links"})
SHAPE(Region, "Region",
      "Cells that the user marked as the ones to read. The last row and column are among them.",
      KEY(grid), KEY(firstRow), KEY(lastRow), KEY(firstColumn), KEY(lastColumn),
      MAYBE(shape, "Without one, it is left to the reader."))
SHAPE(GridChoices, "", "", KEY(grids), KEY(blocks), KEY_AS(roles, it.columns), KEY(rows),
      KEY(regions))

enum class SkipReason {};
NAMES(SkipReason, "SkipReason",
      "Why a cell is no part of the curriculum. An `extra` one is kept for exports.",
      {"heading", "total", "note", "extra", "hidden", "other-block"})

/// A character for each cell, since a sheet may have millions.
std::string marksOf(const std::vector<std::string_view>& uses) {
  const Names& reasons = describe(Tag<SkipReason>());
  std::string marks;
  for (const std::string_view use : uses) {
    int place = reasons.placeOf(use);
    if (place == reasons.texts.size()) place += static_cast<int>(named<RoleName>(use));
    marks += use.empty() ? ' ' : static_cast<char>('0' + place);
  }
  return marks;
}
SHAPE(const GridReview, "", "",
      KEY_AS(
          marks, each(it.cells, marksOf),
          "For each cell, the place of its use in `reasons` and then `roles`, counted from \"0\"."),
      KEY_AS(roles, each(it.columns, named<RoleName>)), KEY_AS(rowKinds, it.rows))

enum class BlockShape {};
NAMES(BlockShape, "", "", {"list", "terms", "descriptions", "links"})
SHAPE(const BlockReview, "Block", "A part of a grid that can be read by itself.", KEY(grid),
      KEY(name), KEY_AS(shape, named<BlockShape>(it.shape)), KEY(firstRow), KEY(lastRow),
      KEY(courses, "Roughly, for one that is not read."), KEY(read))
SHAPE(const CheckedTotal, "CheckedTotal", "A sum that the document prints, beside ours.", KEY(grid),
      KEY(row), KEY(column), KEY_AS(printed, toDouble(it.printed)),
      KEY_AS(counted, toDouble(it.counted)))
std::optional<double> printedTotal(const TermTotal& term) {
  return term.printed ? std::optional(toDouble(*term.printed)) : std::nullopt;
}
SHAPE(const TermTotal, "TermTotal",
      "What was read for a term, beside the total that the document prints for it.", KEY(term),
      KEY(courses), KEY_AS(credits, toDouble(it.credits)), KEY_AS(printed, printedTotal(it)))
SHAPE(const OfferedReading, "OfferedReading",
      "One way to read a document, for the user to choose by.", KEY(description), KEY(courses),
      KEY_AS(credits, toDouble(it.credits)), KEY(terms))
SHAPE(const Counts, "Counts", "", KEY(courses), KEY_AS(credits, toDouble(it.credits)),
      KEY(links, "Distinct pairs of a course and a prerequisite."),
      KEY(terms, "The document's own."))
SHAPE(const GridReading, "", "", KEY(reading), KEY(grids), KEY(blocks), KEY(totals), KEY(terms),
      KEY(readings), KEY(counts), KEY(mainGrid),
      KEY_AS(headingRow, onlyIf(it.headingRow >= 0, it.headingRow)),
      KEY_AS(reasons, each(describe(Tag<SkipReason>()).texts, named<SkipReason>)),
      KEY_AS(roles, each(columnRoles(), named<RoleName>)))

enum class ExportFormat { Json, Csv, Xlsx, DegreePlan };
NAMES(ExportFormat, "ExportFormat", "", {"json", "csv", "xlsx", "degree-plan"})
struct BrokenRule {
  std::string text;
  std::vector<std::string> courses;
};
SHAPE(BrokenRule, "", "", KEY(text), KEY(courses))
struct WriteOptions {
  std::optional<int> program;
  Request settings;
  std::vector<BrokenRule> alsoBroken;
};
SHAPE(WriteOptions, "WriteOptions", "",
      MAYBE(program, "Limits the export to one program, by index."), MAYBE(settings),
      MAYBE(alsoBroken,
            "Rules that the plan breaks and the curriculum does not hold, such as suggested ones."))

SHAPE(const Course, "", "", KEY_AS(label, it.label()), KEY(name),
      KEY_AS(credits, toDouble(it.credits / it.span)))
struct ExportedTerm : GridTerm {
  std::vector<Course> members;
};
SHAPE(const ExportedTerm, "", "", KEY(name), KEY_AS(credits, toDouble(it.credits)),
      KEY_AS(courses, it.members))
struct ExportedGrid {
  std::string title;
  std::vector<ExportedTerm> terms;
};
SHAPE(const ExportedGrid, "TermGrid", "One program's plan, term by term.", KEY(title), KEY(terms))

struct Export : Handover {
  ExportFormat format;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::string> notices;
  std::vector<ExportedGrid> grids;
};
using PlacedRule = std::pair<int, std::string>;
SHAPE(const Export, "", "", KEY_AS(name, it.curriculum.name),
      KEY_AS(brokenRules, each(it.brokenRules, &PlacedRule::second)),
      KEY_AS(waivedRules, each(it.waivedRules, &PlacedRule::second)), KEY(notices),
      KEY_AS(curriculum, (When{it.format == ExportFormat::Json, it.curriculum})), KEY(rows),
      KEY(grids))

SHAPE(const MapCourse, "MapCourse", "", KEY(code), KEY(title), KEY(credits), KEY(requisites),
      KEY(offered), KEY(notes))
SHAPE(const MapTable, "MapTable", "", KEY(name), KEY(courses), KEY(credits))
SHAPE(const MapYear, "", "", KEY(number), KEY(terms), KEY(credits))
struct CheckedMap : DegreeMap {
  std::vector<std::string> brokenRules;
};
SHAPE(const CheckedMap, "", "", KEY(years), KEY(termless), KEY(electives), KEY(credits),
      KEY(curriculum), KEY(brokenRules))

enum class FieldKey {};
NAMES(FieldKey, "", "",
      each(courseFields(), [](const Field& field) { return std::string_view(field.key); }))
NAMES(Field::Type, "", "",
      {"text", "flag", "whole", "decimal", "rate", "term", "season", "course", "requisites",
       "waivers", "cells", "codes"})

std::optional<std::variant<bool, double>> defaultOf(const Field& field) {
  const std::vector<double> usual = field.numbers(Course());
  if (usual.empty() || field.required) return std::nullopt;
  if (field.type == Field::Type::Flag) return usual[0] != 0;
  return usual[0];
}
SHAPE(const Field, "CourseField", "One key of a course, as `core/model/fields.hpp` describes it.",
      KEY_AS(key, named<FieldKey>(it.key)), KEY(heading), KEY(type), KEY(hint),
      KEY(version, "Of the JSON that brought it in."),
      MAYBE_AS(list, onlyIf(it.isList(), true), "It holds several terms, seasons or courses."),
      MAYBE_AS(required, onlyIf(it.required, true)),
      MAYBE_AS(range, onlyIf(it.most > 0, std::vector{it.least, it.most}),
               "The least and the most."),
      MAYBE_AS(default, defaultOf(it)))

namespace {

std::vector<Grid> gridsOf(std::vector<FileOfGrids> files) {
  std::vector<Grid> grids;
  for (FileOfGrids& file : files) {
    for (KindOfGrid& grid : file.grids) {
      grid.file = file.label;
      grid.sheet = grid.kind == GridKind::Sheet;
      grid.prose = grid.kind == GridKind::Text;
      grids.push_back(std::move(grid));
    }
  }
  return grids;
}

Reading readOwnFormat(const std::string& text, const std::string& label,
                      const ReadOptions& options) {
  return readText(text, Report(options, label));
}

std::vector<KindOfGrid> tablesInJson(const std::string& text) {
  return each(jsonGrids(text), [](const Grid& grid) { return KindOfGrid{grid}; });
}

bool filesAreOneDegree(std::vector<FileOfGrids> files) {
  return areOneDegree(gridsOf(std::move(files)));
}

GridReading readFiles(std::vector<FileOfGrids> files, const GridChoices& choices,
                      const ReadOptions& options) {
  return readGrids(gridsOf(std::move(files)), choices, options);
}

Reading planInText(const Curriculum& curriculum, const std::string& text) {
  return readPlanJson(curriculum, text);
}

Reading planInGrids(const Curriculum& curriculum, std::vector<FileOfGrids> files) {
  return readPlanGrids(curriculum, gridsOf(std::move(files)));
}

Reading carryEditsOver(const Curriculum& edited, const PlanById& plan, const Curriculum& original,
                       const Curriculum& reading, const ReadOptions& options) {
  return carryOver(original, edited, byIndex(plan), reading, options);
}

std::vector<ExportedGrid> exportedGrids(const Handover& handover) {
  const auto courseAt = [&](int course) { return handover.curriculum.courses[course]; };
  const auto filled = [&](const GridTerm& term) {
    return ExportedTerm{term, each(term.courses, courseAt)};
  };
  return each(termGrids(handover), [&](const TermGrid& grid) {
    return ExportedGrid{grid.title, each(grid.terms, filled)};
  });
}

Handover handoverOf(const Curriculum& curriculum, const std::optional<PlanById>& plan,
                    const WriteOptions& options) {
  const auto violationOf = [](const BrokenRule& rule) {
    return Violation{.text = rule.text,
                     .courses = {rule.courses.empty() ? 0 : indexOf(rule.courses[0])}};
  };
  return prepareHandover(curriculum, plan ? std::optional(byIndex(*plan)) : std::nullopt,
                         options.settings.goal, options.program,
                         each(options.alsoBroken, violationOf));
}

CheckedMap mapContent(const Curriculum& curriculum, const PlanById& plan,
                      const WriteOptions& options) {
  const Handover handover = handoverOf(curriculum, plan, options);
  return {degreeMap(handover), each(handover.brokenRules, &PlacedRule::second)};
}

Export exportContent(const Curriculum& curriculum, const std::optional<PlanById>& plan,
                     ExportFormat format, const WriteOptions& options) {
  Export content{handoverOf(curriculum, plan, options), format};
  if (format == ExportFormat::DegreePlan) {
    content.rows = writeDegreePlan(content).rows;
    content.notices = degreePlanNotices(content.curriculum);
  } else if (format != ExportFormat::Json) {
    content.rows = writeCourseTable(content).rows;
  }
  if (format == ExportFormat::Xlsx) content.grids = exportedGrids(content);
  return content;
}

}  // namespace

void bindFiles() {
  expose(
      "isStructured", "opening", +[](const std::string& text) { return isStructuredText(text); });
  expose(
      "validate", "json", +[](const std::string& json) { return readCurriculumJson(json); });
  expose("readText", "text, label, options", readOwnFormat);
  expose("jsonGrids", "text", tablesInJson);
  expose("areOneDegree", "files", filesAreOneDegree);
  expose("readGrids", "files, corrections, options", readFiles,
         "Grids are numbered from 0 among those that are passed in.");
  expose("joinFiles", "degrees, options", joinDegrees);
  expose("readPlanText", "curriculum, text", planInText);
  expose("readPlanGrids", "curriculum, files", planInGrids);
  expose("carryOver", "edited, plan, original, reading, options", carryEditsOver);
  expose("exportContent", "curriculum, plan, format, options?", exportContent);
  expose("mapContent", "curriculum, plan, options?", mapContent);
  expose("withMapEdits", "curriculum, tables", withMapEdits);
  expose(
      "courseFields", "", +[] { return courseFields(); });
  expose("waivableRules", "", waivableRules);
}

}  // namespace firefly::bindings
