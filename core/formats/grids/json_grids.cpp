#include "formats/grids/json_grids.hpp"

#include <algorithm>
#include <set>

#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/grids/json_shape.hpp"
#include "formats/input_limits.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Kind = JsonNode::Kind;

/// A course, or whatever else a JSON document lists, as one row.
struct JsonRecord {
  /// Headings and texts. The first are its own, and the rest say in which term it stands.
  std::vector<std::pair<std::string, std::string>> cells;
  std::size_t ownCells = 0;
  std::string group;    ///< The keys and the names of what it stands in.
  std::string section;  ///< The outermost of those keys.
  int line = 0;
  bool headed = true;  ///< Not for a list of values, whose headings are only their places.
};

/// Every record in a group carries what the group says of itself.
constexpr int kMostLabels = 4;

/// The number in a key such as "3", "s3" or "sem_3".
std::string termNumberIn(const std::string& key) {
  const std::size_t digits = key.find_first_of("0123456789");
  const bool isShort = digits <= 4 && key.size() - digits <= 2;
  return isShort && isAllDigits(key.substr(digits)) ? key.substr(digits) : "";
}

JsonRecord under(const std::string& key, JsonRecord place) {
  const std::string term = termNumberIn(key);
  if (term.empty()) {
    if (!key.empty() && !meansCourses(key)) place.group += " " + separateWords(abridged(key));
    return place;
  }
  for (auto& cell : place.cells) {
    if (cell.first == "Term") cell.first = "Year";
  }
  place.cells.emplace_back(lowerCase(key)[0] == 'y' ? "Year" : "Term", term);
  return place;
}

void addCell(JsonRecord& record, const std::string& heading, const std::string& text) {
  record.cells.emplace(record.cells.begin() + static_cast<int>(record.ownCells++), heading, text);
}

/// Malla Interactiva: name, code, credits on an older scale, credits, category, requisites, parity.
bool addMallaCells(const std::vector<JsonNode>& fields, JsonRecord& record) {
  const std::size_t credits = fields.size() > 5 && fields[3].kind() == Kind::Number ? 3 : 2;
  if (fields.size() < credits + 2 || fields[1].kind() != Kind::Text ||
      fields[credits].kind() != Kind::Number || fields[credits + 1].kind() != Kind::Text ||
      record.cells.empty() || (fields.size() > credits + 2 && isScalar(fields[credits + 2]))) {
    return false;
  }
  std::vector<std::string> headings{"Name", "Code", "Credits", "Area", "Prerequisites", "Offered"};
  if (credits == 3) headings.insert(headings.begin() + 2, "Other scale");
  for (std::size_t i = 0; i < std::min(fields.size(), headings.size()); ++i) {
    const std::string text = cellText(fields[i]);
    const char* even = text == "P" ? "even" : "";
    const char* parity = text == "I" ? "odd" : even;
    addCell(record, headings[i], headings[i] == "Offered" ? parity : text);
  }
  return true;
}

/// Lists of nothing but codes, each code in one of them, are terms. Links would repeat some.
bool listsOnlyCodes(const JsonNode& group) {
  std::set<std::string> codes;
  for (const JsonNode& list : group.items()) {
    for (const JsonNode& item : list.items()) {
      if (isCode(item.text()) && !codes.insert(item.text()).second) return false;
      if (!isCode(item.text()) && !language::isPlaceholder(item.text())) return false;
    }
  }
  return codes.size() > 2 * group.size();
}

/// Finds the innermost objects that look most like courses, and the lists that stand in for
/// objects.
class RecordFinder {
 public:
  std::vector<JsonRecord> records;

  /// `place` holds what the enclosing objects say of all that is in them.
  void visitGroup(const JsonNode& group, const JsonRecord& place, bool isRoot) {
    if (!shape_.holdsRows(group)) return addLists(group, place);
    const JsonRecord inside = isRoot ? place : labelled(group, place);
    const bool listsTerms = shape_.meaningOf(group) != JsonKey::Requisites && listsOnlyCodes(group);
    int position = 0;
    for (const JsonNode& item : group.items()) {
      if (isTuple(item) && listsTerms) {
        addCodes(item, under(std::to_string(++position), inside));
      } else if (shape_.isRow(item)) {
        addRow(item, inside);
      } else if (item.size() > 0) {
        // So is an object in a list of "semesters" that says nothing of itself.
        const bool isTerm =
            item.key().empty() &&
            (item.kind() == Kind::List ||
             (shape_.meaningOf(group) == JsonKey::Term && !hasItem(item, isScalar)));
        // The key of a list of groups, such as "semesters", says nothing of any one of them.
        const bool isNamed = item.kind() == Kind::Object || shape_.isRow(item.items()[0]);
        const std::string key = isTerm ? std::to_string(++position) : item.key();
        JsonRecord next = isNamed ? under(key, inside) : inside;
        if (isRoot && termNumberIn(item.key()).empty()) next.section = abridged(item.key());
        visitGroup(item, next, false);
      }
    }
  }

 private:
  JsonRecord labelled(const JsonNode& group, JsonRecord place) {
    std::string credits;
    int labels = 0;
    int lists = 0;
    for (const JsonNode& member : group.items()) {
      if (member.size() > 0) ++lists;
      const bool isLabel = member.kind() == Kind::Text || member.kind() == Kind::Number;
      if (!isLabel || ++labels > kMostLabels) continue;
      const JsonKey key = shape_.meaningOf(member);
      const std::string text = abridged(member.text());
      if (key == JsonKey::Term) {
        place.cells.emplace_back(member.key(), text);
      } else if (key == JsonKey::Credits) {
        credits = text;
      } else if (key == JsonKey::Id && isAllDigits(text) && place.cells.empty()) {
        place = under(text, place);
      } else {
        place.group += " " + text;
      }
    }
    // They are how much of a list to take only where the group has no other list.
    if (!credits.empty() && lists == 1) place.group += " (" + credits + " credits)";
    return place;
  }

  JsonRecord& add(const JsonNode& node, const JsonRecord& place) {
    JsonRecord& record = records.emplace_back(place);
    record.line = node.line();
    return record;
  }

  void addRow(const JsonNode& row, const JsonRecord& place) {
    const std::vector<JsonNode> items = row.items();
    if (row.kind() == Kind::Object) {
      const auto listsCodes = [](const JsonNode& member) {
        return member.kind() == Kind::List && meansCourses(member.key());
      };
      const auto codes = std::find_if(items.begin(), items.end(), listsCodes);
      if (creditsByName(row)) return addCredits(row, under(row.key(), place));
      if (codes == items.end() || shape_.holdsRows(*codes)) return addObject(row, place);
      return addCodes(*codes, labelled(row, under(row.key(), place)));
    }
    JsonRecord& record = add(row, place);
    record.headed = addMallaCells(items, record);
    for (std::size_t i = 0; !record.headed && i < row.size(); ++i) {
      addCell(record, std::to_string(i), cellText(items[i]));
    }
  }

  void addObject(const JsonNode& object, const JsonRecord& place) {
    JsonRecord& record = add(object, place);
    const auto statesKey = [&](const JsonNode& member) {
      return member.key() == "id" || member.text() == object.key();
    };
    if (!object.key().empty() && !hasItem(object, statesKey)) {
      addCell(record, "id", object.key());
    }
    for (const JsonNode& member : object.items()) {
      const JsonKey key = shape_.meaningOf(member);
      const bool isRule = key == JsonKey::Requisites || key == JsonKey::MaybeRequisites;
      if (member.kind() != Kind::Object || isRule) {
        addCell(record, member.key(), cellText(member));
        continue;
      }
      const std::string prefix = key == JsonKey::Other ? "" : member.key() + " ";
      for (const JsonNode& part : member.items())
        addCell(record, prefix + part.key(), cellText(part));
    }
  }

  /// "Semester 1": {"Calculus": 4, "Logic": 3}.
  static bool creditsByName(const JsonNode& object) {
    const auto isOther = [](const JsonNode& member) { return member.kind() != Kind::Number; };
    const std::optional<TermTitle> title = parseTermTitle(object.key());
    return title && title->plain && !hasItem(object, isOther);
  }

  void addCredits(const JsonNode& object, const JsonRecord& place) {
    for (const JsonNode& member : object.items()) {
      JsonRecord& record = add(member, place);
      addCell(record, "course", member.key());
      addCell(record, "credits", member.text());
    }
  }

  void addCodes(const JsonNode& list, const JsonRecord& place) {
    for (const JsonNode& item : list.items()) addCell(add(item, place), "course", cellText(item));
  }

  /// Lists of codes: what each course needs, if those are keys too, or else what each term holds.
  void addLists(const JsonNode& object, const JsonRecord& place) {
    std::set<std::string> keys;
    for (const JsonNode& list : object.items()) keys.insert(list.key());
    bool areLinks = shape_.meaningOf(object) == JsonKey::Requisites;
    for (const JsonNode& list : object.items()) {
      for (const JsonNode& item : list.items()) {
        areLinks = areLinks || (isScalar(item) && keys.count(item.text()) != 0);
      }
    }
    for (const JsonNode& list : object.items()) {
      if (isScalar(list)) continue;
      if (areLinks) {
        JsonRecord& record = add(list, place);
        addCell(record, "id", list.key());
        addCell(record, "prerequisites", cellText(list));
      } else if (list.kind() == Kind::Object) {
        addLists(list, under(list.key(), place));
      } else {
        addCodes(list, under(list.key(), place));
      }
    }
  }

  JsonShape shape_;
};

using Texts = std::vector<std::string>;

constexpr std::size_t kMaxTables = 100;

/// Records with much the same keys.
struct RecordTable {
  Texts headings;
  std::vector<const JsonRecord*> records;

  [[nodiscard]] std::size_t columnOf(const std::string& heading) const {
    return std::find(headings.begin(), headings.end(), heading) - headings.begin();
  }

  [[nodiscard]] bool suits(const JsonRecord& record) const {
    std::size_t known = 0;
    for (std::size_t i = 0; i < record.ownCells; ++i) {
      known += static_cast<std::size_t>(columnOf(record.cells[i].first) < headings.size());
    }
    const JsonRecord& last = *records.back();
    if (record.section == last.section) return record.headed == last.headed && known > 0;
    // Terms and groups add up, but what stands beside "courses" is something else.
    if (meansCourses(record.section) || meansCourses(last.section)) return false;
    return known > 1 && known * 2 >= record.ownCells;
  }
};

void refusePast(std::size_t count, std::size_t limit, const char* what) {
  if (count <= limit) return;
  throw InputError("too-large", "There are too many " + std::string(what) + ": the limit is " +
                                    std::to_string(limit) + ".");
}

std::vector<RecordTable> tabulate(const std::vector<JsonRecord>& records) {
  std::vector<RecordTable> tables;
  for (const JsonRecord& record : records) {
    std::size_t t = 0;
    while (t < tables.size() && !tables[t].suits(record)) ++t;
    if (t == tables.size()) tables.emplace_back();
    refusePast(tables.size(), kMaxTables, "tables");
    RecordTable& table = tables[t];
    table.records.push_back(&record);
    for (const auto& [heading, text] : record.cells) {
      if (table.columnOf(heading) == table.headings.size()) table.headings.push_back(heading);
      refusePast(table.headings.size(), kMaxColumns, "columns");
    }
    refusePast(table.records.size(), kMaxRows, "rows");
    refusePast(table.records.size() * table.headings.size(), kMaxValues, "cells");
  }
  return tables;
}

/// Where a table has several groups, each opens with a row that names it, as in a spreadsheet.
Grid toGrid(const RecordTable& table) {
  const JsonRecord& first = *table.records.front();
  Grid grid;
  grid.name = first.section;
  const auto addRow = [&](Texts cells, int line) {
    grid.rows.push_back(std::move(cells));
    grid.lines.push_back(line);
  };
  if (first.headed) addRow(table.headings, first.line);
  const bool hasGroups =
      std::any_of(table.records.begin(), table.records.end(),
                  [&](const auto* record) { return record->group != first.group; });
  const std::string* group = nullptr;
  for (const JsonRecord* record : table.records) {
    if (hasGroups && (group == nullptr ? !record->group.empty() : *group != record->group)) {
      addRow({std::string(trim(record->group))}, record->line);
    }
    group = &record->group;
    Texts cells(table.headings.size());
    for (const auto& [heading, text] : record->cells) {
      std::string& cell = cells[table.columnOf(heading)];
      if (cell.empty()) cell = text;
    }
    addRow(std::move(cells), record->line);
  }
  return grid;
}

}  // namespace

std::vector<Grid> jsonGrids(std::string_view text) {
  Report report;
  const JsonFile file(text, report);
  if (!file || isCurriculumJson(file.root())) return {};
  RecordFinder finder;
  finder.visitGroup(file.root(), {}, true);
  std::vector<Grid> grids;
  for (const RecordTable& table : tabulate(finder.records)) grids.push_back(toGrid(table));
  return grids;
}

}  // namespace firefly
