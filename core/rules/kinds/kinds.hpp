#pragma once

#include <array>

#include "rules/rule.hpp"

namespace firefly {

extern const RuleKind kLimitRule, kMaxMovesRule, kMaxShiftRule, kKeepSeasonsRule, kChosenRule,
    kPinnedRule, kAllowedTermsRule, kAllowedSeasonsRule, kApartFromRule, kCreditsBeforeRule,
    kElectiveGroupRule, kExcludesRule, kRightAfterRule, kSoonAfterRule, kPrerequisiteRule,
    kSomeOfRule, kCorequisiteRule, kStrictCorequisiteRule, kSpanRule;

/// From the easiest to give up to the hardest.
inline constexpr std::array kRuleKinds{
    &kLimitRule,         &kMaxMovesRule,       &kMaxShiftRule,
    &kKeepSeasonsRule,   &kChosenRule,         &kPinnedRule,
    &kAllowedTermsRule,  &kAllowedSeasonsRule, &kApartFromRule,
    &kCreditsBeforeRule, &kElectiveGroupRule,  &kExcludesRule,
    &kRightAfterRule,    &kSoonAfterRule,      &kPrerequisiteRule,
    &kSomeOfRule,        &kCorequisiteRule,    &kStrictCorequisiteRule,
    &kSpanRule};

}  // namespace firefly
