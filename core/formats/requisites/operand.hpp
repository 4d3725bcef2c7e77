#pragma once

#include <string>

#include "formats/requisites/requisite.hpp"
#include "formats/resolve/course_finder.hpp"

namespace firefly {

/// Reads the text between two operators: a course or several, a threshold, a standing, or words
/// that are no rule. `finder` and `report` must outlive it.
class OperandReader {
 public:
  OperandReader(CourseFinder& finder, Report& report) : finder_(finder), report_(report) {}

  void startCell(int line);
  [[nodiscard]] Requisite read(const std::string& text);

 private:
  struct Pieces {
    std::vector<std::string> courses;
    std::string otherWords;  ///< Folded.
  };

  Requisite readCourse(const std::string& name);
  Pieces takeApart(const std::string& text);
  Requisite readAmidWords(const std::string& text);

  CourseFinder& finder_;
  Report& report_;
  int line_ = 0;
  std::string lastSubject_;  ///< For "MATH 101 or 102".
};

}  // namespace firefly
