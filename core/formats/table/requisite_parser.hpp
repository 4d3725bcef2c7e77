#pragma once

#include <string>
#include <vector>

#include "formats/resolve/course_finder.hpp"
#include "formats/table/requisite_tokens.hpp"

namespace firefly {

/// Reads cells such as "CS101; MA101", "A and (B or C)" and "A + B ou C". `courses` and `report`
/// must outlive it.
class RequisiteParser {
 public:
  RequisiteParser(const std::vector<UnresolvedCourse>& courses, Report& report);

  [[nodiscard]] Requirement parse(const std::string& cell, int line);
  [[nodiscard]] CourseFinder& finder() { return finder_; }

 private:
  Requirement parseLevel(int level);
  Requirement parseOperand();
  Requirement parseText(const std::string& text);
  void tidyOperators();
  void noticePrecedence();
  void noticeAmbiguousMarks();

  CourseFinder finder_;
  Phrases phrases_;
  Report& report_;

  std::size_t tokensRead_ = 0;

  // Of the cell being read.
  std::string cell_;
  int line_ = 0;
  std::vector<RequisiteToken> tokens_;
  std::size_t next_ = 0;
  std::string lastPrefix_;
};

}  // namespace firefly
