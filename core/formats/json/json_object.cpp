#include "formats/json/json_object.hpp"

#include <algorithm>
#include <array>

#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Kind = JsonNode::Kind;

std::string nameOf(Kind kind) {
  constexpr std::array kNames{"null", "true or false", "a number", "text", "a list", "an object"};
  return kNames[static_cast<int>(kind)];
}

std::string show(const JsonNode& node) {
  if (node.kind == Kind::Text) return "the text " + inQuotes(node.text);
  return node.text.empty() ? nameOf(node.kind) : abridged(node.text);
}

}  // namespace

JsonObject::JsonObject(const JsonNode& object, std::string owner, Report& report)
    : object_(object),
      owner_(std::move(owner)),
      report_(report),
      isObject_(expect(object, Kind::Object, {})) {}

std::string JsonObject::describe(std::string_view key) const {
  return key.empty() ? owner_ : inQuotes(key) + " of " + owner_;
}

bool JsonObject::expect(const JsonNode& node, Kind kind, std::string_view key) {
  if (node.kind == kind) return true;
  report_.error(
      "wrong-type",
      "Expected " + nameOf(kind) + " for " + describe(key) + ", but found " + show(node) + ".",
      node.line);
  return false;
}

const JsonNode* JsonObject::find(std::string_view key) {
  asked_.push_back(key);
  const JsonNode* found = nullptr;
  for (const JsonNode& item : object_.items) {
    if (item.key != key || item.kind == Kind::Null) continue;
    if (found == nullptr) {
      found = &item;
    } else {
      report_.error("duplicate-key", describe(key) + " is given twice. Keep one.", item.line);
    }
  }
  return found;
}

void JsonObject::require(std::string_view key) {
  const auto given = [&](const JsonNode& item) {
    return item.key == key && item.kind != Kind::Null;
  };
  if (isObject_ && std::none_of(object_.items.begin(), object_.items.end(), given)) {
    report_.error("missing-key", describe(key) + " is missing.", object_.line);
  }
}

void JsonObject::noticeUnknownKeys() {
  if (!isObject_) return;
  for (const JsonNode& item : object_.items) {
    if (std::find(asked_.begin(), asked_.end(), item.key) != asked_.end()) continue;
    if (!report_.isNew("key " + item.key)) continue;
    std::string text = "Ignored the unknown key " + describe(item.key) + ".";
    const std::string folded = foldCode(item.key);
    const auto meant = std::find_if(asked_.begin(), asked_.end(), [&](std::string_view key) {
      return key.size() > 3 && editDistance(folded, foldCode(key), 2) <= (key.size() > 6 ? 2 : 1);
    });
    if (meant != asked_.end()) text += " Did you mean " + inQuotes(*meant) + "?";
    report_.notice("unknown-key", text, item.line);
  }
}

std::string JsonObject::textOf(const JsonNode& node, std::string_view key) {
  return node.kind == Kind::Number || expect(node, Kind::Text, key) ? node.text : "";
}

std::vector<std::string> JsonObject::textsOf(const JsonNode& node, std::string_view key) {
  std::vector<std::string> texts;
  if (!expect(node, Kind::List, key)) return texts;
  for (const JsonNode& item : node.items) texts.push_back(textOf(item, key));
  return texts;
}

std::optional<int> JsonObject::wholeOf(const JsonNode& node, std::string_view key, Range range) {
  if (!expect(node, Kind::Number, key)) return std::nullopt;
  return readWhole({node.text, describe(key), node.line}, range, report_);
}

std::string JsonObject::text(std::string_view key) {
  const JsonNode* node = find(key);
  return node == nullptr ? "" : textOf(*node, key);
}

bool JsonObject::flag(std::string_view key) {
  const JsonNode* node = find(key);
  return node != nullptr && expect(*node, Kind::Boolean, key) && node->text == "true";
}

std::optional<int> JsonObject::whole(std::string_view key, Range range) {
  const JsonNode* node = find(key);
  return node == nullptr ? std::nullopt : wholeOf(*node, key, range);
}

std::optional<Milli> JsonObject::decimal(std::string_view key, Range range) {
  const JsonNode* node = find(key);
  if (node == nullptr || !expect(*node, Kind::Number, key)) return std::nullopt;
  return readDecimal({node->text, describe(key), node->line}, range, report_);
}

const std::vector<JsonNode>& JsonObject::list(std::string_view key) {
  static const std::vector<JsonNode> kNone;
  const JsonNode* node = find(key);
  return node != nullptr && expect(*node, Kind::List, key) ? node->items : kNone;
}

std::vector<int> JsonObject::wholes(std::string_view key, Range range) {
  std::vector<int> values;
  for (const JsonNode& item : list(key)) {
    if (const std::optional<int> value = wholeOf(item, key, range)) values.push_back(*value);
  }
  return values;
}

}  // namespace firefly
