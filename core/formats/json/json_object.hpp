#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/json/json.hpp"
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
  /// Another name by which people know a key. Both must outlive the JSON.
  void alsoCalled(std::string_view key, std::string_view name) { asked_.push_back({key, name}); }
  /// Reports the keys that nobody asked for. A slip for a known key is an error, and counts as that
  /// key when the object is read again.
  void noticeUnknownKeys();

  std::string text(std::string_view key);
  bool flag(std::string_view key, bool absent = false);
  std::optional<int> whole(std::string_view key, Range range);
  std::optional<Milli> decimal(std::string_view key, Range range);
  std::vector<JsonNode> list(std::string_view key);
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
  struct Name {
    std::string_view key;
    std::string_view spelling;
  };

  /// Reports it, and returns the key that it counts as, or an empty text.
  std::string judgeUnknown(const JsonNode& item);
  [[nodiscard]] std::string_view keyMeantBy(const std::string& unknown) const;

  JsonNode object_;
  std::vector<JsonNode> members_;
  std::string owner_;
  Report& report_;
  std::vector<Name> asked_;
  bool isObject_;
};

}  // namespace firefly
