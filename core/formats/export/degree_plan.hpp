#pragma once

#include <string>
#include <vector>

#include "formats/cells/roles.hpp"
#include "formats/export/handover.hpp"

namespace firefly {

/// The plan as the format can hold it: every course has a term, and no term is empty.
struct FittedTerms {
  /// By course, with kNoTerm for an elective that is not taken. It is empty if the plan is
  /// incomplete, and the file is then written as a curriculum.
  std::vector<int> terms;
  bool asPlanned = true;  ///< They equal the courses' current terms.
  std::vector<std::string> notices;
};

[[nodiscard]] FittedTerms fitTerms(const Curriculum& curriculum);

/// A Curricular Analytics file with the source's header rows, columns and sections. What that
/// format cannot say goes in further columns, which its tools ignore and this product reads back.
[[nodiscard]] Sheet writeDegreePlan(const Handover& handover);

}  // namespace firefly
