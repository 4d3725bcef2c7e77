#pragma once

#include <optional>
#include <vector>

#include "formats/courses/calendar.hpp"
#include "formats/courses/course_list.hpp"

namespace firefly {

/// How a document counts time, and the plan that it holds.
struct ListTerms {
  Calendar calendar;
  int termsPerYear = 2;
  int firstSeason = 1;
  int summers = 0;  ///< The last seasons of each year.
  /// The term column names only seasons, so it says when courses are offered.
  bool onlySeasons = false;
  // For each row.
  std::vector<std::optional<int>> current;
  std::vector<int> spans;
};

[[nodiscard]] ListTerms readListTerms(const CourseList& list, Report& report);

}  // namespace firefly
