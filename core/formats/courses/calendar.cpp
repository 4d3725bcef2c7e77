#include "formats/courses/calendar.hpp"

#include <algorithm>

namespace firefly {

void Calendar::add(Season season, bool plansSummer) {
  used_ |= 1U << static_cast<int>(season);
  plansSummer_ = plansSummer_ || (plansSummer && season == Season::Summer);
}

bool Calendar::startsInWinter() const {
  return !uses(Season::Fall) && uses(Season::Winter) &&
         !(uses(Season::Spring) && uses(Season::Summer));
}

int Calendar::summers() const {
  return startsInWinter()
             ? 0
             : static_cast<int>(plansSummer_) + static_cast<int>(uses(Season::LateSummer));
}

std::vector<Season> Calendar::year(int termsPerYear) const {
  if (startsInWinter() && termsPerYear < 3)
    return {Season::Winter, uses(Season::Spring) ? Season::Spring : Season::Summer};
  std::vector<Season> seasons{Season::Fall, Season::Winter, Season::Spring};
  if (plansSummer_) seasons.push_back(Season::Summer);
  if (uses(Season::LateSummer)) seasons.push_back(Season::LateSummer);
  for (const Season spare : {Season::Winter, Season::Spring}) {
    if (!uses(spare) && seasons.size() > std::max(termsPerYear, 2 + summers()))
      std::erase(seasons, spare);
  }
  return seasons;
}

int Calendar::termsPerYear() const { return static_cast<int>(year(2).size()); }

int Calendar::position(Season season, int termsPerYear) const {
  if (season == Season::Odd || season == Season::Even) return season == Season::Odd ? 1 : 2;
  const std::vector<Season> seasons = year(termsPerYear);
  const auto at = std::find(seasons.begin(), seasons.end(), season) - seasons.begin();
  return at < seasons.size() && at < termsPerYear ? static_cast<int>(at) + 1 : 0;
}

}  // namespace firefly
