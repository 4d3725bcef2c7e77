#pragma once

#include <string>
#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// A list of electives as a document gives it.
struct Pool {
  std::string name;
  Amount amount;
  std::vector<int> courses;
  int line = 0;
  bool stated = false;   ///< A column names it, so it is a group whatever its size.
  bool planned = false;  ///< Its courses are marked as electives, but each has a term.
  bool leftOut = false;  ///< Nothing marks its courses, except that the plan gives them no term.
  bool titled = false;   ///< A title above its courses says how much to take.
  int disputedAt = 0;    ///< The line of a row that gives another amount.
};

/// Gives each pool without an amount one, or removes it if all of its courses are required. Where
/// the plan accounts for a pool already, it adds 0 credits. Otherwise the user must say, and an
/// answer of none is 0 courses, by which a result knows that it is without electives.
void settleAmounts(std::vector<Pool>& pools, const CourseList& list,
                   const std::vector<UnresolvedCourse>& courses,
                   const std::vector<Milli>& printedTotals, Report& report);

}  // namespace firefly
