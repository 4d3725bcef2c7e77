#pragma once

#include <string>
#include <vector>

#include "formats/requisites/operand.hpp"
#include "formats/requisites/tokens.hpp"

namespace firefly {

/// Reads cells such as "CS101; MA101", "A and (B or C)" and "two of A, B, C, and 60 credits".
/// `courses` and `report` must outlive it.
class RequisiteParser {
 public:
  RequisiteParser(const std::vector<UnresolvedCourse>& courses, Report& report);

  /// Decides for a whole file what "A/B" means, from its cells and their lines, or asks.
  void settleSlash(const std::vector<std::pair<std::string_view, int>>& cells);
  [[nodiscard]] Requisite parse(const std::string& cell, int line);
  [[nodiscard]] CourseFinder& finder() { return finder_; }

 private:
  bool balanceBrackets();
  void tidyOperators();
  void noticeDoubts();
  Requisite parseLevel(int level);
  Requisite parseOperand();

  CourseFinder finder_;
  Phrases phrases_;
  Report& report_;
  OperandReader operands_;
  bool slashMeansAll_ = false;
  std::size_t tokensRead_ = 0;

  // Of the cell being read.
  std::string cell_;
  int line_ = 0;
  std::vector<RequisiteToken> tokens_;
  std::size_t next_ = 0;
};

}  // namespace firefly
