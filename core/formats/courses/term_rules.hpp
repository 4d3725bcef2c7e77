#pragma once

#include <vector>

#include "formats/courses/terms.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Gives each row's course its current term, its span, and its offered, undesired and pinned terms.
/// Returns the last year, if most courses have a year and none has a term. Otherwise 0.
int readTermRules(const CourseList& list, const ListTerms& terms,
                  std::vector<UnresolvedCourse>& courses, Report& report);

/// The rules of a list that can be stated only once the number of terms is known.
struct LateRules {
  int summers = 0;  ///< The last seasons of each year.
  std::vector<int> workTerms;
  std::vector<int> openEnded;  ///< Courses whose one allowed term stands for all from it on.
};

/// Summers and work terms become light terms, capped at what they hold today.
void applyLateRules(const LateRules& rules, Curriculum& curriculum, Report& report);

}  // namespace firefly
