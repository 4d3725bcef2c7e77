#pragma once

#include <string>
#include <vector>

#include "formats/export/handover.hpp"
#include "formats/table/table.hpp"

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

using TextRows = std::vector<std::vector<std::string>>;

/// The keywords in their fixed order, down to "Courses". Other rows of the source become comments.
[[nodiscard]] TextRows headerRows(const Handover& handover, bool isPlan);

/// The source's sections of learning outcomes. `keys` are the Course IDs.
[[nodiscard]] TextRows footerRows(const Curriculum& curriculum,
                                  const std::vector<std::string>& keys);

/// A Curricular Analytics file with the source's header rows, columns and sections. What that
/// format cannot say goes in further columns, which its tools ignore and this product reads back.
[[nodiscard]] Sheet writeDegreePlan(const Handover& handover);

}  // namespace firefly
