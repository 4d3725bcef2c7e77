#pragma once

#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// What the programs that take one course have in common.
enum class Shared { Term, Season, Free };

/// The program that has most courses in common with another.
struct Closest {
  int program = -1;
  int courses = 0;
};

struct Sharing {
  Shared fits = Shared::Term;  ///< The mode that the programs' own plans follow.
  int courses = 0;             ///< In more than one program.
  int inSeveralTerms = 0;      ///< Those of them that programs take in different terms today.
  std::vector<Closest> closest;
};

/// Courses are matched by code. A placeholder is not a real course, so it is never shared.
[[nodiscard]] Sharing measureSharing(const std::vector<Curriculum>& programs);

/// Gives each shared course, as its `sharedSeasons`, the seasons in which any program takes it
/// today. The programs can then be planned one by one. Seasons are compared among years of as many
/// terms only.
void keepSharedSeasons(std::vector<Curriculum>& programs);

}  // namespace firefly
