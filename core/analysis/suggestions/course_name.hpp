#pragma once

#include <string>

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

}  // namespace firefly
