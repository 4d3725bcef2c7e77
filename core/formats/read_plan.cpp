#include "formats/read_plan.hpp"

#include "formats/courses/current_terms.hpp"
#include "formats/json/json_object.hpp"
#include "formats/json/read_json.hpp"
#include "formats/read_table.hpp"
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
  for (const JsonNode& course : courses.items) {
    JsonObject fields(course, "a course", report);
    const std::optional<int> term = fields.whole("currentTerm", kTermRange);
    if (term && !fields.flag("completed"))
      entries.emplace_back(Mention{fields.text("id"), course.line}, *term);
  }
  return entries;
}

Entries entriesIn(const JsonNode& root, Report& report) {
  const JsonNode* courses = nullptr;
  for (const JsonNode& item : root.items) {
    // A number under "plan" or "courses" is the term of a course with that id.
    if (item.kind == JsonNode::Kind::Number) continue;
    if (item.key == "plan")
      return item.kind == JsonNode::Kind::Null ? Entries{} : planEntries(item, report);
    if (item.key == "courses") courses = &item;
  }
  return courses != nullptr ? currentTerms(*courses, report) : planEntries(root, report);
}

}  // namespace

Reading readPlanJson(const Curriculum& curriculum, std::string_view text) {
  Report report;
  const std::optional<JsonNode> root = parseJsonTree(text, report);
  return toPlan(curriculum, root ? entriesIn(*root, report) : Entries{}, "json", report);
}

Reading readPlanTable(const Curriculum& curriculum, const std::vector<Sheet>& sheets) {
  Report report;
  std::optional<Table> table = chooseTable(sheets, {}, report);
  Entries entries;
  if (table && table->width() == 2 && !(table->has(Role::Id) && table->has(Role::Term))) {
    report = Report();
    table->roles = {Role::Id, Role::Term};
  }
  if (table) {
    const CourseList list = listCourses(*table, sortRows(*table, nullptr, {}), false, report);
    const ListTerms terms = readListTerms(list, report);
    for (std::size_t r = 0; r < list.rows.size(); ++r) {
      const CourseRow& row = list.rows[r];
      if (terms.current[r]) entries.emplace_back(Mention{row.id, row.line}, *terms.current[r]);
    }
  }
  return toPlan(curriculum, entries, "table", report);
}

}  // namespace firefly
