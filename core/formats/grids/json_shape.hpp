#pragma once

#include <map>
#include <string>

#include "formats/grids/json_keys.hpp"

namespace firefly {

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
