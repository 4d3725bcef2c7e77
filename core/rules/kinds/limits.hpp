#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "model/problem.hpp"
#include "rules/rule.hpp"

namespace firefly {

/// One of the four keys of `Limits`. Its bounds are in thousandths, also where it counts courses.
struct LimitKey {
  const char* name;  ///< In violations.
  bool isMaximum;
  bool countsCredits;

  [[nodiscard]] std::optional<Milli> boundIn(const Limits& limits) const;
  void setBound(Limits& limits, Milli bound) const;
  /// A bound that every plan keeps.
  [[nodiscard]] Milli loosest() const { return isMaximum ? kUnlimited * kOne : 0; }
  [[nodiscard]] const char* noun() const { return countsCredits ? "credit" : "course"; }
};

/// `Rule::which` of a limit is an index into this.
inline constexpr std::array<LimitKey, 4> kLimitKeys{{{"max-credits", true, true},
                                                     {"min-credits", false, true},
                                                     {"max-courses", true, false},
                                                     {"min-courses", false, false}}};

/// A minimum that lies above the maximum of the same term.
struct CrossedLimits {
  std::vector<Rule> rules;  ///< The maximum and the minimum.
  std::string text;         ///< The cause and the remedy.
};

[[nodiscard]] std::optional<CrossedLimits> findCrossedLimits(const Curriculum& curriculum);

}  // namespace firefly
