#pragma once

#include <vector>

#include "formats/courses/current_terms.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Gives each row's course its current term, its span, and its offered, undesired and pinned terms.
/// Returns the last year, if most courses have a year and none has a term. Otherwise 0.
int readTermRules(const CourseList& list, const ListTerms& terms,
                  std::vector<UnresolvedCourse>& courses, Report& report);

}  // namespace firefly
