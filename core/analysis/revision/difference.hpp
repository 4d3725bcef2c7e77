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
  Json from;          ///< With the original's ids. Null for a key that is absent.
  Json to;
};

/// A removed course, and the remaining courses that had it as a requisite.
struct LostRequisite {
  std::string id;
  std::vector<std::string> courses;
};

/// Courses go by their ids in the revision, and those that were removed by their old ones.
struct Difference {
  std::vector<std::string> added;
  std::vector<std::string> removed;
  std::vector<TermChange> moved;
  /// A course that gains or loses its current term is here, since it has not moved.
  std::vector<FieldChange> changed;
  /// The new id and the old one of each course that has another. A new row number is no change.
  std::vector<std::pair<std::string, std::string>> formerIds;
  std::vector<LostRequisite> lostRequisites;
};

enum class Lineage {
  Separate,  ///< Two files, in which the same row number may be another course.
  Edited,    ///< One was made from the other, so a renamed course is still known by its id.
};

/// What `revision` changes in `original`. A course that only got another id is one change, and not
/// also a change to every rule that names it. The order of a list and the frame of a sheet are
/// none.
[[nodiscard]] Difference difference(const Curriculum& original, const Curriculum& revision,
                                    Lineage lineage);

inline constexpr int kNoMatch = -1;

/// For each course of `from`, the index of the same course in `to`, or `kNoMatch`. Ids may be mere
/// row numbers, so courses are matched by code, then by name, and only then by id.
[[nodiscard]] std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to,
                                            Lineage lineage = Lineage::Edited);

/// The index in `original` of a program of `revision`, or `kNoMatch` for one that is new. Throws
/// InputError if `revision` has no such program.
[[nodiscard]] int matchProgram(const Curriculum& original, const Curriculum& revision, int program);

/// Null, which stands for an absent value, where the object has no such member.
[[nodiscard]] const Json& memberOf(const Json& object, const std::string& key);
/// The keys of `first`, and then those that only `second` has.
[[nodiscard]] std::vector<std::string> keysOf(const Json& first, const Json& second);

}  // namespace firefly
