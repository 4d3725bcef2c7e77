#pragma once

#include <string>
#include <vector>

#include "formats/export/handover.hpp"

// What a Curricular Analytics file has around its courses, as that format's own reader wants it.

namespace firefly {

/// The plan as the format can hold it: every course has a term, and no term is empty.
struct FittedTerms {
  /// By course; kNoTerm for an elective that is not taken. Empty if there is no whole plan, and
  /// the file is then a curriculum.
  std::vector<int> terms;
  bool asPlanned = true;  ///< They say all that the courses' current terms do.
  std::vector<std::string> notices;
};

[[nodiscard]] FittedTerms fitTerms(const Curriculum& curriculum);

using Rows = std::vector<std::vector<std::string>>;

/// The keywords in their fixed order, down to "Courses". Other rows of the source become comments.
[[nodiscard]] Rows headerRows(const Handover& handover, bool isPlan);

/// The source's sections of learning outcomes. `keys` are the Course IDs.
[[nodiscard]] Rows footerRows(const Curriculum& curriculum, const std::vector<std::string>& keys);

}  // namespace firefly
