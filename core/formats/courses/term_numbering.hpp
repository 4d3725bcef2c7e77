#pragma once

#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/report.hpp"

namespace firefly {

struct NumberedTerms {
  std::vector<TermText> texts;  ///< For each row, with its year.
  bool areOffers = false;       ///< The user says that they are when each course is offered.
};

/// Settles the terms that only the whole list can explain: "1A" and "1B", "F24" and "S25", a
/// registrar's "202410", the 2 in "2-1" or "Summer 2", a plan that opens below term 1, and terms
/// that start again with no year to tell them apart.
[[nodiscard]] NumberedTerms numberTerms(const CourseList& list, Report& report);

}  // namespace firefly
