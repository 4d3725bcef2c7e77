#pragma once

#include <string>

#include "rules/rule.hpp"

namespace firefly {

/// A plan as the checks see it. It may be short, and its terms may be anything.
class PlanView : public RuleSource {
 public:
  PlanView(const RuleSource& source, const Plan& plan) : RuleSource(source), plan_(plan) {}

  [[nodiscard]] int first(int course) const {
    return course < plan_.size() ? plan_[course] : kNoTerm;
  }
  /// For a planned course.
  [[nodiscard]] int last(int course) const { return first(course) + at(course).span - 1; }
  [[nodiscard]] bool planned(int course) const {
    return !at(course).completed && first(course) >= 1 && first(course) <= curriculum.terms;
  }
  [[nodiscard]] bool taken(int course) const { return at(course).completed || planned(course); }
  [[nodiscard]] bool endedBefore(int course, int term) const {
    return at(course).completed || (planned(course) && last(course) < term);
  }
  /// Whether `Rule::needed` of the rule's other courses come in time.
  [[nodiscard]] bool meetsNeed(const Rule& rule) const;

  /// "CS101 (term 2)".
  [[nodiscard]] std::string placed(int course) const;
  /// "CS201 (term 2) needs CS101 (term 2) or CS102 (term 3)".
  [[nodiscard]] std::string needText(const Rule& rule) const;

 private:
  const Plan& plan_;
};

}  // namespace firefly
