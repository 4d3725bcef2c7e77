#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/json/json_tree.hpp"
#include "formats/text/numbers.hpp"

namespace firefly {

/// Typed access to one JSON object. A value of the wrong type is reported and counts as absent,
/// as does null.
class JsonObject {
 public:
  /// `owner` names the object in messages: "the curriculum", "CS101".
  JsonObject(const JsonNode& object, std::string owner, Report& report);

  void rename(std::string owner) { owner_ = std::move(owner); }
  const JsonNode* find(std::string_view key);
  /// Reports a key that is absent.
  void require(std::string_view key);
  /// Reports the keys that nobody asked for.
  void noticeUnknownKeys();

  std::string text(std::string_view key);
  bool flag(std::string_view key);
  std::optional<int> whole(std::string_view key, Range range);
  std::optional<Milli> decimal(std::string_view key, Range range);
  const std::vector<JsonNode>& list(std::string_view key);
  std::vector<int> wholes(std::string_view key, Range range);

  /// The same for a value inside the one under `key`. A number serves as text.
  std::string textOf(const JsonNode& node, std::string_view key);
  std::vector<std::string> textsOf(const JsonNode& node, std::string_view key);
  std::optional<int> wholeOf(const JsonNode& node, std::string_view key, Range range);
  /// Reports a value of another kind.
  bool expect(const JsonNode& node, JsonNode::Kind kind, std::string_view key);
  /// A key as messages name it.
  [[nodiscard]] std::string describe(std::string_view key) const;

 private:
  const JsonNode& object_;
  std::string owner_;
  Report& report_;
  std::vector<std::string_view> asked_;
  bool isObject_;
};

}  // namespace firefly
