#pragma once

#include <string>
#include <vector>

#include "analysis/students/changes.hpp"
#include "analysis/students/failure.hpp"

namespace firefly::students {

/// A change, and the delay that it was found to remove.
struct Improvement {
  Change change;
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
  [[nodiscard]] Improvement tryOut(const Change& change) const;

  RiskAnalysis before_;
  std::vector<Change> changes_;
  int tried_ = 0;
  std::vector<Improvement> best_;
};

}  // namespace firefly::students
