#include "analysis/revision/pathway_calendar.hpp"

#include <algorithm>
#include <set>

#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr Limits kClosed{.minCredits = 0, .maxCredits = 0, .minCourses = 0, .maxCourses = 0};

void carryOverTerms(Course& course, const Curriculum& today, const PathwayCalendar& calendar) {
  const auto placeOf = [&](int term) {
    return calendar.placeOf[std::min<std::size_t>(term, calendar.placeOf.size() - 1)];
  };
  for (int& term : course.undesiredTerms) term = placeOf(term);
  const std::vector<int> listed = course.pinnedTerm && course.pinnedTerm == course.currentTerm
                                      ? std::vector{*course.pinnedTerm}
                                      : course.allowedTerms;
  course.pinnedTerm.reset();
  course.allowedTerms.clear();
  if (listed.empty()) return;
  std::set<int> seasons;
  for (const int term : listed) {
    const int season = today.seasonOf(term);
    if (course.allowedSeasons.empty() || contains(course.allowedSeasons, season)) {
      seasons.insert(season);
    }
  }
  if (!seasons.empty() && seasons.size() < today.termsPerYear) {
    course.allowedSeasons.assign(seasons.begin(), seasons.end());
  }
  const int first = *std::min_element(listed.begin(), listed.end());
  const int yearOpens = first - (first - 1) % today.termsPerYear;
  for (int term = placeOf(yearOpens); yearOpens > 1 && term <= calendar.curriculum.terms; ++term) {
    course.allowedTerms.push_back(term);
  }
}

}  // namespace

PathwayCalendar::PathwayCalendar(const Curriculum& today, const std::vector<TermLimits>& light,
                                 int firstSeason, int fullTerms, int away)
    : curriculum(today), placeOf(today.terms + 1) {
  curriculum.firstSeason = firstSeason;
  curriculum.termLimits.clear();
  curriculum.lightTerms.clear();
  const int fullToday = today.terms - static_cast<int>(light.size());
  std::size_t placed = 0;
  const auto isDue = [&](int season) {
    if (placed == light.size() || today.seasonOf(light[placed].term) != season) return false;
    const std::size_t fullBefore = light[placed].term - 1 - placed;
    return full.size() >= fullBefore * fullTerms / fullToday;
  };
  for (int term = 1; full.size() < fullTerms || placed < light.size(); ++term) {
    const int season = curriculum.seasonOf(term);
    curriculum.terms = term;
    if (term != away && isDue(season)) {
      placeOf[light[placed].term] = term;
      curriculum.termLimits.push_back({term, light[placed++].limits});
    } else if (term == away || isLightSeason(today, season)) {
      curriculum.termLimits.push_back({term, kClosed});
    } else {
      full.push_back(term);
      continue;
    }
    curriculum.lightTerms.push_back(term);
  }
  for (int term = 1, before = 0; term <= today.terms; ++term) {
    if (placeOf[term] == 0) placeOf[term] = full[before++ * fullTerms / fullToday];
  }
  for (Course& course : curriculum.courses) carryOverTerms(course, today, *this);

  // A summer that is not there every year puts the seasons after it out of step.
  const bool hasSeasons =
      today.termsPerYear > 1 && std::all_of(light.begin(), light.end(), [&](const TermLimits& one) {
        return isLightSeason(today, today.seasonOf(one.term));
      });
  curriculum.termNames.assign(curriculum.terms, "");
  for (int term = 1; hasSeasons && term <= curriculum.terms; ++term) {
    curriculum.termNames[term - 1] =
        yearlyTermName(curriculum, term, seasonName(today, curriculum.seasonOf(term)));
  }
  if (away > 0 && away <= curriculum.terms) {
    curriculum.termNames[away - 1] = termName(curriculum, away) + ", away";
  }
}

}  // namespace firefly
