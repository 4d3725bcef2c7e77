#include "formats/courses/course_list.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>

#include "formats/cells/course_code.hpp"
#include "formats/input_limits.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using Index = std::unordered_map<std::string, std::vector<int>>;

std::vector<std::string> keysOf(const CourseRow& row) {
  std::vector<std::string> keys = codesIn(row.id);
  keys.push_back(row.id);
  keys.push_back(row[Role::Code]);
  for (std::string& key : keys) key = foldCode(key);
  std::erase(keys, "");
  return keys;
}

Index indexOf(const CourseList& list) {
  Index index;
  for (int r = 0; r < list.rows.size(); ++r) {
    std::vector<std::string> keys = keysOf(list.rows[r]);
    keys.push_back(foldCode(list.rows[r][Role::Name]));
    for (const std::string& key : keys) {
      if (index[key].empty() || index[key].back() != r) index[key].push_back(r);
    }
  }
  return index;
}

const std::vector<int>* rowsFor(const CourseRow& row, const Index& index) {
  for (const std::string& key : keysOf(row)) {
    if (const auto found = index.find(key); found != index.end()) return &found->second;
  }
  return nullptr;
}

}  // namespace

const std::string& CourseRow::operator[](Role role) const {
  static const std::string kBlank;
  const auto found = std::find_if(cells.begin(), cells.end(),
                                  [&](const RowCell& cell) { return cell.role == role; });
  return found == cells.end() ? kBlank : found->text;
}

bool CourseList::has(Role role) const { return contains(roles, role); }

std::string CourseList::headingOf(Role role) const {
  const std::size_t column = std::find(roles.begin(), roles.end(), role) - roles.begin();
  return column < headings.size() ? headings[column] : "";
}

bool CourseList::hasRequisites() const {
  return std::any_of(rows.begin(), rows.end(), [](const CourseRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), [](const RowCell& cell) {
      return namesCourses(cell.role) && !meansNothing(cell.text);
    });
  });
}

bool CourseList::hasPlan() const {
  int lead = 0;
  for (const CourseRow& row : rows)
    lead += !row.section.term.empty() ? 2 : row.isElective() ? 0 : -1;
  return lead > 0;
}

bool CourseList::fills(Role role) const {
  return std::any_of(rows.begin(), rows.end(),
                     [&](const CourseRow& row) { return !row[role].empty(); });
}

std::size_t sharedRows(const CourseList& list, const CourseList& other) {
  const Index index = indexOf(list);
  return std::count_if(other.rows.begin(), other.rows.end(),
                       [&](const CourseRow& row) { return rowsFor(row, index) != nullptr; });
}

CourseList withSlotsSplit(CourseList list) {
  std::set<std::string> slots;
  for (const CourseRow& row : list.rows) slots.insert(row.id);
  for (CourseRow& row : std::exchange(list.rows, {})) {
    const std::vector<std::string> options =
        list.exported() ? std::vector<std::string>{} : alternativesIn(row.id);
    // "A or B" in one term and "B or A" in another are both taken, in either order.
    const bool swapped = options.size() == 2 && slots.count(options[1] + " or " + options[0]) != 0;
    const std::vector<std::string_view> names = split(row[Role::Name], "\n");
    for (std::size_t o = 0; o < (swapped ? 1 : options.size()); ++o) {
      CourseRow& option = list.rows.emplace_back(row);
      if (!swapped) option.slot = row.id;
      option.id = options[o];
      for (RowCell& cell : option.cells) {
        if (cell.role == Role::Name && names.size() == options.size())
          cell.text = withoutOpeningOr(names[o]);
      }
    }
    if (options.empty()) list.rows.push_back(std::move(row));
  }
  return list;
}

std::vector<int> supplement(CourseList& list, const CourseList& other, const std::string& file,
                            bool isCatalogue) {
  std::vector<int> used;
  const Index index = indexOf(list);
  std::size_t added = 0;
  for (const CourseRow& source : other.rows) {
    const std::vector<int>* rows = rowsFor(source, index);

    if (rows == nullptr || (added += rows->size()) > kMaxValues) continue;
    used.push_back(static_cast<int>(&source - other.rows.data()));
    for (const int r : *rows) {
      CourseRow& row = list.rows[r];
      if (!row.credits) row.credits = source.credits;
      for (RowCell cell : source.cells) {
        const bool fillsGap = cell.role == Role::Name || cell.role == Role::Credits ||
                              cell.role == Role::AllowedTerms || fieldOf(cell.role) != nullptr;
        if (!namesCourses(cell.role) && (!fillsGap || !row[cell.role].empty())) continue;
        cell.file = file;
        cell.fromCatalogue = isCatalogue;
        if (!list.has(cell.role)) list.roles.push_back(cell.role);
        row.cells.push_back(std::move(cell));
      }
    }
  }
  return used;
}

}  // namespace firefly
