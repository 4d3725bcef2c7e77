#pragma once

// Turns the terms as a document writes them into the terms of a plan, counted from 1.

#include <optional>
#include <vector>

#include "formats/courses/course_list.hpp"
#include "formats/report.hpp"

namespace firefly {

/// Places the seasons that a document uses in its year.
class Calendar {
 public:
  /// `plansSummer` says that courses are planned in summers, and not only offered then too.
  void add(Season season, bool plansSummer);
  [[nodiscard]] int termsPerYear() const;
  [[nodiscard]] int summers() const;
  /// From 1, or 0 for a season that has no term.
  [[nodiscard]] int position(Season season, int termsPerYear) const;

 private:
  [[nodiscard]] bool uses(Season season) const {
    return (used_ >> static_cast<int>(season) & 1) != 0;
  }
  /// A year of a winter and a summer semester.
  [[nodiscard]] bool startsInWinter() const;
  [[nodiscard]] std::vector<Season> year(int termsPerYear) const;

  unsigned used_ = 0;
  bool plansSummer_ = false;
};

/// How a document counts time, and the plan that it holds.
struct ListTerms {
  Calendar calendar;
  int termsPerYear = 2;
  int firstSeason = 1;
  int summers = 0;  ///< The last seasons of each year.
  /// The terms have no year and make no plan, so they say when courses are offered.
  bool areOffers = false;
  // For each row.
  std::vector<std::optional<int>> current;
  std::vector<int> spans;
  std::vector<TermText> texts;  ///< With its year, as the other rows explain it.
};

[[nodiscard]] ListTerms readListTerms(const CourseList& list, Report& report);

}  // namespace firefly
