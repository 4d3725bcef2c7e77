#include "rules/seasons.hpp"

#include <algorithm>
#include <array>

#include "language/fold.hpp"
#include "language/words.hpp"
#include "model/calendar.hpp"

namespace firefly {
namespace {

constexpr std::array kQuarters{"Fall", "Winter", "Spring", "Summer"};
constexpr std::array kSemesters{"Fall", "Spring", "Summer"};

bool namesSummer(const std::string& name) {
  return language::find(foldWords(name), language::Meaning::Season).value == kQuarters.size();
}

/// Two semesters and a summer.
bool hasSummerAsThird(const Curriculum& curriculum) {
  const std::vector<std::string>& names = curriculum.termNames;
  return curriculum.termsPerYear == 3 &&
         (isLightSeason(curriculum, 3) || std::any_of(names.begin(), names.end(), namesSummer));
}

}  // namespace

bool hasQuarters(const Curriculum& curriculum) {
  int full = 0;
  for (int season = 1; season <= curriculum.termsPerYear; ++season) {
    if (!isLightSeason(curriculum, season)) ++full;
  }
  return full >= 3 && !hasSummerAsThird(curriculum);
}

std::string seasonName(const Curriculum& curriculum, int season) {
  const int count = curriculum.termsPerYear;
  if (count < 2 || count > kQuarters.size() || season < 1 || season > count) {
    return "Season " + std::to_string(season);
  }
  const bool semesters = count == 2 || hasSummerAsThird(curriculum);
  return semesters ? kSemesters[season - 1] : kQuarters[season - 1];
}

}  // namespace firefly
