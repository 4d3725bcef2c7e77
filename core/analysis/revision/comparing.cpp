#include "analysis/revision/comparing.hpp"

#include <array>
#include <limits>
#include <map>

#include "formats/curriculum_json.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Kind = JsonNode::Kind;
using Identity = std::string (*)(const Course&);

/// From the surest sign that two courses are one to the weakest.
constexpr std::array<Identity, 5> kIdentities{
    [](const Course& course) { return course.id + '\n' + course.code + '\n' + course.name; },
    [](const Course& course) { return course.id + '\n' + course.label(); },
    [](const Course& course) { return course.label(); },
    [](const Course& course) { return course.name; },
    [](const Course& course) { return course.id; },
};

}  // namespace

std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to) {
  std::vector<int> matches(from.courses.size(), kNoMatch);
  std::vector<bool> taken(to.courses.size());
  for (const Identity identity : kIdentities) {
    std::multimap<std::string, int> free;
    for (int course = 0; course < to.courses.size(); ++course) {
      if (!taken[course]) free.emplace(identity(to.courses[course]), course);
    }
    free.erase("");
    for (int course = 0; course < from.courses.size(); ++course) {
      if (matches[course] != kNoMatch) continue;
      const std::string wanted = identity(from.courses[course]);
      const auto found = free.lower_bound(wanted);
      if (found == free.end() || found->first != wanted) continue;
      matches[course] = found->second;
      taken[found->second] = true;
      free.erase(found);
    }
  }
  return matches;
}

JsonNode treeOf(const Curriculum& curriculum) {
  Report report;
  constexpr std::size_t kNoLimit = std::numeric_limits<std::size_t>::max();
  JsonNode tree =
      parseJsonTree(writeCurriculumJson(curriculum), report, kNoLimit).value_or(JsonNode{});
  std::erase_if(tree.items, [](const JsonNode& member) { return member.key == "version"; });
  return tree;
}

const JsonNode& memberOf(const JsonNode& object, std::string_view key) {
  static const JsonNode kAbsent;
  for (const JsonNode& member : object.items) {
    if (member.key == key) return member;
  }
  return kAbsent;
}

std::vector<std::string> keysOf(const JsonNode& first, const JsonNode& second) {
  std::vector<std::string> keys;
  keys.reserve(first.items.size());
  for (const JsonNode& member : first.items) keys.push_back(member.key);
  for (const JsonNode& member : second.items) {
    if (memberOf(first, member.key).kind == Kind::Null) keys.push_back(member.key);
  }
  return keys;
}

std::string jsonOf(const JsonNode& value) {
  if (value.kind == Kind::Null) return "null";
  if (value.kind == Kind::Text) return jsonString(value.text);
  if (value.kind != Kind::List && value.kind != Kind::Object) return value.text;
  const bool isList = value.kind == Kind::List;
  std::vector<std::string> items;
  items.reserve(value.items.size());
  for (const JsonNode& item : value.items) {
    items.push_back(isList ? jsonOf(item) : jsonString(item.key) + ':' + jsonOf(item));
  }
  return (isList ? '[' : '{') + join(items, ",") + (isList ? ']' : '}');
}

}  // namespace firefly
