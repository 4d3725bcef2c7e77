#pragma once

#include <string>
#include <vector>

#include "formats/input_limits.hpp"
#include "formats/text/numbers.hpp"
#include "model/curriculum.hpp"
#include "model/size_limits.hpp"

namespace firefly {

inline constexpr Range kTermRange{1, kMaxTerms};
inline constexpr Range kTermsPerYearRange{1, kMaxSeasons};
inline constexpr Range kCreditRange{0, kMaxCourseCredits / kOne};
inline constexpr Range kDifficultyRange{0, kMaxDifficulty / kOne};
inline constexpr Range kLimitRange{0, kMaxTermLimit};
inline constexpr Range kWeightRange{0, kMaxWeight};

/// A course as a message names it: "CS101", or "MATH 20A (id 7)".
[[nodiscard]] std::string describe(const Course& course);

/// A course as the input names it.
struct Mention {
  std::string name;
  int line = 0;
  std::optional<int> index;  ///< Where the reader knows already which course is meant.
};

/// What a course needs, as written: one course, or all or any of some parts.
struct Requirement {
  enum class Kind { All, Any, Course };
  Kind kind = Kind::All;
  Mention course;
  std::vector<Requirement> parts;

  static Requirement of(Mention course) { return {Kind::Course, std::move(course)}; }
};

struct UnresolvedCourse {
  Course course;  ///< Without its requisites.
  int line = 0;
  std::string key;  ///< What requisites call it, where that is not its id.
  Requirement prerequisites;
  Requirement corequisites;
  Requirement strictCorequisites;
  /// Terms of the year, from 1. They become terms once the number of terms is known.

  std::vector<int> undesiredSeasons;
  /// Until the course is resolved, its fields name other courses by their index in this list.
  std::vector<Mention> mentions;
};

struct UnresolvedProgram {
  std::string name;
  int line = 0;
  std::vector<Mention> courses;
  Limits limits;
};

/// A curriculum as some format wrote it: numbers in range, but courses only named.
/// Every reader makes one, and `resolve` does the rest.
struct Unresolved {
  std::string format;
  Curriculum frame;  ///< All but the courses, the programs and the number of terms.
  std::optional<int> terms;
  std::vector<UnresolvedCourse> courses;
  std::vector<UnresolvedProgram> programs;
  std::vector<Mention> additionalCourses;
  /// The plan in a file that this product exported.
  std::optional<std::vector<std::pair<Mention, int>>> plan;
  std::vector<Mention> mentions;  ///< As in a course, for the frame's groups of electives.
  int years = 0;  ///< The last year of a document that places its courses by year alone.
};

}  // namespace firefly
