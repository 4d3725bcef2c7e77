#include "formats/export/course_table.hpp"

#include <map>

#include "formats/cells/roles.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/fields.hpp"
#include "formats/input_limits.hpp"
#include "formats/requisites/tokens.hpp"
#include "language/strings.hpp"
#include "model/message.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr std::size_t kLongestCell = 32'000;                 // Excel holds 32,767 characters.
constexpr std::size_t kMostExtraColumns = kMaxColumns - 50;  // The rest are for our own columns.

void append(std::string& cell, const std::string& item, const char* separator) {
  cell += (cell.empty() ? "" : separator) + item;
}

bool hasOwnColumn(const Field& field) {
  return field.required || field.type == Field::Type::Text ||
         field.type == Field::Type::Requisites || field.type == Field::Type::Cells ||
         field.member == Field::Member(&Course::currentTerm) ||
         field.member == Field::Member(&Course::strictCorequisites);
}

/// A sheet tells groups apart by their names alone.
Cells groupNames(const Curriculum& curriculum) {
  Cells names;
  std::map<std::string, int> uses;
  for (const ElectiveGroup& group : curriculum.electives) {
    const int use = ++uses[group.name];
    names.push_back(group.name + (use > 1 ? " (" + std::to_string(use) + ")" : ""));
  }
  return names;
}

}  // namespace

std::string termCell(std::optional<int> term) { return term ? std::to_string(*term) : ""; }

Columns::Columns(const Handover& handover, Cells keys)
    : handover_(handover), curriculum_(handover.curriculum), keys_(std::move(keys)) {
  for (std::string& key : keys_) key = isAllDigits(key) && key != "0" ? key : quoteIfNeeded(key);
}

std::size_t Columns::indexOf(const Course& course) const {
  return &course - curriculum_.courses.data();
}

void Columns::add(std::string_view heading, const CellOf& cellOf) {
  Column column{std::string(heading)};
  for (const Course& course : curriculum_.courses) column.cells.push_back(cellOf(course));
  columns_.push_back(std::move(column));
}

void Columns::dropIfUnused() {
  const Cells& added = columns_.back().cells;
  if (std::count(added.begin(), added.end(), "") == added.size()) columns_.pop_back();
}

void Columns::addIfUsed(std::string_view heading, const CellOf& cellOf) {
  add(heading, cellOf);
  dropIfUnused();
}

void Columns::addRules() {
  for (const Field& field : courseFields()) {
    if (!hasOwnColumn(field)) {
      addIfUsed(field.heading,
                [&](const Course& course) { return writeCell(field, course, keys_); });
    }
  }
  std::vector<std::pair<std::string, const std::vector<int>*>> programs;
  programs.reserve(curriculum_.programs.size());
  for (const Program& program : curriculum_.programs) {
    programs.emplace_back(quoteIfNeeded(program.name), &program.courses);
  }
  addMemberships(heading::kPrograms.text, programs);
  std::vector<std::pair<std::string, const std::vector<int>*>> groups;
  std::vector<std::pair<std::string, const std::vector<int>*>> demands;
  const Cells names = groupNames(curriculum_);
  for (const ElectiveGroup& group : curriculum_.electives) {
    groups.emplace_back(quoteIfNeeded(names[groups.size()]), &group.courses);
    demands.emplace_back(countedExactly(group.demand(), group.credits ? "credit" : "course"),
                         &group.courses);
  }
  addMemberships(heading::kGroup.text, groups);
  addMemberships(heading::kTake.text, demands);
}

void Columns::addMemberships(
    std::string_view heading,
    const std::vector<std::pair<std::string, const std::vector<int>*>>& lists) {
  columns_.push_back({std::string(heading), Cells(keys_.size())});
  for (const auto& [text, courses] : lists) {
    for (const int course : *courses) append(columns_.back().cells[course], text, "; ");
  }
  dropIfUnused();
}

void Columns::addExtras() {
  std::map<std::pair<std::string, int>, std::size_t> columnOf;
  for (const Course& course : curriculum_.courses) {
    std::map<std::string, int> repeats;
    for (const auto& [title, text] : course.extra) {
      const auto [entry, isNew] =
          columnOf.emplace(std::pair(title, repeats[title]++), columns_.size());
      if (columnOf.size() > kMostExtraColumns) {
        throw InputError("too-large", "The courses have more than the limit of " +
                                          counted(kMostExtraColumns, "extra column") + ".");
      }
      if (isNew) columns_.push_back({escapeExtraHeading(title), Cells(keys_.size())});
      columns_[entry->second].cells[indexOf(course)] = text;
    }
  }
}

void Columns::addBrokenRules() {
  addRemarks(heading::kBrokenRules.text, handover_.brokenRules);
  addRemarks(heading::kWaived.text, handover_.waivedRules);
}

void Columns::addRemarks(std::string_view heading,
                         const std::vector<std::pair<int, std::string>>& remarks) {
  if (keys_.empty()) return;
  columns_.push_back({std::string(heading), Cells(keys_.size())});
  for (const auto& [course, text] : remarks) {
    std::string& cell = columns_.back().cells[course];
    if (cell.size() + text.size() < kLongestCell) append(cell, text, " ");
  }
  dropIfUnused();
}

void Columns::addSettings(bool withSheet) {
  Curriculum frame = curriculum_;
  for (Program& program : frame.programs) program.courses.clear();
  const Cells names = groupNames(curriculum_);
  for (std::size_t group = 0; group < names.size(); ++group) {
    frame.electives[group].name = names[group];
    frame.electives[group].courses.clear();
  }
  if (!withSheet) frame.sheet = {};
  const std::string json = writeSettingsJson(frame);
  Column column{std::string(heading::kSettings.text), Cells(keys_.size())};
  std::size_t start = 0;
  for (std::string& cell : column.cells) {
    // Cutting after a quote splits no character and leaves no blank for a reader to trim.
    const bool last = &cell == &column.cells.back();
    const std::size_t cut = last ? std::string::npos : json.find("\",\"", start + kLongestCell);
    const std::size_t end = cut == std::string::npos ? json.size() : cut + 1;
    cell = json.substr(start, end - start);
    start = end;
  }
  columns_.push_back(std::move(column));
}

std::string Columns::courses(const std::vector<int>& courses, const char* separator) const {
  std::string cell;
  for (const int course : courses) append(cell, keys_[course], separator);
  return cell;
}

std::string Columns::clauses(const std::vector<AnyOf>& clauses, std::size_t fewest,
                             std::size_t most) const {
  std::string cell;
  for (const AnyOf& clause : clauses) {
    if (clause.size() < fewest || clause.size() > most) continue;
    const std::string text = courses(clause, " or ");
    append(cell, clause.size() > 1 ? "(" + text + ")" : text, ";");
  }
  return cell;
}

std::string Columns::prerequisites(const Course& course, std::size_t fewest) const {
  std::string cell = clauses(course.prerequisites, fewest);
  for (const auto& [options, atLeast] : course.someOfRequisites) {
    std::string list;
    for (const Option& option : options) {
      append(list, keys_[option.course] + (option.concurrent ? " [concurrent]" : ""),
             atLeast > 1 ? ", " : " or ");
    }
    append(cell, (atLeast > 1 ? std::to_string(atLeast) + " of (" : "(") + list + ")", ";");
  }
  return cell;
}

Cells Columns::headings() const {
  Cells cells;
  for (const Column& column : columns_) cells.push_back(column.heading);
  return cells;
}

Cells Columns::row(std::size_t course) const {
  Cells cells;
  for (const Column& column : columns_) cells.push_back(column.cells[course]);
  return cells;
}

Sheet writeCourseTable(const Handover& handover) {
  Cells ids;
  for (const Course& course : handover.curriculum.courses) ids.push_back(course.id);
  Columns columns(handover, ids);
  columns.add(heading::kId.text, [](const Course& c) { return c.id; });
  columns.addIfUsed(heading::kCode.text, [](const Course& c) { return c.code; });
  columns.add(heading::kName.text, [](const Course& c) { return c.name; });
  columns.add(heading::kCredits.text, [](const Course& c) { return formatDecimal(c.credits); });
  columns.add(heading::kTerm.text, [](const Course& c) { return termCell(c.currentTerm); });
  columns.addIfUsed(heading::kMovedFrom.text, [&](const Course& c) {
    return termCell(handover.movedFrom[columns.indexOf(c)]);
  });
  columns.add(heading::kPrerequisites.text,
              [&](const Course& c) { return columns.prerequisites(c); });
  columns.addIfUsed(heading::kCorequisites.text,
                    [&](const Course& c) { return columns.clauses(c.corequisites); });
  columns.addIfUsed(heading::kStrict.text,
                    [&](const Course& c) { return columns.courses(c.strictCorequisites); });
  columns.addRules();
  columns.addExtras();
  columns.addBrokenRules();
  columns.addSettings(true);
  Sheet sheet{"Courses", {columns.headings()}};
  for (std::size_t c = 0; c < ids.size(); ++c) sheet.rows.push_back(columns.row(c));
  return sheet;
}

}  // namespace firefly
