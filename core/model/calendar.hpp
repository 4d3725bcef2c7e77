#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// Whether every term of a season is light. A season that the plan never reaches is not light.
[[nodiscard]] bool isLightSeason(const Curriculum& curriculum, int season);

/// Its own name, or "Term 3".
[[nodiscard]] std::string termName(const Curriculum& curriculum, int term);

/// "Year 2 Fall", where `season` is the name of the term's season.
[[nodiscard]] std::string yearlyTermName(const Curriculum& curriculum, int term,
                                         const std::string& season);

/// Makes term 1 fall in another season. Everything that had a term keeps its season and its order.
/// Here and in `moveSeasons`, the caller must check that no term ends up past `kMaxTerms`.
void startInSeason(Curriculum& curriculum, Plan& plan, int season);

/// Each season goes to its place in a year of `termsPerYear`, with all that its terms hold. A
/// season whose place is 0 is dropped, and no course may depend on it.
void moveSeasons(Curriculum& curriculum, Plan& plan, const std::vector<int>& places,
                 int termsPerYear);

/// Changes the number of terms. Yearly patterns continue into added terms: light terms with their
/// limits, and the terms in which a course is offered or undesired.
void setTermCount(Curriculum& curriculum, int terms);

/// The number of terms that are not light. It is at least 1, so it is safe to divide by.
[[nodiscard]] int fullTermCount(const Curriculum& curriculum);

}  // namespace firefly
