#pragma once

#include <string>
#include <vector>

#include "formats/export/catalogue_text.hpp"
#include "formats/export/handover.hpp"

namespace firefly {

struct MapCourse : CodeAndTitle {
  double credits = 0;  ///< In a term, a long course has that term's share.
  std::vector<std::string> requisites;
  std::string offered;
  std::vector<std::string> notes;
  int course = 0;
};

/// A term, or a list of courses that have none.
struct MapTable {
  std::string name;
  std::vector<MapCourse> courses;
  double credits = 0;
  int term = kNoTerm;
  bool completed = false;
};

struct MapYear {
  int number = 1;
  std::vector<MapTable> terms;
  double credits = 0;
};

/// One program's plan as a catalogue prints it.
struct DegreeMap {
  std::vector<MapYear> years;
  std::vector<MapTable> termless;   ///< Completed courses, and required ones that have no term.
  std::vector<MapTable> electives;  ///< The options of each group.
  double credits = 0;               ///< Of `years` and `termless`.
  /// The degree, without what its owner would not publish: pass rates and the source's extra cells.
  Curriculum curriculum;
};

/// Throws InputError for a curriculum with several programs, or with no course in any term.
[[nodiscard]] DegreeMap degreeMap(const Handover& handover);

}  // namespace firefly
