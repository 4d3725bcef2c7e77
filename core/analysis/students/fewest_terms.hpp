#pragma once

#include <optional>

#include "analysis/explanation/explanation.hpp"
#include "analysis/students/degree.hpp"
#include "analysis/students/remainder.hpp"

namespace firefly::students {

struct FewestTerms {
  Finish finish;  ///< Its term counts from the first that is not done.
  /// The curriculum over that many terms, or over its own terms if no finish was found. A
  /// student's has the courses of their program alone.
  Curriculum curriculum;
  std::optional<Explanation> reason;  ///< Why a term less has no plan, in the degree's terms.
};

class FewestTermsSearch final : public Analysis {
 public:
  /// For a curriculum as it stands, with all its programs and rules.
  explicit FewestTermsSearch(const Scenario& scenario);
  /// For the courses that one student has left.
  FewestTermsSearch(const Degree& degree, const Transcript& transcript);

  void step() override;
  [[nodiscard]] int done() const override { return steps_; }
  [[nodiscard]] int total() const override;
  [[nodiscard]] const FewestTerms& result() const { return result_; }

 private:
  FewestTermsSearch(const EarliestFinish::ScenarioUpTo& upTo, const Curriculum& own, int termsDone,
                    int firstTry);
  void conclude();
  [[nodiscard]] Scenario numberedUpTo(int lastTerm) const;

  EarliestFinish::ScenarioUpTo upTo_;
  int ownTerms_;
  int termsDone_;
  std::optional<std::vector<int>> members_;
  EarliestFinish search_;
  FewestTerms result_;
  int steps_ = 0;
  bool concluded_ = false;
};

}  // namespace firefly::students
