#pragma once

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/input_limits.hpp"
#include "formats/report.hpp"

namespace firefly {

/// Keys keep their order. The library's full header is slow to compile, so only the files that make
/// values include it.
using Json = nlohmann::ordered_json;
using JsonMembers = std::vector<std::pair<std::string, Json>>;

/// Adding members one by one would search the keys, and copy the earlier values, every time.
[[nodiscard]] Json objectOf(JsonMembers members);
/// A whole number is written without ".0".
[[nodiscard]] Json numberOf(double number);
/// On one line. Bytes that are not UTF-8 are replaced.
[[nodiscard]] std::string toText(const Json& value);

/// What the library's values forget of the text that they were parsed from.
struct JsonSource {
  int line = 0;
  std::size_t values = 1;  ///< The value itself, and all that lie inside it.
  std::string spelling;    ///< Of a number or a flag: the course 6.10 is not the course 6.1.
  /// The known key that the value's key is a slip for, once a reader has found that out.
  mutable std::string_view keyMeant;
};

/// Points at one value of a `JsonFile`, which must outlive it.
class JsonNode {
 public:
  enum class Kind : std::uint8_t { Null, Boolean, Number, Text, List, Object };

  JsonNode(const Json& value, const std::string& key, const JsonSource& source)
      : value_(&value), key_(&key), source_(&source) {}

  [[nodiscard]] const Json& value() const { return *value_; }
  [[nodiscard]] Kind kind() const;
  [[nodiscard]] int line() const { return source_->line; }
  /// Its name in the object around it.
  [[nodiscard]] const std::string& key() const { return *key_; }
  [[nodiscard]] std::string_view& keyMeant() const { return source_->keyMeant; }
  /// Empty for a list or an object.
  [[nodiscard]] const std::string& text() const;
  /// The items of a list, or the members of an object, even those that repeat a key.
  [[nodiscard]] std::vector<JsonNode> items() const;
  [[nodiscard]] std::size_t size() const;

 private:
  const Json* value_;
  const std::string* key_;
  const JsonSource* source_;
};

/// Parsed JSON whose values know their lines.
class JsonFile {
 public:
  /// Reports a syntax error with its line, or a text past the limits, and is then false.
  JsonFile(std::string_view text, Report& report, std::size_t mostValues = kMaxValues);

  explicit operator bool() const { return root_ != nullptr; }
  [[nodiscard]] JsonNode root() const;

 private:
  std::shared_ptr<const Json> root_;
  std::vector<JsonSource> sources_;  ///< In the order of the text.
};

}  // namespace firefly
