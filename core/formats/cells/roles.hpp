#pragma once

// What a column can hold, and what its heading says of that.

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/grid.hpp"
#include "model/fields.hpp"

namespace firefly {

enum class Role {
  Ignore,
  Id,
  Code,
  Name,
  Credits,
  Difficulty,
  Prerequisites,
  Corequisites,
  StrictCorequisites,
  RequiredBy,  ///< The reverse of prerequisites.
  Term,
  Year,
  AllowedTerms,
  UndesiredTerms,
  PinnedTerm,
  Completed,
  Program,
  Prefix,
  Number,
  TermMark,  ///< One column a term or a season, with a mark in the rows that it holds for.
  Track,
  ElectiveGroup,
  Take,
  // Only this product's exports have these three, and users cannot choose them.
  Key,         ///< The numbers that stand in for ids in a degree plan.
  Settings,    ///< Curriculum JSON for all that belongs to no one course.
  Remark,      ///< Written for people, and never read back.
  FirstField,  ///< This and the values after it stand for the fields of model/fields.hpp.
};

/// The role of a column that holds a field, by its key in JSON.
[[nodiscard]] Role roleOfField(std::string_view key);
/// Null for a role that has a name of its own above.
[[nodiscard]] const Field* fieldOf(Role role);

[[nodiscard]] const std::vector<Role>& choosableRoles();
[[nodiscard]] std::string_view roleName(Role role);
[[nodiscard]] std::optional<Role> roleNamed(std::string_view name);

[[nodiscard]] constexpr bool namesCourses(Role role) {
  return role >= Role::Prerequisites && role <= Role::RequiredBy;
}

/// Whether several columns may have the role, and add up.
[[nodiscard]] constexpr bool addsUp(Role role) {
  return namesCourses(role) || role == Role::Remark || role == Role::TermMark;
}

/// What a heading says about its column, in any language.
struct HeadingGuess {
  enum Strength { None, Weak, Likely, Sure };

  Role role = Role::Ignore;
  Strength strength = None;  ///< With `Role::Ignore`, `Sure` marks a column never to be guessed at.
};

[[nodiscard]] HeadingGuess guessFromHeading(std::string_view heading);

struct OwnHeading {
  std::string_view text;
  Role role;
};

/// The headings that exports write. In a file with a settings column, only these have a role.
namespace heading {
inline constexpr OwnHeading kId{"ID", Role::Id};
inline constexpr OwnHeading kCode{"Code", Role::Code};
inline constexpr OwnHeading kName{"Name", Role::Name};
inline constexpr OwnHeading kCredits{"Credits", Role::Credits};
inline constexpr OwnHeading kTerm{"Term", Role::Term};
inline constexpr OwnHeading kPrerequisites{"Prerequisites", Role::Prerequisites};
inline constexpr OwnHeading kCorequisites{"Corequisites", Role::Corequisites};
inline constexpr OwnHeading kStrict{"Strict-Corequisites", Role::StrictCorequisites};
inline constexpr OwnHeading kDifficulty{"Difficulty", Role::Difficulty};
inline constexpr OwnHeading kAllowed{"Allowed Terms", Role::AllowedTerms};
inline constexpr OwnHeading kUndesired{"Undesired Terms", Role::UndesiredTerms};
inline constexpr OwnHeading kPinned{"Pinned Term", Role::PinnedTerm};
inline constexpr OwnHeading kCompleted{"Completed", Role::Completed};
inline constexpr OwnHeading kPrograms{"Program", Role::Program};
inline constexpr OwnHeading kMovedFrom{"Moved From", Role::Remark};
inline constexpr OwnHeading kBrokenRules{"Broken Rules", Role::Remark};
inline constexpr OwnHeading kSettings{"Planner Settings", Role::Settings};

inline constexpr OwnHeading kCourseId{"Course ID", Role::Id};
inline constexpr OwnHeading kCourseName{"Course Name", Role::Name};
inline constexpr OwnHeading kPrefix{"Prefix", Role::Prefix};
inline constexpr OwnHeading kNumber{"Number", Role::Number};
inline constexpr OwnHeading kCreditHours{"Credit Hours", Role::Credits};
inline constexpr OwnHeading kPlannerId{"Planner ID", Role::Id};
inline constexpr OwnHeading kEitherOrBefore{"Either-or Prerequisites", Role::Prerequisites};
inline constexpr OwnHeading kEitherOrWith{"Either-or Corequisites", Role::Corequisites};
inline constexpr OwnHeading kWaived{"Waived Rules", Role::Remark};
inline constexpr OwnHeading kPlannerTerm{"Planner Term", Role::Term};
inline constexpr OwnHeading kGroup{"Elective Group", Role::ElectiveGroup};
inline constexpr OwnHeading kTake{"Take", Role::Take};

inline constexpr std::array kAll{
    kId,           kCode,     kName,        kCredits,     kTerm,      kPrerequisites,
    kCorequisites, kStrict,   kDifficulty,  kAllowed,     kUndesired, kPinned,
    kCompleted,    kPrograms, kMovedFrom,   kBrokenRules, kSettings,  kCourseId,
    kCourseName,   kPrefix,   kNumber,      kCreditHours, kPlannerId, kEitherOrBefore,
    kEitherOrWith, kWaived,   kPlannerTerm, kGroup,       kTake};
}  // namespace heading

/// The name of the degree plan in an export whose source named none.
inline constexpr std::string_view kOwnPlanName = "Balanced with Firefly Planner";

/// The role of a heading that exports write, or `Role::Ignore`.
[[nodiscard]] Role roleOfOwnHeading(std::string_view heading);

/// The heading under which an export holds a source's extra column, so that it gets no role.
[[nodiscard]] std::string escapeExtraHeading(const std::string& heading);
[[nodiscard]] std::string unescapeExtraHeading(const std::string& heading);

}  // namespace firefly
