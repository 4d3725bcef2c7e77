#include "formats/export/columns.hpp"

#include <algorithm>
#include <map>

#include "formats/curriculum_json.hpp"
#include "formats/input_limits.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/requisite_tokens.hpp"
#include "language/strings.hpp"
#include "model/message.hpp"

namespace firefly {
namespace {

constexpr std::size_t kLongestCell = 32'000;  // Excel holds 32,767 characters.
constexpr std::size_t kMostExtraColumns = kMaxColumns - heading::kAll.size();

std::string termList(const std::vector<int>& terms) {
  Cells texts;
  for (const int term : terms) texts.push_back(std::to_string(term));
  return join(texts, ";");
}

void append(std::string& cell, const std::string& item, const char* separator) {
  cell += (cell.empty() ? "" : separator) + item;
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

void Columns::add(const OwnHeading& heading, const CellOf& cellOf) {
  Column column{std::string(heading.text)};
  for (const Course& course : curriculum_.courses) column.cells.push_back(cellOf(course));
  columns_.push_back(std::move(column));
}

void Columns::dropIfUnused() {
  if (filledCells(columns_.back().cells) == 0) columns_.pop_back();
}

void Columns::addIfUsed(const OwnHeading& heading, const CellOf& cellOf) {
  add(heading, cellOf);
  dropIfUnused();
}

void Columns::addRules() {
  addIfUsed(heading::kDifficulty, [](const Course& c) {
    return c.difficulty == kOne ? "" : formatDecimal(c.difficulty);
  });
  addIfUsed(heading::kAllowed, [](const Course& c) { return termList(c.allowedTerms); });
  addIfUsed(heading::kUndesired, [](const Course& c) { return termList(c.undesiredTerms); });
  addIfUsed(heading::kPinned, [](const Course& c) { return termCell(c.pinnedTerm); });
  addIfUsed(heading::kCompleted, [](const Course& c) { return c.completed ? "yes" : ""; });
  columns_.push_back({std::string(heading::kPrograms.text), Cells(keys_.size())});
  for (const Program& program : curriculum_.programs) {
    const std::string name = quoteIfNeeded(program.name);
    for (const int course : program.courses) append(columns_.back().cells[course], name, "; ");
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
  if (keys_.empty()) return;
  columns_.push_back({std::string(heading::kBrokenRules.text), Cells(keys_.size())});
  for (const auto& [course, text] : handover_.brokenRules) {
    std::string& cell = columns_.back().cells[course];
    if (cell.size() + text.size() < kLongestCell) append(cell, text, " ");
  }
  dropIfUnused();
}

void Columns::addSettings(bool withSheet) {
  Curriculum frame = curriculum_;
  for (Program& program : frame.programs) program.courses.clear();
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

}  // namespace firefly
