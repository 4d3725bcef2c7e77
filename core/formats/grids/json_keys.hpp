#pragma once

#include <string>

#include "formats/json/json_tree.hpp"

namespace firefly {

/// What a key of somebody else's JSON says of its value, in any language that the readers know.
enum class JsonKey { Other, Id, Name, Credits, Term, Requisites, MaybeRequisites };

[[nodiscard]] JsonKey meaningOfKey(const std::string& key);
[[nodiscard]] bool meansCourses(const std::string& key);

[[nodiscard]] inline bool isScalar(const JsonNode& node) {
  return node.kind != JsonNode::Kind::List && node.kind != JsonNode::Kind::Object;
}

/// Whether this is curriculum JSON, however faulty, and so belongs to the strict reader.
[[nodiscard]] bool isCurriculumJson(const JsonNode& root);

/// A value as somebody would type it in a cell: `["A", {"anyOf": ["B", "C"]}]` is "A; (B or C)".
[[nodiscard]] std::string cellText(const JsonNode& value);

}  // namespace firefly
