#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// Whether all terms of a season are light. One that the plan does not reach is not.
[[nodiscard]] bool isLightSeason(const Curriculum& curriculum, int season);

/// Its own name, or "Term 3".
[[nodiscard]] std::string termName(const Curriculum& curriculum, int term);

/// "Year 2 Fall", where `season` is the name of the term's season.
[[nodiscard]] std::string yearlyTermName(const Curriculum& curriculum, int term,
                                         const std::string& season);

/// Term 1 gets another season, and whatever had a term keeps its season and its order. Here and
/// in `moveSeasons`, the caller must check that no term comes to lie past `kMaxTerms`.
void startInSeason(Curriculum& curriculum, Plan& plan, int season);

/// Each season goes to its place in a year of `termsPerYear`, with all that its terms hold. A
/// season whose place is 0 is dropped, and no course may depend on it.
void moveSeasons(Curriculum& curriculum, Plan& plan, const std::vector<int>& places,
                 int termsPerYear);

/// What repeats every year goes on in added terms: light terms with their limits, and the terms in
/// which a course is offered or undesired.
void setTermCount(Curriculum& curriculum, int terms);

/// The terms that are not light, but at least one, so that it can divide.
[[nodiscard]] int fullTermCount(const Curriculum& curriculum);

}  // namespace firefly
