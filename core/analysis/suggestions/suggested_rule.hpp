#pragma once

#include <string>

#include "model/curriculum.hpp"

namespace firefly {

/// A rule that a file leaves out because everyone knows it.
struct SuggestedRule {
  enum class Kind { FinalCourse, FirstYear, Sequence, Lab };

  Kind kind;
  int course;
  int other = -1;  ///< The part before it, or its lecture.
  int term = 0;    ///< The earliest term of a final course, or the latest of a first-year one.

  /// It names courses by their ids, so it outlasts edits to the curriculum.
  [[nodiscard]] std::string id(const Curriculum& curriculum) const;
  [[nodiscard]] const char* kindName() const;
  [[nodiscard]] std::string text(const Curriculum& curriculum) const;
  /// As an ordinary rule. False, with nothing changed, if it would leave the course no term or
  /// a waiver would lift it.
  bool addTo(Curriculum& curriculum) const;
};

}  // namespace firefly
