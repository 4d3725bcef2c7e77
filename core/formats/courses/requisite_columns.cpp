#include "formats/courses/requisite_columns.hpp"

#include "formats/courses/in_file.hpp"
#include "formats/fields.hpp"
#include "formats/requisites/exported.hpp"
#include "formats/requisites/grammar.hpp"
#include "formats/requisites/linker.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

struct ParsedCell {
  int course = 0;
  const RowCell* cell = nullptr;
  Requisite requisite;
};

/// "All" means the courses of earlier terms, or without terms those of the rows above.
std::size_t requireAllBefore(int index, const std::string& cell,
                             std::vector<UnresolvedCourse>& courses, Report& report) {
  UnresolvedCourse& owner = courses[index];
  const std::optional<int> term = owner.course.currentTerm;
  for (int c = 0; c < courses.size(); ++c) {
    const std::optional<int> other = courses[c].course.currentTerm;
    if (term ? other && *other < *term : c < index)
      owner.prerequisites.parts.push_back(Requirement::of({{}, owner.line, c}));
  }
  report.repair("not-a-course",
                abridged(owner.course.label()) + " needs " + inQuotes(cell) +
                    ", which is not a course in the list.",
                owner.line,
                {abridged(cell), term ? "Require every course of an earlier term"
                                      : "Require every course above it"});
  return owner.prerequisites.parts.size();
}

void collectNames(const Requisite& requisite, std::vector<std::string>& names) {
  if (requisite.kind == Requisite::Kind::Course) names.push_back(requisite.course);
  for (const Requisite& part : requisite.parts) collectNames(part, names);
}

/// When most requisites name nothing, it is likelier that the ids are in another column.
void checkShareFound(const std::vector<ParsedCell>& parsed, CourseFinder& finder, Report& report) {
  constexpr std::size_t kFewest = 5;
  std::size_t cells = 0;
  std::size_t lost = 0;
  for (const ParsedCell& item : parsed) {
    std::vector<std::string> names;
    collectNames(item.requisite, names);
    if (names.empty() || item.cell->fromCatalogue || !namesCourses(item.cell->role)) continue;
    ++cells;
    lost += static_cast<std::size_t>(std::none_of(
        names.begin(), names.end(), [&](const std::string& name) { return finder.knows(name); }));
  }
  if (lost < kFewest || lost * 2 <= cells) return;
  const std::string reason =
      std::to_string(lost) + " of " + counted(cells, "cell") +
      " of requisites name no course of the list, so the ids may be in another column.";
  report.distrust("unknown-course", reason);
  report.distrust("not-a-course", reason);
}

/// A course that is not in the degree cannot be taken beside one that is, so it is left out.
void addToField(const Field& field, const ParsedCell& item, UnresolvedCourse& course,
                CourseFinder& finder, Report& report) {
  std::vector<std::string> names;
  collectNames(item.requisite, names);
  std::vector<double> others = field.numbers(course.course);
  for (const std::string& name : names) {
    if (finder.knows(name)) {
      // Mentions are resolved later, when messages name the list's own file again.
      const int line = item.cell->file.empty() ? item.cell->line : course.line;
      others.push_back(mention(course.mentions, {name, line}));
    } else if (report.isNew(field.key)) {
      report.warn("outside-courses",
                  inQuotes(item.cell->heading) +
                      " names courses that are not in the list, such as " + inQuotes(name) +
                      ". They are left out.",
                  item.cell->line);
    }
  }
  field.setNumbers(course.course, others);
}

bool listsCourses(const CourseList& list, Role role) {
  const Field* field = fieldOf(role);
  return namesCourses(role) || (field != nullptr && field->type == Field::Type::Course &&
                                field->isList() && !list.exported());
}

/// The question is put at the first cell that has a slash, in whichever file that is.
void settleSlash(const std::vector<ParsedCell>& parsed, RequisiteParser& parser, Report& report) {
  std::vector<std::pair<std::string_view, int>> texts;
  const RowCell* first = nullptr;
  for (const ParsedCell& item : parsed) {
    if (!namesCourses(item.cell->role)) continue;
    texts.emplace_back(item.cell->text, item.cell->line);
    if (first == nullptr && item.cell->text.find('/') != std::string::npos) first = item.cell;
  }
  const InFile scope(first == nullptr ? "" : first->file, report);
  parser.settleSlash(texts);
}

}  // namespace

std::vector<int> readRequisiteColumns(const CourseList& list, const std::vector<int>& courseOfRow,
                                      std::vector<UnresolvedCourse>& courses, Report& report) {
  CourseFinder finder(courses);
  RequisiteParser parser(finder, report);
  std::vector<ParsedCell> parsed;
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    for (const RowCell& cell : list.rows[r].cells) {
      if (listsCourses(list, cell.role)) parsed.push_back({courseOfRow[r], &cell});
    }
  }
  settleSlash(parsed, parser, report);
  std::size_t implied = 0;
  for (ParsedCell& item : parsed) {
    const RowCell& cell = *item.cell;
    const InFile scope(cell.file, report);
    std::optional<Requisite> exported =
        list.exported() ? parseExportedRequisites(cell.text, finder) : std::nullopt;
    if (exported) {
      item.requisite = std::move(*exported);
    } else if (cell.role != Role::Prerequisites || !meansAll(cell.text) ||
               finder.knows(cell.text)) {
      item.requisite = parser.parse(cell.text, item.course, cell.line);
    } else if ((implied += requireAllBefore(item.course, cell.text, courses, report)) >
               kMaxRequisites) {
      report.tooMany(kMaxRequisites, "requisite");
      return std::vector<int>(courses.size());
    }
  }
  checkShareFound(parsed, finder, report);
  RequisiteLinker linker(courses, list.exported(), finder, report);
  for (const ParsedCell& item : parsed) {
    const RowCell& cell = *item.cell;
    const InFile scope(cell.file, report);
    if (const Field* field = fieldOf(cell.role)) {
      addToField(*field, item, courses[item.course], finder, report);
    } else {
      linker.add(item.course, item.requisite, cell);
    }
  }
  return linker.finish();
}

}  // namespace firefly
