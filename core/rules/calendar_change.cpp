#include "rules/calendar_change.hpp"

#include <algorithm>

#include "model/calendar.hpp"
#include "model/message.hpp"
#include "model/size_limits.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Names = std::vector<std::string>;

Names seasonNames(const Curriculum& curriculum) {
  Names names;
  for (int season = 1; season <= curriculum.termsPerYear; ++season)
    names.push_back(seasonName(curriculum, season));
  return names;
}

/// Blanks the names that were made from the year and the season. True if there were any.
bool dropYearlyNames(Curriculum& curriculum) {
  const Curriculum named = curriculum;
  for (int term = 1; term <= curriculum.termNames.size(); ++term) {
    std::string& name = curriculum.termNames[term - 1];
    if (name == yearlyTermName(named, term, seasonName(named, named.seasonOf(term)))) name.clear();
  }
  return curriculum.termNames != named.termNames;
}

/// Names the unnamed terms if `isWanted`, or if the seasons could not be recognised otherwise.
void nameTerms(Curriculum& curriculum, const Names& seasons, bool isWanted) {
  if (!isWanted && seasonNames(curriculum) == seasons) return;
  curriculum.termNames.resize(std::max<std::size_t>(curriculum.termNames.size(), curriculum.terms));
  for (int term = 1; term <= curriculum.terms; ++term) {
    std::string& name = curriculum.termNames[term - 1];
    if (name.empty())
      name = yearlyTermName(curriculum, term, seasons[curriculum.seasonOf(term) - 1]);
  }
}

/// The first course that is taught, pinned or offered only in this season, or null.
const Course* courseIn(const Curriculum& curriculum, int season) {
  const auto isIn = [&](int term) { return curriculum.seasonOf(term) == season; };
  for (const Course& course : curriculum.courses) {
    const std::vector<int>& allowed = course.allowedTerms;
    if ((course.currentTerm && isIn(*course.currentTerm)) ||
        (course.pinnedTerm && isIn(*course.pinnedTerm)) ||
        (!allowed.empty() && std::all_of(allowed.begin(), allowed.end(), isIn)) ||
        course.allowedSeasons == std::vector{season}) {
      return &course;
    }
  }
  return nullptr;
}

bool tellsOfSeasons(const Curriculum& curriculum) {
  const auto hasSeasons = [](const Course& course) { return !course.allowedSeasons.empty(); };
  const auto isGiven = [](const std::string& name) { return !name.empty(); };
  return curriculum.firstSeason != 1 ||
         std::any_of(curriculum.termNames.begin(), curriculum.termNames.end(), isGiven) ||
         std::any_of(curriculum.courses.begin(), curriculum.courses.end(), hasSeasons);
}

Names seasonsOfYear(const Curriculum& curriculum, int count) {
  // Of four seasons, three are the quarters, unless only the summer is in use.
  if (count == 3 && curriculum.termsPerYear == 4 && courseIn(curriculum, 2) == nullptr &&
      (courseIn(curriculum, 4) != nullptr || isLightSeason(curriculum, 4))) {
    return {"Fall", "Spring", "Summer"};
  }
  return seasonNames({.termsPerYear = count});
}

/// Where each season is among `wanted`: by name, or by number where either year has no names.
std::vector<int> matchSeasons(const Curriculum& curriculum, const Names& wanted) {
  const Names own = seasonNames(curriculum);
  const bool byName = own.front() == "Fall" && wanted.front() == "Fall";
  std::vector<int> places;
  for (int season = 1; season <= own.size(); ++season) {
    const auto named = std::find(wanted.begin(), wanted.end(), own[season - 1]);
    const int place = byName ? static_cast<int>(named - wanted.begin()) + 1 : season;
    places.push_back(place <= wanted.size() ? place : 0);
    const Course* course = places.back() == 0 ? courseIn(curriculum, season) : nullptr;
    if (course == nullptr) continue;
    throw InputError("season-in-use",
                     "Such a year has no " + own[season - 1] + ", but " + course->label() +
                         " is taught, pinned or offered only then. Give it another term first.");
  }
  return places;
}

void requireFewEnoughTerms(const Curriculum& curriculum) {
  int last = std::max(curriculum.terms, static_cast<int>(curriculum.termNames.size()));
  const auto reach = [&](const std::vector<int>& terms) {
    for (const int term : terms) last = std::max(last, term);
  };
  for (const Course& course : curriculum.courses) {
    last = std::max({last, course.currentTerm.value_or(0), course.pinnedTerm.value_or(0)});
    reach(course.allowedTerms);
    reach(course.undesiredTerms);
  }
  reach(curriculum.lightTerms);
  for (const TermLimits& single : curriculum.termLimits) last = std::max(last, single.term);
  requireInRange("The last term", last, 1, kMaxTerms);
}

/// The most credits that a plan gives any program in a term.
Milli heldIn(const Curriculum& curriculum, const Plan& plan, int term) {
  Milli most = 0;
  for (const Program& program : curriculum.effectivePrograms()) {
    Milli held = 0;
    for (const int c : program.courses) {
      const Course& course = curriculum.courses[c];
      if (plan[c] != kNoTerm && plan[c] <= term && term < plan[c] + course.span)
        held += (course.credits + course.span - 1) / course.span;
    }
    most = std::max(most, held);
  }
  return (most + kOne - 1) / kOne * kOne;
}

}  // namespace

void setFirstSeason(Curriculum& curriculum, Plan& plan, int season) {
  requireInRange("The first season", season, 1, curriculum.termsPerYear);
  const Names seasons = seasonNames(curriculum);
  const bool wasNamed = dropYearlyNames(curriculum);
  startInSeason(curriculum, plan, season);
  requireFewEnoughTerms(curriculum);
  nameTerms(curriculum, seasons, wasNamed);
}

void setTermsPerYear(Curriculum& curriculum, Plan& plan, int count, bool keepSeasons) {
  requireInRange("The number of terms a year", count, 1, kMaxSeasons);
  if (count == curriculum.termsPerYear || !(keepSeasons || tellsOfSeasons(curriculum))) {
    curriculum.termsPerYear = count;
    return;
  }
  const Names seasons = seasonsOfYear(curriculum, count);
  const std::vector<int> places = matchSeasons(curriculum, seasons);
  const bool wasNamed = dropYearlyNames(curriculum);
  moveSeasons(curriculum, plan, places, count);
  requireFewEnoughTerms(curriculum);
  nameTerms(curriculum, seasons, wasNamed);
}

void setLight(Curriculum& curriculum, const Plan& plan, int term, bool isLight) {
  requireInRange("The term", term, 1, curriculum.terms);
  if (isLight == curriculum.isLight(term)) return;
  std::vector<TermLimits>& all = curriculum.termLimits;
  const auto found =
      std::find_if(all.begin(), all.end(), [&](const TermLimits& one) { return one.term == term; });
  Limits& limits = (found == all.end() ? all.emplace_back(TermLimits{term}) : *found).limits;
  const Milli held = heldIn(curriculum, plan, term);
  if (isLight) {
    limits = Limits{0, held, 0}.overriddenBy(limits);
    curriculum.lightTerms.push_back(term);
    return;
  }
  Plan today;
  for (const Course& course : curriculum.courses)
    today.push_back(course.currentTerm.value_or(kNoTerm));
  // A maximum above what the term holds was set by the user, so it stays.
  if (limits.maxCredits <= std::max(held, heldIn(curriculum, today, term)))
    limits.maxCredits.reset();
  if (limits.minCredits == 0) limits.minCredits.reset();
  if (limits.minCourses == 0) limits.minCourses.reset();
  std::erase(all, TermLimits{term});
  // The summer was recognised by being light. Without names, spring would now become winter.
  const Names seasons = seasonNames(curriculum);
  std::erase(curriculum.lightTerms, term);
  nameTerms(curriculum, seasons, false);
}

}  // namespace firefly
