#pragma once

#include <array>
#include <string_view>

#include "formats/table/table.hpp"

namespace firefly {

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

}  // namespace firefly
