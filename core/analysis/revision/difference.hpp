#pragma once

// Curricula are compared as their JSON, which the table of fields writes. So a new field of a
// course, or a new key of a curriculum, is compared and carried over with no change here.

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "formats/json/json.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// A course whose current term is another in the revision.
struct TermChange {
  std::string id;
  int from;
  int to;
};

struct FieldChange {
  std::string id;     ///< Of the course. It is empty for a key of the curriculum itself.
  std::string field;  ///< A key of curriculum JSON.
  Json from;          ///< Null for a key that is absent.
  Json to;
};

/// Courses go by their ids in the revision, and those that were removed by their old ones.
struct Difference {
  std::vector<std::string> added;
  std::vector<std::string> removed;
  std::vector<TermChange> moved;
  /// A course that gains or loses its current term is here, since it has not moved.
  std::vector<FieldChange> changed;
};

/// What `revision` changes in `original`. A course that only got another id is one change, and not
/// also a change to every rule that names it.
[[nodiscard]] Difference difference(const Curriculum& original, const Curriculum& revision);

inline constexpr int kNoMatch = -1;

/// For each course of `from`, the index of the same course in `to`, or `kNoMatch`. Ids may be mere
/// row numbers, so courses are matched by code, then by name, and only then by id.
[[nodiscard]] std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to);

/// Null, which stands for an absent value, where the object has no such member.
[[nodiscard]] const Json& memberOf(const Json& object, const std::string& key);
/// The keys of `first`, and then those that only `second` has.
[[nodiscard]] std::vector<std::string> keysOf(const Json& first, const Json& second);

}  // namespace firefly
