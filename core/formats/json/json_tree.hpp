#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input_limits.hpp"
#include "formats/report.hpp"

namespace firefly {

/// A JSON value that remembers its line, and its numbers as they were written.
struct JsonNode {
  enum class Kind : std::uint8_t { Null, Boolean, Number, Text, List, Object };
  Kind kind = Kind::Null;
  int line = 0;
  std::string key;   ///< Its name in the object around it.
  std::string text;  ///< Of a boolean, number or text.
  std::vector<JsonNode> items;
  /// The known key that `key` is a slip for, once a reader has found that out.
  mutable std::string_view keyMeant;
};

/// Reports a syntax error with its line, or a document past the limits, and then returns nothing.
[[nodiscard]] std::optional<JsonNode> parseJsonTree(std::string_view text, Report& report,
                                                    std::size_t mostValues = kMaxValues);

/// `text` as a JSON string.
[[nodiscard]] std::string jsonString(const std::string& text);
/// The shortest text that reads back as `number`, or null for one that is not finite.
[[nodiscard]] std::string jsonNumber(double number);

}  // namespace firefly
