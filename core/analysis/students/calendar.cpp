#include "analysis/students/calendar.hpp"

#include <algorithm>

namespace firefly::students {
namespace {

/// The curriculum's last term in the season of `term`, if that season is always light.
std::optional<int> lightModelOf(const Curriculum& curriculum, int term) {
  std::optional<int> last;
  for (int own = 1; own <= curriculum.terms; ++own) {
    if (curriculum.seasonOf(own) != curriculum.seasonOf(term)) continue;
    if (!lists(curriculum.lightTerms, own)) return std::nullopt;
    last = own;
  }
  return last;
}

}  // namespace

Curriculum withTermCount(Curriculum curriculum, int terms) {
  const int kept = std::min(terms, curriculum.terms);
  std::erase_if(curriculum.termLimits, [&](const TermLimits& one) { return one.term > kept; });
  std::erase_if(curriculum.lightTerms, [&](int term) { return term > kept; });
  const std::vector<TermLimits> ownLimits = curriculum.termLimits;
  for (int term = kept + 1; term <= terms; ++term) {
    const std::optional<int> model = lightModelOf(curriculum, term);
    if (!model) continue;
    curriculum.lightTerms.push_back(term);
    for (const TermLimits& one : ownLimits) {
      if (one.term == *model) curriculum.termLimits.push_back({term, one.limits});
    }
  }
  if (curriculum.termNames.size() > terms) curriculum.termNames.resize(terms);
  curriculum.terms = terms;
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
