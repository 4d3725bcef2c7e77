#pragma once

#include <string>
#include <vector>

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
  std::string from;   ///< As JSON, which is `null` for a key that is absent.
  std::string to;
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

}  // namespace firefly
