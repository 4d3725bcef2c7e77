#include "formats/grids/json_shape.hpp"

#include <algorithm>
#include <optional>

#include "formats/cells/course_code.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using Kind = JsonNode::Kind;
using language::Meaning;

/// The keys of a course are judged by the first few courses.
constexpr std::size_t kSampledCourses = 200;

bool isOneOf(const std::string& key, std::string_view spacedNames) {
  return !key.empty() && spacedNames.find(" " + key + " ") != std::string_view::npos;
}

/// Whether the strict reader would drop or refuse what this key of a course plainly says.
bool isForeign(const JsonNode& member) {
  if (isOneOf(member.key(), " prerequisites corequisites strictCorequisites ")) {
    return member.kind() == Kind::Text && member.text().find_first_of(",;") != std::string::npos;
  }
  const std::string words = separateWords(member.key());
  return meaningOfKey(member.key()) == JsonKey::Requisites || language::is(words, Meaning::Term) ||
         isOneOf(member.key(), " requires requirements title ");
}

/// "or" or "and", if the text is a word for either.
std::string connectiveIn(const std::string& text) {
  const std::string word = lowerCase(text);
  if (isOneOf(word, " or any anyof any_of oneof one_of either $or ")) return " or ";
  return isOneOf(word, " and all allof all_of $and ") ? " and " : "";
}

std::string nestedText(const JsonNode& value, const std::string& connective);

std::string itemsText(const JsonNode& list, const std::string& connective) {
  std::vector<std::string> parts;
  for (const JsonNode& item : list.items()) {
    // Nothing says whether a list inside a list is a choice, and "/" has the reader ask.
    std::string text = nestedText(item, " / ");
    if (!text.empty()) parts.push_back(std::move(text));
  }
  return join(parts, connective);
}

/// The one course that a requisite names, by `source` if it names its own course too. It is marked
/// where a type or a flag beside it lets it be taken at the same time.
std::string courseText(const JsonNode& object) {
  std::string course;
  std::string subject;
  bool concurrent = false;
  for (const JsonNode& member : object.items()) {
    if (!isScalar(member)) continue;
    const std::string key = separateWords(member.key());
    const bool names = meaningOfKey(member.key()) == JsonKey::Id && course.empty();
    const bool prefixes = !hasDigit(member.text()) &&
                          language::hasAny(key, {Meaning::Subject, Meaning::SubjectOrCourse});
    if (prefixes) subject = member.text();
    if ((names && !prefixes) || key == "source" || key == "source id") course = member.text();
    const bool says = member.text() == "true" || language::has(key, Meaning::Category);
    concurrent =
        concurrent ||
        (says && language::has(member.text() == "true" ? key : separateWords(member.text()),
                               Meaning::Concurrent));
  }
  if (course.empty() || isDigit(course.front())) course = trim(subject + " " + course);
  return concurrent && !course.empty() ? course + " (concurrent)" : course;
}

std::string objectText(const JsonNode& object) {
  if (std::string course = courseText(object); !course.empty()) return course;
  std::string stated;
  for (const JsonNode& member : object.items()) {
    if (stated.empty()) stated = connectiveIn(member.text());
  }
  std::vector<std::string> parts;
  for (const JsonNode& member : object.items()) {
    if (member.kind() == Kind::List) {
      const std::string own = connectiveIn(member.key());
      parts.push_back(nestedText(member, !own.empty() ? own : stated.empty() ? "; " : stated));
    } else if (isScalar(member) && isCode(member.key())) {
      // Its value is a grade, or the name of the course.
      if (member.text() != "false") parts.push_back(member.key());
    } else if (connectiveIn(member.text()).empty()) {
      parts.push_back(nestedText(member, "; "));
    }
  }
  std::erase(parts, "");
  return join(parts, "; ");
}

std::string nestedText(const JsonNode& value, const std::string& connective) {
  if (value.kind() == Kind::Object) return objectText(value);
  if (value.kind() != Kind::List) return value.kind() == Kind::Null ? "" : value.text();
  const std::string text = itemsText(value, connective);
  return value.size() > 1 ? "(" + text + ")" : text;
}

constexpr int kNoRows = -1;
/// Of something with a name or an id, and credits or requisites: more than a teacher or a room.
constexpr int kCourseLikeness = 3;
constexpr int kMostDetails = 3;
constexpr std::size_t kLongestKey = 60;

bool hasValues(const JsonNode& object) { return hasItem(object, isScalar); }

}  // namespace

JsonKey meaningOfKey(const std::string& key) {
  const std::string words = separateWords(key);
  const auto has = [&](Meaning meaning) { return language::has(words, meaning); };
  if (has(Meaning::Prerequisite) || has(Meaning::Corequisite)) return JsonKey::Requisites;
  if (has(Meaning::Credits) || has(Meaning::Hours)) return JsonKey::Credits;
  if (has(Meaning::Requirement) || has(Meaning::RequiredBy)) return JsonKey::MaybeRequisites;
  if (has(Meaning::Term) || has(Meaning::Year) || has(Meaning::Level)) return JsonKey::Term;
  if (has(Meaning::Id) || has(Meaning::Code) || has(Meaning::Number)) return JsonKey::Id;
  if (has(Meaning::Name)) return JsonKey::Name;
  return language::is(words, Meaning::Course) ? JsonKey::Id : JsonKey::Other;
}

bool meansCourses(const std::string& key) {
  const std::string words = separateWords(key);
  return language::is(language::without(words, {Meaning::Id, Meaning::Code}), Meaning::Course);
}

bool isCurriculumJson(const JsonNode& root) {
  std::optional<std::vector<JsonNode>> courses;
  bool hasFrame = false;
  bool hasForeignKeys = false;
  for (const JsonNode& member : root.items()) {
    if (member.key() == "courses" && member.kind() == Kind::List) courses = member.items();
    hasForeignKeys = hasForeignKeys || (member.size() > 0 && isForeign(member)) ||
                     isOneOf(member.key(), " edges links prerequisites ");
    hasFrame = hasFrame ||
               isOneOf(member.key(), " limits termLimits termsPerYear termNames plan ") ||
               (member.kind() == Kind::Number && isOneOf(member.key(), " version terms "));
  }
  if (!courses) return false;
  bool hasIds = false;
  bool hasCredits = false;
  bool hasOtherNames = false;
  for (std::size_t i = 0; i < std::min(courses->size(), kSampledCourses); ++i) {
    for (const JsonNode& member : (*courses)[i].items()) {
      hasIds = hasIds || member.key() == "id";
      hasCredits = hasCredits || member.key() == "credits";
      hasForeignKeys = hasForeignKeys || (!hasFrame && isForeign(member));
      hasOtherNames = hasOtherNames || (!hasIds && member.kind() == Kind::Text);
    }
  }
  if (!hasIds) return !hasOtherNames;
  return hasFrame || (!hasForeignKeys && (hasCredits || courses->front().size() < 3));
}

std::string cellText(const JsonNode& value) {
  const std::string text =
      value.kind() == Kind::List ? itemsText(value, "; ") : nestedText(value, "");
  return std::string(trim(text));
}

bool isTuple(const JsonNode& node) {
  return node.kind() == Kind::List && node.key().empty() && node.size() > 1 &&
         isScalar(node.items()[0]);
}

JsonKey JsonShape::meaningOf(const JsonNode& member) {
  const auto [entry, isNew] = meanings_.emplace(member.key(), JsonKey::Other);
  if (isNew && member.key().size() < kLongestKey) entry->second = meaningOfKey(member.key());
  return entry->second;
}

bool JsonShape::isRow(const JsonNode& node) {
  if (node.kind() != Kind::Object) return isTuple(node);
  const int own = likeness(node);
  const int inner = innerLikeness(node);
  if (inner == kNoRows) return own > 0 || hasValues(node);
  return (inner < own && inner < kCourseLikeness) || hasOnlyDetails(node);
}

bool JsonShape::holdsRows(const JsonNode& node) { return innerLikeness(node) != kNoRows; }

/// How much of a course an object's own keys describe.
int JsonShape::likeness(const JsonNode& object) {
  int id = 0;
  int name = 0;
  int credits = 0;
  int requisites = 0;
  for (const JsonNode& member : object.items()) {
    const JsonKey key = meaningOf(member);
    if (key == JsonKey::Id && isScalar(member)) id = 1;
    if (key == JsonKey::Name && isScalar(member)) name = 1;
    if (key == JsonKey::Credits) credits = 2;
    if (key == JsonKey::Requisites || key == JsonKey::MaybeRequisites) requisites = 2;
  }
  return id + name + credits + requisites;
}

/// The most of that in anything inside the node, but for the courses that it needs.
int JsonShape::innerLikeness(const JsonNode& node) {
  int most = kNoRows;
  for (const JsonNode& item : node.items()) {
    if (isScalar(item) || meaningOf(item) == JsonKey::Requisites) continue;
    if (isTuple(item)) most = std::max(most, item.size() > 2 ? kCourseLikeness : 0);
    const int own = item.kind() == Kind::Object ? likeness(item) : 0;
    if (own > 0 || (item.kind() == Kind::Object && hasValues(item))) most = std::max(most, own);
    most = std::max(most, innerLikeness(item));
  }
  return most;
}

/// A few flat objects in one with a name are details of it, such as "hours": {"lab": 2}.
bool JsonShape::hasOnlyDetails(const JsonNode& object) {
  int details = 0;
  bool isNamed = false;
  for (const JsonNode& member : object.items()) {
    const JsonKey key = meaningOf(member);
    isNamed = isNamed || (isScalar(member) && (key == JsonKey::Id || key == JsonKey::Name));
    if (key != JsonKey::Requisites && holdsRows(member)) return false;
    if (member.kind() == Kind::Object) ++details;
  }
  return isNamed && details <= kMostDetails;
}

}  // namespace firefly
