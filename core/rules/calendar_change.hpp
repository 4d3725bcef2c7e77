#pragma once

#include "model/curriculum.hpp"

namespace firefly {

// These changes of the calendar keep every season's name and courses, and rebuild term names such
// as "Year 2 Fall". Each throws InputError if the change is impossible.

/// Shifts the current plan and `plan` as a whole, so that courses keep their seasons and order. The
/// number of terms does not change, so a course may end up past the last term.
void setFirstSeason(Curriculum& curriculum, Plan& plan, int season);

/// Adds or drops seasons in every year. If the curriculum never mentions seasons and `keepSeasons`
/// is off, the same terms are simply grouped into years of the new length.
void setTermsPerYear(Curriculum& curriculum, Plan& plan, int count, bool keepSeasons);

/// A term that becomes light is capped at the credits that `plan` gives it, unless it already has a
/// maximum. A term that stops being light loses that cap.
void setLight(Curriculum& curriculum, const Plan& plan, int term, bool isLight);

}  // namespace firefly
