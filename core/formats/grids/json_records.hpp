#pragma once

#include <string>
#include <utility>
#include <vector>

#include "formats/json/json_tree.hpp"

namespace firefly {

/// A course, or whatever else a JSON document lists, as one row.
struct JsonRecord {
  /// Headings and texts. The first are its own, and the rest say in which term it stands.
  std::vector<std::pair<std::string, std::string>> cells;
  std::size_t ownCells = 0;
  std::string group;    ///< The keys and the names of what it stands in.
  std::string section;  ///< The outermost of those keys.
  int line = 0;
  bool headed = true;  ///< Not for a list of values, whose headings are only their places.
};

/// The innermost objects that look most like courses, and the lists that stand in for objects.
[[nodiscard]] std::vector<JsonRecord> findRecords(const JsonNode& root);

}  // namespace firefly
