#pragma once

#include <string>
#include <vector>

#include "analysis/suggestions/suggested_rule.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// What a course's code and title say about it. All but the title is folded.
struct CourseName {
  std::string subject;  ///< "phys" of "PHYS 2BL". Empty where the course has no such code.
  std::string number;   ///< "2"
  std::string suffix;   ///< "b", without the L that marks a lab.
  std::string title;    ///< The name, without a code that opens it.
  /// The title up to its numeral, without words for a lab: "physics" of "Physics Lab II: Waves".
  std::string stem;
  int part = 0;  ///< That numeral, or a closing letter as its place in the alphabet. 0 for none.
  bool isLab = false;
  bool partIsDigit = false;
  bool isPlaceholder = false;  ///< By its title.

  /// The year that a number of three digits or more stands for, and otherwise 0.
  [[nodiscard]] int level() const { return number.size() >= 3 ? number.front() - '0' : 0; }
};

[[nodiscard]] CourseName parseCourseName(const Course& course);

/// I comes before II, A before B, a lab stays with its lecture and a seminar with its placement,
/// where the current plan has them so and the file's own requisites leave it open.
[[nodiscard]] std::vector<SuggestedRule> suggestPairs(const Curriculum& curriculum,
                                                      const std::vector<CourseName>& names);

/// The rules that keep the shape of the current plan: what is taken every term, the steps of a
/// sequence, the first year, and how far a course may go. `pairs` are the rules of `suggestPairs`.
[[nodiscard]] std::vector<SuggestedRule> suggestStaying(const Curriculum& curriculum,
                                                        const std::vector<CourseName>& names,
                                                        const std::vector<SuggestedRule>& pairs);

/// Final courses stay late and first-year seminars early, where the current plan has them so.
[[nodiscard]] std::vector<SuggestedRule> suggestTiming(const Curriculum& curriculum,
                                                       const std::vector<CourseName>& names);

/// A light term, or one that looks like a summer, keeps its named courses. With no maximum of its
/// own, it holds no more than it does today.
[[nodiscard]] std::vector<SuggestedRule> suggestLightTerms(const Curriculum& curriculum);

}  // namespace firefly
