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
  if (node.kind() == Kind::Text) return "the text " + inQuotes(node.text());
  return node.text().empty() ? nameOf(node.kind()) : abridged(node.text());
}

bool hasKey(const JsonNode& item, std::string_view key) {
  return (item.keyMeant().empty() ? item.key() : item.keyMeant()) == key &&
         item.kind() != Kind::Null;
}

constexpr int kFar = 4;

/// How far a slip is from a key, both folded, or `kFar`. It may also be cut short, as "prereqs" is.
int slipDistance(const std::string& slip, const std::string& key) {
  constexpr std::size_t kShortestOpening = 5;
  constexpr std::size_t kLongKey = 9;
  // Short words with another first letter are other words: "mode" is no slip for "code".
  if (slip.empty() || (slip[0] != key[0] && key.size() < kLongKey)) return kFar;
  const int most = key.size() > 6 ? 2 : static_cast<int>(key.size() > 3);
  if (const int distance = editDistance(slip, key, most); distance <= most) return distance;
  const std::string opening = slip.substr(0, slip.size() - static_cast<int>(slip.ends_with('s')));
  return opening.size() >= kShortestOpening && key.starts_with(opening) ? kFar - 1 : kFar;
}

}  // namespace

JsonObject::JsonObject(const JsonNode& object, std::string owner, Report& report)
    : object_(object),
      members_(object.items()),
      owner_(std::move(owner)),
      report_(report),
      isObject_(expect(object, Kind::Object, {})) {}

std::string JsonObject::describe(std::string_view key) const {
  return key.empty() ? owner_ : inQuotes(key) + " of " + owner_;
}

bool JsonObject::expect(const JsonNode& node, Kind kind, std::string_view key) {
  if (node.kind() == kind) return true;
  report_.error(
      "wrong-type",
      "Expected " + nameOf(kind) + " for " + describe(key) + ", but found " + show(node) + ".",
      node.line());
  return false;
}

const JsonNode* JsonObject::find(std::string_view key) {
  asked_.push_back({key, key});
  const JsonNode* found = nullptr;
  for (const JsonNode& item : members_) {
    if (!hasKey(item, key)) continue;
    if (found == nullptr) {
      found = &item;
    } else {
      report_.error("duplicate-key", describe(key) + " is given twice. Keep one.", item.line());
    }
  }
  return found;
}

void JsonObject::require(std::string_view key) {
  const auto given = [&](const JsonNode& item) { return hasKey(item, key); };
  if (isObject_ && std::none_of(members_.begin(), members_.end(), given)) {
    report_.error("missing-key", describe(key) + " is missing.", object_.line());
  }
}

void JsonObject::noticeUnknownKeys() {
  if (!isObject_) return;
  for (const JsonNode& item : members_) {
    const auto named = [&](std::string_view key) {
      return std::find_if(asked_.begin(), asked_.end(),
                          [&](const Name& name) { return name.key == key; });
    };
    if (item.kind() == Kind::Null || named(item.key()) != asked_.end()) continue;
    // Every course may have the key, so it is judged once for each kind of object.
    const std::string topic = std::string(asked_.front().key) + " beside " + item.key();
    if (report_.isNew(topic)) report_.remember(topic, judgeUnknown(item));
    if (const auto meant = named(report_.recall(topic)); meant != asked_.end())
      item.keyMeant() = meant->key;
  }
}

std::string JsonObject::judgeUnknown(const JsonNode& item) {
  const std::string_view meant = keyMeantBy(item.key());
  if (meant.empty()) {
    report_.warn("unknown-key", "Ignored the unknown key " + describe(item.key()) + ".",
                 item.line());
    return {};
  }
  const std::string label = "Read it as " + inQuotes(meant);
  Question question{
      "key:" + item.key(),
      "misspelt-key",
      "The key " + describe(item.key()) + " is unknown. Did you mean " + inQuotes(meant) + "?",
      {{"yes", label}, {"ignore", "Ignore it"}}};
  question.lines = {item.line()};
  const bool isIgnored = report_.insist(std::move(question), {item.key(), label}) == "ignore";
  return isIgnored ? "" : std::string(meant);
}

std::string_view JsonObject::keyMeantBy(const std::string& unknown) const {
  const std::string slip = foldCode(unknown);
  std::string_view meant;
  int least = kFar;
  for (const auto& [key, spelling] : asked_) {
    const std::string folded = foldCode(spelling);
    const int distance = spelling == key ? slipDistance(slip, folded) : slip == folded ? 0 : kFar;
    if (distance >= least) continue;
    least = distance;
    meant = key;
  }
  return meant;
}

std::string JsonObject::textOf(const JsonNode& node, std::string_view key) {
  return node.kind() == Kind::Number || expect(node, Kind::Text, key) ? node.text() : "";
}

std::vector<std::string> JsonObject::textsOf(const JsonNode& node, std::string_view key) {
  std::vector<std::string> texts;
  if (!expect(node, Kind::List, key)) return texts;
  for (const JsonNode& item : node.items()) texts.push_back(textOf(item, key));
  return texts;
}

std::optional<int> JsonObject::wholeOf(const JsonNode& node, std::string_view key, Range range) {
  if (!expect(node, Kind::Number, key)) return std::nullopt;
  return readWhole({node.text(), describe(key), node.line()}, range, report_);
}

std::string JsonObject::text(std::string_view key) {
  const JsonNode* node = find(key);
  return node == nullptr ? "" : textOf(*node, key);
}

bool JsonObject::flag(std::string_view key, bool absent) {
  const JsonNode* node = find(key);
  return node == nullptr ? absent : expect(*node, Kind::Boolean, key) && node->text() == "true";
}

std::optional<int> JsonObject::whole(std::string_view key, Range range) {
  const JsonNode* node = find(key);
  return node == nullptr ? std::nullopt : wholeOf(*node, key, range);
}

std::optional<Milli> JsonObject::decimal(std::string_view key, Range range) {
  const JsonNode* node = find(key);
  if (node == nullptr || !expect(*node, Kind::Number, key)) return std::nullopt;
  return readDecimal({node->text(), describe(key), node->line()}, range, report_);
}

std::vector<JsonNode> JsonObject::list(std::string_view key) {
  const JsonNode* node = find(key);
  return node != nullptr && expect(*node, Kind::List, key) ? node->items()
                                                           : std::vector<JsonNode>();
}

std::vector<int> JsonObject::wholes(std::string_view key, Range range) {
  std::vector<int> values;
  for (const JsonNode& item : list(key)) {
    if (const std::optional<int> value = wholeOf(item, key, range)) values.push_back(*value);
  }
  return values;
}

}  // namespace firefly
