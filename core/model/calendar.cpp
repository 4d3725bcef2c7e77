#include "model/calendar.hpp"

#include <algorithm>
#include <functional>

#include "model/contains.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

bool repeatsYearly(const std::vector<int>& listed, const Curriculum& curriculum) {
  const int year = curriculum.termsPerYear;
  if (listed.empty() || curriculum.terms < 2 * year) return false;
  for (int term = year + 1; term <= curriculum.terms; ++term) {
    if (contains(listed, term) != contains(listed, term - year)) return false;
  }
  return true;
}

void continueYearly(std::vector<int>& listed, const Curriculum& curriculum, int terms) {
  const int year = curriculum.termsPerYear;
  if (!repeatsYearly(listed, curriculum)) return;
  for (int term = curriculum.terms + 1; term <= terms; ++term) {
    if (contains(listed, term - year) && !contains(listed, term)) listed.push_back(term);
  }
}

/// The new number of an old term, which is below 1 for a term that is gone.
using Renumbering = std::function<int(int)>;

/// A new term between two listed ones is listed too, so that "from year 3 on" stays whole.
std::vector<int> renumbered(const std::vector<int>& listed, const Renumbering& renumber) {
  std::vector<int> terms;
  for (const int old : listed) {
    const int first = renumber(old);
    const int last = contains(listed, old + 1) ? std::max(first, renumber(old + 1) - 1) : first;
    for (int term = first; first >= 1 && term <= last; ++term) terms.push_back(term);
  }
  return terms;
}

void renumberTerms(Curriculum& curriculum, Plan& plan, const Renumbering& renumber) {
  for (Course& course : curriculum.courses) {
    if (course.currentTerm) course.currentTerm = renumber(*course.currentTerm);
    if (course.pinnedTerm) course.pinnedTerm = renumber(*course.pinnedTerm);
    course.allowedTerms = renumbered(course.allowedTerms, renumber);
    course.undesiredTerms = renumbered(course.undesiredTerms, renumber);
  }
  for (int& term : plan) term = term == kNoTerm ? kNoTerm : std::max(renumber(term), kNoTerm);
  curriculum.lightTerms = renumbered(curriculum.lightTerms, renumber);
  for (TermLimits& single : curriculum.termLimits) single.term = renumber(single.term);
  std::erase_if(curriculum.termLimits, [](const TermLimits& single) { return single.term < 1; });
  std::vector<std::string> names;
  for (int old = 1; old <= curriculum.termNames.size(); ++old) {
    const int term = renumber(old);
    if (term < 1 || curriculum.termNames[old - 1].empty()) continue;
    names.resize(term);
    names.back() = curriculum.termNames[old - 1];
  }
  curriculum.termNames = std::move(names);
}

/// The earliest term that a plan, a pin or a list of offered terms uses, or 1 if there is none.
int firstTermInUse(const Curriculum& curriculum, const Plan& plan) {
  std::vector<int> used = plan;
  for (const Course& course : curriculum.courses) {
    const std::vector<int>& allowed = course.allowedTerms;
    used.push_back(course.currentTerm.value_or(kNoTerm));
    used.push_back(course.pinnedTerm.value_or(kNoTerm));
    if (!allowed.empty() && !repeatsYearly(allowed, curriculum))
      used.push_back(*std::min_element(allowed.begin(), allowed.end()));
  }
  std::erase(used, kNoTerm);
  return used.empty() ? 1 : *std::min_element(used.begin(), used.end());
}

/// Keeps the yearly patterns of `before` in the same seasons of `after`, new terms included.
void repeatAsBefore(const Curriculum& before, Curriculum& after) {
  const auto firstLike = [&](int term) {
    const int year = before.termsPerYear;
    return 1 + (after.seasonOf(term) - before.firstSeason + year) % year;
  };
  const auto repeat = [&](const std::vector<int>& old, std::vector<int>& listed) {
    if (!repeatsYearly(old, before)) return;
    listed.clear();
    for (int term = 1; term <= after.terms; ++term) {
      if (contains(old, firstLike(term))) listed.push_back(term);
    }
  };
  for (std::size_t c = 0; c < before.courses.size(); ++c) {
    repeat(before.courses[c].allowedTerms, after.courses[c].allowedTerms);
    repeat(before.courses[c].undesiredTerms, after.courses[c].undesiredTerms);
  }
  for (int term = 1; term <= after.terms; ++term) {
    if (after.isLight(term) || !isLightSeason(before, after.seasonOf(term))) continue;
    after.lightTerms.push_back(term);
    for (const TermLimits& single : before.termLimits) {
      if (single.term == firstLike(term)) after.termLimits.push_back({term, single.limits});
    }
  }
}

}  // namespace

bool isLightSeason(const Curriculum& curriculum, int season) {
  bool light = false;
  for (int term = 1; term <= curriculum.terms; ++term) {
    if (curriculum.seasonOf(term) != season) continue;
    if (!curriculum.isLight(term)) return false;
    light = true;
  }
  return light;
}

std::string termName(const Curriculum& curriculum, int term) {
  const std::vector<std::string>& names = curriculum.termNames;
  const bool named = term <= names.size() && !names[term - 1].empty();
  return named ? names[term - 1] : "Term " + std::to_string(term);
}

std::string yearlyTermName(const Curriculum& curriculum, int term, const std::string& season) {
  return "Year " + std::to_string(1 + (term - 1) / curriculum.termsPerYear) + " " + season;
}

void startInSeason(Curriculum& curriculum, Plan& plan, int season) {
  const Curriculum before = curriculum;
  const int year = curriculum.termsPerYear;
  int shift = (curriculum.firstSeason - season + year) % year;
  // An earlier change may have left empty terms at the start, and these are removed again.
  if (shift > 0 && firstTermInUse(curriculum, plan) + shift > year) shift -= year;
  renumberTerms(curriculum, plan, [shift](int term) { return term + shift; });
  curriculum.firstSeason = season;
  repeatAsBefore(before, curriculum);
}

void moveSeasons(Curriculum& curriculum, Plan& plan, const std::vector<int>& places,
                 int termsPerYear) {
  const Curriculum frame{.termsPerYear = curriculum.termsPerYear,
                         .firstSeason = curriculum.firstSeason};
  // Counted from the first season of the first year, or 0 for a term that is gone.
  const auto position = [&](int term) {
    const int place = places[frame.seasonOf(term) - 1];
    const int years = (term + frame.firstSeason - 2) / frame.termsPerYear;
    return place == 0 ? 0 : years * termsPerYear + place;
  };
  int first = 1;
  while (position(first) == 0) ++first;
  const int start = position(first);
  const Renumbering renumber = [&](int term) { return position(term) - start + 1; };
  const auto lastUpTo = [&](int term) {
    while (term > first && position(term) == 0) --term;
    return std::max(renumber(term), 1);
  };
  for (Course& course : curriculum.courses) {
    const int opening = course.allowedSeasons.empty() ? 1 : course.allowedSeasons.front();
    const int from =
        course.currentTerm.value_or(frame.termsPerYear + opening - frame.firstSeason + 1);
    if (course.span > 1 && position(from) > 0)
      course.span = std::min(lastUpTo(from + course.span - 1) - renumber(from) + 1, kMaxSpan);
    for (int& season : course.allowedSeasons) season = places[season - 1];
    std::erase(course.allowedSeasons, 0);
  }
  // Whole years stay whole, also where the new season is the last of each.
  const int terms = curriculum.terms % frame.termsPerYear == 0
                        ? curriculum.terms / frame.termsPerYear * termsPerYear
                        : lastUpTo(curriculum.terms);
  renumberTerms(curriculum, plan, renumber);
  curriculum.terms = terms;
  curriculum.termsPerYear = termsPerYear;
  curriculum.firstSeason = 1 + (start - 1) % termsPerYear;
}

void setTermCount(Curriculum& curriculum, int terms) {
  for (Course& course : curriculum.courses) {
    continueYearly(course.allowedTerms, curriculum, terms);
    continueYearly(course.undesiredTerms, curriculum, terms);
  }
  for (int term = curriculum.terms + 1; term <= terms; ++term) {
    if (!isLightSeason(curriculum, curriculum.seasonOf(term)) || curriculum.isLight(term)) continue;
    curriculum.lightTerms.push_back(term);
    for (const TermLimits& single : std::vector(curriculum.termLimits)) {
      if (single.term == term - curriculum.termsPerYear) {
        curriculum.termLimits.push_back({term, single.limits});
      }
    }
  }
  curriculum.terms = terms;
}

int fullTermCount(const Curriculum& curriculum) {
  int count = 0;
  for (int term = 1; term <= curriculum.terms; ++term) count += curriculum.isLight(term) ? 0 : 1;
  return std::max(count, 1);
}

}  // namespace firefly
