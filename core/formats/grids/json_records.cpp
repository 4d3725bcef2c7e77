#include "formats/grids/json_records.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/grids/json_keys.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using Kind = JsonNode::Kind;

constexpr int kNoRecords = -1;
/// Of something with a name or an id, and credits or requisites: more than a teacher or a room.
constexpr int kCourseLikeness = 3;
constexpr std::size_t kMostDetails = 3;
constexpr std::size_t kLongestGroup = 200;  ///< Every record in a group carries its name.

bool isFlat(const JsonNode& node) {
  return std::all_of(node.items.begin(), node.items.end(), isScalar);
}

/// A row without keys, such as ["Calculus", "MAT-101", 5, ["MAT-100"]].
bool isTuple(const JsonNode& node) {
  return node.kind == Kind::List && node.key.empty() && node.items.size() > 1 &&
         isScalar(node.items[0]);
}

/// The number in a key such as "3", "s3" or "sem_3".
std::string termNumberIn(const std::string& key) {
  const std::size_t digits = key.find_first_of("0123456789");
  const bool isShort = digits <= 4 && key.size() - digits <= 2;
  return isShort && isAllDigits(key.substr(digits)) ? key.substr(digits) : "";
}

/// Malla Interactiva: name, code, credits on an older scale, credits, category, requisites, parity.
bool addMallaCells(const std::vector<JsonNode>& fields, JsonRecord& record) {
  const std::size_t credits = fields.size() > 5 && fields[3].kind == Kind::Number ? 3 : 2;
  if (fields.size() < credits + 2 || fields[1].kind != Kind::Text ||
      fields[credits].kind != Kind::Number || fields[credits + 1].kind != Kind::Text ||
      record.cells.empty() || (fields.size() > credits + 2 && isScalar(fields[credits + 2]))) {
    return false;
  }
  std::vector<std::string> headings{"Name", "Code", "Credits", "Area", "Prerequisites", "Offered"};
  if (credits == 3) headings.insert(headings.begin() + 2, "Other scale");
  for (std::size_t i = 0; i < std::min(fields.size(), headings.size()); ++i) {
    std::string text = cellText(fields[i]);
    if (headings[i] == "Offered") text = text == "I" ? "odd" : text == "P" ? "even" : "";
    record.cells.emplace(record.cells.begin() + static_cast<int>(i), headings[i], text);
    ++record.ownCells;
  }
  return true;
}

class RecordFinder {
 public:
  std::vector<JsonRecord> records;

  /// `place` holds what the enclosing objects say of all that is in them.
  void visit(const JsonNode& node, const JsonRecord& place, bool isRoot = false) {
    if (isTuple(node) && !isRoot) return addTuple(node, place);
    if (!isRoot && node.kind == Kind::Object && isRecord(node)) return addObject(node, place);
    const bool hasRecords = innerLikeness(node) != kNoRecords;
    if (!hasRecords) return addLists(node, place);
    const JsonRecord inside = isRoot ? place : labelled(node, place);
    int position = 0;
    for (const JsonNode& item : node.items) {
      if (isScalar(item) || (item.kind == Kind::List && isFlat(item) && !isTuple(item))) continue;
      const bool isTermList = item.key.empty() && item.kind == Kind::List && !isTuple(item);
      // The key of a list of groups, such as "semesters", says nothing of any one of them.
      const bool names = !isRow(item) && !item.items.empty() &&
                         (item.kind == Kind::Object || isRow(item.items[0]));
      JsonRecord next = under(!names       ? ""
                              : isTermList ? std::to_string(++position)
                                           : item.key,
                              inside);
      if (isRoot && !isRow(item) && termNumberIn(item.key).empty())
        next.section = abridged(item.key);
      visit(item, next);
    }
  }

 private:
  bool isRow(const JsonNode& node) {
    return isTuple(node) || (node.kind == Kind::Object && isRecord(node));
  }

  JsonKey meaningOf(const JsonNode& member) {
    const auto [entry, isNew] = meanings_.emplace(member.key, JsonKey::Other);
    if (isNew && member.key.size() < 60) entry->second = meaningOfKey(member.key);
    return entry->second;
  }

  /// How much of a course an object's own keys describe.
  int likeness(const JsonNode& object) {
    std::set<JsonKey> found;
    for (const JsonNode& member : object.items) {
      const JsonKey key = meaningOf(member);
      const bool names = key == JsonKey::Id || key == JsonKey::Name;
      if (!names || isScalar(member)) found.insert(key);
    }
    const auto has = [&](JsonKey key) { return static_cast<int>(found.count(key)); };
    return has(JsonKey::Id) + has(JsonKey::Name) + 2 * has(JsonKey::Credits) +
           2 * std::max(has(JsonKey::Requisites), has(JsonKey::MaybeRequisites));
  }

  /// The most of that in anything inside the node, but for the courses that it needs.
  int innerLikeness(const JsonNode& node) {
    int most = kNoRecords;
    for (const JsonNode& item : node.items) {
      if (isScalar(item) || meaningOf(item) == JsonKey::Requisites) continue;
      if (isTuple(item)) most = std::max(most, item.items.size() > 2 ? kCourseLikeness : 0);
      const bool hasValues = std::any_of(item.items.begin(), item.items.end(), isScalar);
      if (item.kind == Kind::Object && (hasValues || likeness(item) > 0))
        most = std::max(most, likeness(item));
      most = std::max(most, innerLikeness(item));
    }
    return most;
  }

  /// A few flat objects in one with a name are details of it, such as "hours": {"lab": 2}.
  bool hasOnlyDetails(const JsonNode& object) {
    std::size_t details = 0;
    bool isNamed = false;
    for (const JsonNode& member : object.items) {
      const JsonKey key = meaningOf(member);
      isNamed = isNamed || (isScalar(member) && (key == JsonKey::Id || key == JsonKey::Name));
      if (key != JsonKey::Requisites && innerLikeness(member) != kNoRecords) return false;
      details += static_cast<std::size_t>(member.kind == Kind::Object);
    }
    return isNamed && details <= kMostDetails;
  }

  bool isRecord(const JsonNode& object) {
    const int own = likeness(object);
    const int inner = innerLikeness(object);
    if (inner == kNoRecords)
      return own > 0 || std::any_of(object.items.begin(), object.items.end(), isScalar);
    return (inner < own && inner < kCourseLikeness) || hasOnlyDetails(object);
  }

  static JsonRecord under(const std::string& key, JsonRecord place) {
    const std::string term = termNumberIn(key);
    if (term.empty()) {
      const std::string words = separateWords(abridged(key));
      if (!words.empty() && !language::is(words, language::Meaning::Course))
        place.group += " " + words;
      return place;
    }
    for (auto& cell : place.cells) {
      if (cell.first == "Term") cell.first = "Year";
    }
    place.cells.emplace_back(lowerCase(key)[0] == 'y' ? "Year" : "Term", term);
    return place;
  }

  JsonRecord labelled(const JsonNode& group, JsonRecord place) {
    std::string credits;
    for (const JsonNode& member : group.items) {
      if (!isScalar(member) || member.text.empty() || member.kind == Kind::Boolean) continue;
      if (place.group.size() + credits.size() + place.cells.size() * 20 > kLongestGroup) break;
      const JsonKey key = meaningOf(member);
      const std::string text = abridged(member.text);
      if (key == JsonKey::Term) {
        place.cells.emplace_back(member.key, text);
      } else if (key == JsonKey::Id && isAllDigits(text) && place.cells.empty()) {
        place = under(text, place);
      } else {
        (key == JsonKey::Credits ? credits : place.group) += " " + text;
      }
    }
    // They are how much of a list to take only where the group has no other list.
    const auto isList = [](const JsonNode& member) { return !member.items.empty(); };
    const bool hasOneList = std::count_if(group.items.begin(), group.items.end(), isList) == 1;
    if (!credits.empty() && hasOneList) place.group += " (" + credits.substr(1) + " credits)";
    return place;
  }

  JsonRecord& add(const JsonNode& node, const JsonRecord& place) {
    JsonRecord& record = records.emplace_back(place);
    record.line = node.line;
    return record;
  }

  static void addCell(JsonRecord& record, const std::string& heading, const std::string& text) {
    record.cells.emplace(record.cells.begin() + static_cast<int>(record.ownCells++), heading, text);
  }

  void addObject(const JsonNode& object, const JsonRecord& place) {
    JsonRecord& record = add(object, place);
    const auto statesKey = [&](const JsonNode& member) {
      return member.key == "id" || member.text == object.key;
    };
    if (!object.key.empty() && std::none_of(object.items.begin(), object.items.end(), statesKey)) {
      addCell(record, "id", object.key);
    }
    for (const JsonNode& member : object.items) {
      const JsonKey key = meaningOf(member);
      if (member.kind != Kind::Object || key == JsonKey::Requisites ||
          key == JsonKey::MaybeRequisites) {
        addCell(record, member.key, cellText(member));
        continue;
      }
      for (const JsonNode& detail : member.items) {
        addCell(record, key == JsonKey::Other ? detail.key : member.key + " " + detail.key,
                cellText(detail));
      }
    }
  }

  void addTuple(const JsonNode& tuple, const JsonRecord& place) {
    JsonRecord& record = add(tuple, place);
    record.headed = addMallaCells(tuple.items, record);
    if (record.headed) return;
    for (const JsonNode& item : tuple.items)
      addCell(record, std::to_string(record.ownCells), cellText(item));
  }

  /// Lists of codes: what each course needs, if those are keys too, or else what each term holds.
  void addLists(const JsonNode& object, const JsonRecord& place) {
    std::set<std::string> keys;
    for (const JsonNode& list : object.items) keys.insert(list.key);
    bool areLinks = false;
    for (const JsonNode& list : object.items) {
      for (const JsonNode& item : list.items)
        areLinks = areLinks || (isScalar(item) && keys.count(item.text) != 0);
    }
    for (const JsonNode& list : object.items) {
      if (isScalar(list)) continue;
      if (areLinks) {
        JsonRecord& record = add(list, place);
        addCell(record, "id", list.key);
        addCell(record, "prerequisites", cellText(list));
      } else if (list.kind == Kind::Object) {
        addLists(list, under(list.key, place));
      } else {
        const JsonRecord inside = under(list.key, place);
        for (const JsonNode& item : list.items)
          addCell(add(item, inside), "course", cellText(item));
      }
    }
  }

  std::map<std::string, JsonKey> meanings_;
};

}  // namespace

std::vector<JsonRecord> findRecords(const JsonNode& root) {
  RecordFinder finder;
  finder.visit(root, {}, true);
  return std::move(finder.records);
}

}  // namespace firefly
