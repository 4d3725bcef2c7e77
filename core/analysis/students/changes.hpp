#pragma once

#include <functional>
#include <string>
#include <vector>

#include "analysis/students/degree.hpp"

namespace firefly::students {

/// One small change to the rules that a department could make for students who are behind.
struct Change {
  enum class Kind { Seasons, Alongside, Credits };

  Kind kind;
  std::string text;
  /// It can help only after a failure in this term or earlier.
  int lastTermHelped = 0;
  /// Works on the degree's curriculum and on any that has the same courses.
  std::function<void(Curriculum&)> apply;
};

/// Every single change to the rules that `source` has, for the planned courses of `degree`.
[[nodiscard]] std::vector<Change> possibleChanges(const Degree& degree, const Curriculum& source);

}  // namespace firefly::students
