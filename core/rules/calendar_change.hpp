#pragma once

#include "model/curriculum.hpp"

namespace firefly {

// Changes of the calendar under which every season keeps its name and its courses. Term names that
// were made from the year and the season are made again. Each throws InputError if it cannot.

/// Today's plan and `plan` move as a whole to where their seasons now are, so their order holds.
/// The number of terms stays, and so their last term may come to lie past the end.
void setFirstSeason(Curriculum& curriculum, Plan& plan, int season);

/// Adds or drops seasons in every year. Where nothing tells of seasons and they need not be kept,
/// the same terms are only counted in other years.
void setTermsPerYear(Curriculum& curriculum, Plan& plan, int count, bool keepSeasons);

/// A term that becomes light takes no more than `plan` gives it, unless it has a maximum already.
/// One that stops being light loses such a cap.
void setLight(Curriculum& curriculum, const Plan& plan, int term, bool isLight);

}  // namespace firefly
