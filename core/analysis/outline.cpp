#include "analysis/outline.hpp"

#include <map>

#include "model/calendar.hpp"
#include "rules/phrases.hpp"

namespace firefly {

CurriculumOutline outlineOf(const Curriculum& curriculum, const Goal& goal) {
  CurriculumOutline outline{.quarters = hasQuarters(curriculum)};
  std::map<std::string, int> uses;
  for (const Course& course : curriculum.courses) ++uses[course.label()];
  for (const Course& course : curriculum.courses) {
    const bool byName = uses[course.label()] > 1 && !course.name.empty();
    outline.labels.push_back(byName ? course.name : course.label());
    outline.loads.push_back(toDouble(goal.loadOf(course)) / kOne / course.span);
  }
  for (int season = 1; season <= curriculum.termsPerYear; ++season) {
    outline.seasons.push_back(seasonName(curriculum, season));
  }
  for (int term = 1; term <= curriculum.terms; ++term) {
    const std::string& season = outline.seasons[curriculum.seasonOf(term) - 1];
    outline.termSeasons.push_back(season);
    outline.termNames.push_back(termName(curriculum, term));
    outline.yearlyTermNames.push_back(yearlyTermName(curriculum, term, season));
  }
  return outline;
}

}  // namespace firefly
