#pragma once

#include <functional>
#include <optional>

#include "analysis/trials.hpp"

namespace firefly::students {

struct Finish {
  std::optional<int> term;  ///< Absent if no plan was found.
  bool proved = true;       ///< No plan ends earlier; or, without a term, none ends at all.
};

/// Tries one last term after another, until one has a plan. Minimums can rule out a longer plan
/// where a shorter one exists, so a bisection would not do.
class EarliestFinish {
 public:
  using ScenarioUpTo = std::function<Scenario(int lastTerm)>;

  /// `whole` is the curriculum that the scenarios are made from.
  EarliestFinish(ScenarioUpTo upTo, const Curriculum& whole, int firstTry, Trials trials);

  void step();
  [[nodiscard]] bool finished() const { return finished_; }
  [[nodiscard]] int nextTry() const { return term_; }
  [[nodiscard]] const Finish& result() const { return finish_; }

 private:
  [[nodiscard]] bool isHopeless();

  ScenarioUpTo upTo_;
  int term_;
  int lastTry_;
  int usualEnd_;  ///< Before going past it, it asks whether any number of terms would do.
  Trials trials_;
  Finish finish_;
  bool finished_ = false;
};

}  // namespace firefly::students
