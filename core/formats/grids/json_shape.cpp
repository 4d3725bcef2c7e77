#include "formats/grids/json_shape.hpp"

#include <algorithm>

namespace firefly {
namespace {

using Kind = JsonNode::Kind;

constexpr int kNoRows = -1;
/// Of something with a name or an id, and credits or requisites: more than a teacher or a room.
constexpr int kCourseLikeness = 3;
constexpr int kMostDetails = 3;
constexpr std::size_t kLongestKey = 60;

bool hasValues(const JsonNode& object) {
  return std::any_of(object.items.begin(), object.items.end(), isScalar);
}

}  // namespace

bool isTuple(const JsonNode& node) {
  return node.kind == Kind::List && node.key.empty() && node.items.size() > 1 &&
         isScalar(node.items[0]);
}

JsonKey JsonShape::meaningOf(const JsonNode& member) {
  const auto [entry, isNew] = meanings_.emplace(member.key, JsonKey::Other);
  if (isNew && member.key.size() < kLongestKey) entry->second = meaningOfKey(member.key);
  return entry->second;
}

bool JsonShape::isRow(const JsonNode& node) {
  if (node.kind != Kind::Object) return isTuple(node);
  const int own = likeness(node);
  const int inner = innerLikeness(node);
  if (inner == kNoRows) return own > 0 || hasValues(node);
  return (inner < own && inner < kCourseLikeness) || hasOnlyDetails(node);
}

bool JsonShape::holdsRows(const JsonNode& node) { return innerLikeness(node) != kNoRows; }

/// How much of a course an object's own keys describe.
int JsonShape::likeness(const JsonNode& object) {
  int id = 0;
  int name = 0;
  int credits = 0;
  int requisites = 0;
  for (const JsonNode& member : object.items) {
    const JsonKey key = meaningOf(member);
    if (key == JsonKey::Id && isScalar(member)) id = 1;
    if (key == JsonKey::Name && isScalar(member)) name = 1;
    if (key == JsonKey::Credits) credits = 2;
    if (key == JsonKey::Requisites || key == JsonKey::MaybeRequisites) requisites = 2;
  }
  return id + name + credits + requisites;
}

/// The most of that in anything inside the node, but for the courses that it needs.
int JsonShape::innerLikeness(const JsonNode& node) {
  int most = kNoRows;
  for (const JsonNode& item : node.items) {
    if (isScalar(item) || meaningOf(item) == JsonKey::Requisites) continue;
    if (isTuple(item)) most = std::max(most, item.items.size() > 2 ? kCourseLikeness : 0);
    const int own = item.kind == Kind::Object ? likeness(item) : 0;
    if (own > 0 || (item.kind == Kind::Object && hasValues(item))) most = std::max(most, own);
    most = std::max(most, innerLikeness(item));
  }
  return most;
}

/// A few flat objects in one with a name are details of it, such as "hours": {"lab": 2}.
bool JsonShape::hasOnlyDetails(const JsonNode& object) {
  int details = 0;
  bool isNamed = false;
  for (const JsonNode& member : object.items) {
    const JsonKey key = meaningOf(member);
    isNamed = isNamed || (isScalar(member) && (key == JsonKey::Id || key == JsonKey::Name));
    if (key != JsonKey::Requisites && holdsRows(member)) return false;
    if (member.kind == Kind::Object) ++details;
  }
  return isNamed && details <= kMostDetails;
}

}  // namespace firefly
