#include "analysis/students/calendar.hpp"

#include <algorithm>

#include "model/calendar.hpp"

namespace firefly::students {

Curriculum withTermCount(Curriculum curriculum, int terms) {
  setTermCount(curriculum, terms);
  std::erase_if(curriculum.termLimits, [&](const TermLimits& one) { return one.term > terms; });
  std::erase_if(curriculum.lightTerms, [&](int term) { return term > terms; });
  if (curriculum.termNames.size() > terms) curriculum.termNames.resize(terms);
  return curriculum;
}

bool isOffered(const Curriculum& curriculum, const Course& course, int term) {
  const int season = curriculum.seasonOf(term);
  if (!course.allowedSeasons.empty() && !lists(course.allowedSeasons, season)) return false;
  if (course.pinnedTerm) {
    return term >= *course.pinnedTerm && curriculum.seasonOf(*course.pinnedTerm) == season;
  }
  const std::vector<int>& listed = course.allowedTerms;
  if (listed.empty() || lists(listed, term)) return true;
  return term > *std::max_element(listed.begin(), listed.end()) &&
         std::any_of(listed.begin(), listed.end(),
                     [&](int own) { return curriculum.seasonOf(own) == season; });
}

void dropMinimums(Curriculum& curriculum) {
  const auto drop = [](Limits& limits) {
    limits.minCredits.reset();
    limits.minCourses.reset();
  };
  drop(curriculum.limits);
  for (TermLimits& one : curriculum.termLimits) drop(one.limits);
  for (Program& program : curriculum.programs) drop(program.limits);
}

}  // namespace firefly::students
