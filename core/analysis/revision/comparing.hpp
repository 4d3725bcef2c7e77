#pragma once

// Curricula are compared as their JSON, which the table of fields writes. So a new field of a
// course, or a new key of a curriculum, is compared and carried over with no change here.

#include <string>
#include <string_view>
#include <vector>

#include "formats/json/json_tree.hpp"
#include "model/curriculum.hpp"

namespace firefly {

inline constexpr int kNoMatch = -1;

/// For each course of `from`, the index of the same course in `to`, or `kNoMatch`. Ids may be mere
/// row numbers, so courses are matched by code, then by name, and only then by id.
[[nodiscard]] std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to);

/// Curriculum JSON without its `version`, which follows from the rest.
[[nodiscard]] JsonNode treeOf(const Curriculum& curriculum);
/// A null node, which stands for an absent value, where the object has no such member.
[[nodiscard]] const JsonNode& memberOf(const JsonNode& object, std::string_view key);
/// The keys of `first`, and then those that only `second` has.
[[nodiscard]] std::vector<std::string> keysOf(const JsonNode& first, const JsonNode& second);
[[nodiscard]] std::string jsonOf(const JsonNode& value);

}  // namespace firefly
