#pragma once

#include <algorithm>
#include <map>
#include <string>

#include "formats/json/json.hpp"

namespace firefly {

/// What a key of somebody else's JSON says of its value, in any language that the readers know.
enum class JsonKey { Other, Id, Name, Credits, Term, Requisites, MaybeRequisites };

[[nodiscard]] JsonKey meaningOfKey(const std::string& key);
[[nodiscard]] bool meansCourses(const std::string& key);

[[nodiscard]] inline bool isScalar(const JsonNode& node) {
  return node.kind() != JsonNode::Kind::List && node.kind() != JsonNode::Kind::Object;
}

/// Whether this is curriculum JSON, however faulty, and so belongs to the strict reader.
[[nodiscard]] bool isCurriculumJson(const JsonNode& root);

/// A value as somebody would type it in a cell: `["A", {"anyOf": ["B", "C"]}]` is "A; (B or C)".
[[nodiscard]] std::string cellText(const JsonNode& value);

template <typename Test>
[[nodiscard]] bool hasItem(const JsonNode& node, Test test) {
  const std::vector<JsonNode> items = node.items();
  return std::any_of(items.begin(), items.end(), test);
}

/// A row without keys, such as ["Calculus", "MAT-101", 5, ["MAT-100"]].
[[nodiscard]] bool isTuple(const JsonNode& node);

/// Tells the rows of a JSON document from the groups that they stand in.
class JsonShape {
 public:
  [[nodiscard]] JsonKey meaningOf(const JsonNode& member);
  /// A tuple, or an object that looks more like a course than anything inside it does.
  [[nodiscard]] bool isRow(const JsonNode& node);
  [[nodiscard]] bool holdsRows(const JsonNode& node);

 private:
  int likeness(const JsonNode& object);
  int innerLikeness(const JsonNode& node);
  bool hasOnlyDetails(const JsonNode& object);

  std::map<std::string, JsonKey> meanings_;
};

}  // namespace firefly
