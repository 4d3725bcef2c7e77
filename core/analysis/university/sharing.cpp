#include "analysis/university/sharing.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/join.hpp"
#include "language/fold.hpp"

namespace firefly {
namespace {

/// One course in one program.
struct Listing {
  int program;
  int course;
};

/// The listings of each course that several programs take, by rising program.
std::vector<std::vector<Listing>> sharedCourses(const std::vector<Curriculum>& programs) {
  std::map<std::string, int> indexOf;
  std::vector<std::vector<Listing>> courses;
  for (int program = 0; program < programs.size(); ++program) {
    const std::vector<std::string> codes = joinCodes(programs[program]);
    for (int course = 0; course < codes.size(); ++course) {
      if (codes[course].empty() || programs[program].courses[course].flexible) continue;
      const auto [entry, isNew] =
          indexOf.emplace(foldCode(codes[course]), static_cast<int>(courses.size()));
      if (isNew) courses.emplace_back();
      courses[entry->second].push_back({program, course});
    }
  }
  std::erase_if(courses, [](const std::vector<Listing>& listings) {
    return listings.front().program == listings.back().program;
  });
  return courses;
}

std::vector<Closest> closestPrograms(const std::vector<std::set<int>>& takers, int programs) {
  std::vector<Closest> closest(programs);
  for (int program = 0; program < programs; ++program) {
    std::vector<int> common(programs);
    for (const std::set<int>& ofCourse : takers) {
      if (ofCourse.count(program) == 0) continue;
      for (const int other : ofCourse) ++common[other];
    }
    common[program] = 0;
    const auto most = std::max_element(common.begin(), common.end());
    if (*most > 0) closest[program] = {static_cast<int>(most - common.begin()), *most};
  }
  return closest;
}

/// A joint plan gives every program the same calendar, so these could not be kept.
bool plansDifferInCalendar(const std::vector<Curriculum>& programs) {
  const Curriculum* first = nullptr;
  for (const Curriculum& program : programs) {
    if (!hasCurrentPlan(program)) continue;
    if (first == nullptr) first = &program;
    if (program.terms != first->terms || program.termsPerYear != first->termsPerYear ||
        program.firstSeason != first->firstSeason) {
      return true;
    }
  }
  return false;
}

}  // namespace

Sharing measureSharing(const std::vector<Curriculum>& programs) {
  Sharing sharing;
  std::vector<std::set<int>> takers;
  for (const std::vector<Listing>& listings : sharedCourses(programs)) {
    std::set<int>& ofCourse = takers.emplace_back();
    std::set<int> terms;
    for (const auto& [program, course] : listings) {
      ofCourse.insert(program);
      if (const auto term = programs[program].courses[course].currentTerm) terms.insert(*term);
    }
    ++sharing.courses;
    if (terms.size() > 1) ++sharing.inSeveralTerms;
  }
  sharing.closest = closestPrograms(takers, static_cast<int>(programs.size()));
  if (std::count_if(programs.begin(), programs.end(), hasCurrentPlan) > 1 &&
      (sharing.inSeveralTerms > 0 || plansDifferInCalendar(programs))) {
    sharing.fits = sharing.courses > 0 ? Shared::Season : Shared::Free;
  }
  return sharing;
}

void keepSharedSeasons(std::vector<Curriculum>& programs) {
  for (const std::vector<Listing>& listings : sharedCourses(programs)) {
    std::set<std::pair<int, int>> taught;  // The terms in a year, and a season of it.
    for (const auto& [program, course] : listings) {
      const Curriculum& curriculum = programs[program];
      const std::optional<int> term = curriculum.courses[course].currentTerm;
      if (term) taught.emplace(curriculum.termsPerYear, curriculum.seasonOf(*term));
    }
    for (const auto& [program, course] : listings) {
      const int year = programs[program].termsPerYear;
      Course& listed = programs[program].courses[course];
      std::vector<int> seasons;
      for (int season = 1; season <= year; ++season) {
        if (taught.count({year, season}) > 0) seasons.push_back(season);
      }
      const bool addsNothing = seasons.size() == year || seasons == listed.allowedSeasons;
      listed.sharedSeasons = addsNothing ? std::vector<int>{} : seasons;
    }
  }
}

}  // namespace firefly
