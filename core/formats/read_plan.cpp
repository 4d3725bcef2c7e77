#include "formats/read_plan.hpp"

#include <algorithm>
#include <set>

#include "formats/json/json_object.hpp"
#include "formats/json/read_json.hpp"
#include "formats/read_grids.hpp"
#include "formats/resolve/course_finder.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Entries = std::vector<std::pair<Mention, int>>;

Reading toPlan(const Curriculum& curriculum, const Entries& entries, const char* format,
               Report& report) {
  if (entries.empty() && !report.failed()) {
    report.error("no-plan", "The file holds no plan. Give each course's id and its term.");
  }
  std::vector<UnresolvedCourse> courses;
  for (const Course& course : curriculum.courses)
    courses.push_back({{course.id, course.name, course.code}});
  CourseFinder finder(courses);
  Plan plan(courses.size(), kNoTerm);
  for (const auto& [mention, term] : entries) {
    const std::optional<int> course = finder.resolve(mention, "The plan has", report);
    if (!course) continue;
    if (plan[*course] != kNoTerm && plan[*course] != term) {
      report.error("duplicate-id", "The plan puts " + abridged(mention.name) + " in two terms.",
                   mention.line);
    }
    plan[*course] = term;
  }
  Reading reading{std::nullopt, std::nullopt, format, report.messages()};
  for (Message& message : reading.messages) message.fix.reset();  // Plans are read without options.
  if (!report.failed()) reading.plan = std::move(plan);
  return reading;
}

Entries currentTerms(const JsonNode& courses, Report& report) {
  Entries entries;
  for (const JsonNode& course : courses.items()) {
    JsonObject fields(course, "a course", report);
    const std::optional<int> term = fields.whole("currentTerm", kTermRange);
    if (term && !fields.flag("completed"))
      entries.emplace_back(Mention{fields.text("id"), course.line()}, *term);
  }
  return entries;
}

Entries entriesIn(const JsonNode& root, Report& report) {
  std::optional<JsonNode> courses;
  for (const JsonNode& item : root.items()) {
    // A number under "plan" or "courses" is the term of a course with that id.
    if (item.kind() == JsonNode::Kind::Number) continue;
    if (item.key() == "plan")
      return item.kind() == JsonNode::Kind::Null ? Entries{} : planEntries(item, report);
    if (item.key() == "courses") courses = item;
  }
  return courses ? currentTerms(*courses, report) : planEntries(root, report);
}

/// The reader calls a second listing "A (2)". Unless the curriculum has that too, it is still "A".
std::string listedAs(const std::string& id, const Curriculum& curriculum) {
  const std::size_t mark = id.rfind(" (");
  const bool isRepeat = mark != std::string::npos && id.ends_with(')') &&
                        isAllDigits(id.substr(mark + 2, id.size() - mark - 3));
  const auto hasId = [&](const Course& course) { return course.id == id; };
  return isRepeat && std::none_of(curriculum.courses.begin(), curriculum.courses.end(), hasId)
             ? id.substr(0, mark)
             : id;
}

}  // namespace

Reading readPlanJson(const Curriculum& curriculum, std::string_view text) {
  Report report;
  const JsonFile file(text, report);
  return toPlan(curriculum, file ? entriesIn(file.root(), report) : Entries{}, "json", report);
}

Reading readPlanGrids(const Curriculum& curriculum, const std::vector<Grid>& grids) {
  const ReadOptions options{.fixes = {"no-credits"}};
  GridReading read = readGrids(grids, {}, options);
  for (int grid = 0; grid < grids.size() && read.planned.empty(); ++grid) {
    if (read.grids[grid].columns.size() != 2) continue;
    read = readGrids(grids, {.grids = {grid}, .columns = {{grid, 0, "id"}, {grid, 1, "term"}}},
                     options);
  }
  Entries entries;
  std::set<int> lines{0};
  for (const auto& [id, line, term] : read.planned) {
    entries.emplace_back(Mention{listedAs(id, curriculum), line}, term);
    lines.insert(line);
  }
  // A fault in the credits or the requisites of a row that has its term is no fault of the plan.
  Report report;
  for (const Message& message : read.reading.messages) {
    if (message.severity == Severity::Error && (entries.empty() || !lines.contains(message.line)))
      report.error(message.code, message.text, message.line);
    const bool isOfTerms = message.line > 0 && message.code.find("term") != std::string::npos;
    if (message.severity == Severity::Notice && isOfTerms)
      report.notice(message.code, message.text, message.line);
  }
  return toPlan(curriculum, entries, "table", report);
}

}  // namespace firefly
