#pragma once

#include <functional>
#include <string>
#include <vector>

#include "analysis/students/degree.hpp"
#include "analysis/students/failure.hpp"

namespace firefly::students {

/// One small change to the rules that a department could make for students who are behind.
struct RuleChange {
  enum class Kind { Seasons, Alongside, Credits };

  Kind kind;
  std::string text;
  /// It can help only after a failure in this term or earlier.
  int lastTermHelped = 0;
  /// Works on the degree's curriculum and on any that has the same courses.
  std::function<void(Curriculum&)> apply;
};

/// A change, and the delay that it was found to remove.
struct Improvement {
  RuleChange change;
  int termsSaved = 0;        ///< Summed over `courses`.
  std::vector<int> courses;  ///< Those whose failure then costs less.
};

/// Finds each course's risk, and then tries one change a step on those that have a delay.
class ImprovementSearch final : public Analysis {
 public:
  /// Only rules that `source` has are changed: the degree's own, or some of them.
  ImprovementSearch(const Degree& degree, const Curriculum& source);

  void step() override;
  [[nodiscard]] int done() const override { return before_.done() + tried_; }
  [[nodiscard]] int total() const override {
    return before_.total() + static_cast<int>(changes_.size());
  }
  /// The few that remove most delay, best first, with no more than one that adds credits.
  [[nodiscard]] const std::vector<Improvement>& best() const { return best_; }

 private:
  [[nodiscard]] Improvement tryOut(const RuleChange& change) const;

  RiskAnalysis before_;
  std::vector<RuleChange> changes_;
  int tried_ = 0;
  std::vector<Improvement> best_;
};

}  // namespace firefly::students
