#include <algorithm>
#include <utility>

#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

/// Limits how long after one unit another may come. A separate link keeps the two in order.
class Deadline final : public SideConstraint {
 public:
  /// `deadlines` never fall. They give the later unit's last term, by the earlier one's term.
  Deadline(int earlier, int later, std::vector<int> deadlines)
      : SideConstraint({earlier, later}), deadlines_(std::move(deadlines)) {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    return std::max(assignment[units()[1]] - deadlines_[assignment[units()[0]]], 0);
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    Window& earlier = windows[units()[0]];
    Window& later = windows[units()[1]];
    while (earlier.earliest <= earlier.latest && deadlines_[earlier.earliest] < later.earliest) {
      ++earlier.earliest;
    }
    if (earlier.earliest > earlier.latest) return false;
    later.latest = std::min(later.latest, deadlines_[earlier.latest]);
    return later.earliest <= later.latest;
  }

  [[nodiscard]] bool allowsEarlier(int unit) const override { return unit == units()[1]; }
  [[nodiscard]] bool allowsLater(int unit) const override { return unit == units()[0]; }

 private:
  std::vector<int> deadlines_;
};

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (const std::optional<int> other = source.at(course).soonAfter) {
    rules.push_back({&kSoonAfterRule, course, {{*other}}, 1});
  }
}

std::string wait(const Rule& rule, const RuleSource& source) {
  const int idle = source.at(rule.course).maxIdleTerms;
  return ", with " + (idle == 0 ? "no full term" : "at most " + counted(idle, "full term")) +
         " between them";
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int other = rule.others[0].course;
  if (plan.at(other).completed) return "";
  int idle = 0;
  for (int term = 1; term < plan.first(rule.course) && plan.planned(other); ++term) {
    if (term > plan.last(other) && !plan.curriculum.isLight(term)) ++idle;
  }
  if (plan.meetsNeed(rule) && idle <= plan.at(rule.course).maxIdleTerms) return "";
  return plan.placed(rule.course) + " must follow " + plan.placed(other) + wait(rule, plan);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " follows " + otherLabels(source, rule) + wait(rule, source);
}

void compile(const Rule& rule, Compiler& compiler) {
  const int other = rule.others[0].course;
  if (compiler.at(other).completed) return;
  const int earlier = compiler.lastUnitOf(other);
  const int later = compiler.unitOf(rule.course);
  if (earlier == later) return compiler.contradict();
  const int terms = compiler.curriculum.terms;
  std::vector<int> deadlines;
  for (int end = 0; end < terms; ++end) {
    int deadline = end;
    for (int spare = compiler.at(rule.course).maxIdleTerms; spare >= 0 && deadline + 1 < terms;) {
      ++deadline;
      if (!compiler.curriculum.isLight(deadline + 1)) --spare;
    }
    deadlines.push_back(deadline);
  }
  compiler.add(std::make_shared<Deadline>(earlier, later, std::move(deadlines)));
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].soonAfter.reset();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const std::string course = labelOf(source, rule);
  const std::string other = otherLabels(source, rule);
  const auto longer = [&](std::int64_t steps) {
    const int idle = source.at(rule.course).maxIdleTerms + static_cast<int>(steps);
    return Change{"allow " + counted(idle, "full term") + " between " + other + " and " + course,
                  [course = rule.course, idle](Curriculum& curriculum, Goal& /*goal*/) {
                    curriculum.courses[course].maxIdleTerms = idle;
                  }};
  };
  const int most = source.curriculum.terms - 2 - source.at(rule.course).maxIdleTerms;
  if (most > 0 && easer.attemptFewest(most, longer)) return;
  easer.attemptLift("drop the rule that " + course + " follows " + other);
}

}  // namespace

const RuleKind kSoonAfterRule{.name = "soon-after",
                              .list = list,
                              .check = check,
                              .state = state,
                              .compile = compile,
                              .remove = remove,
                              .ease = ease};

}  // namespace firefly
