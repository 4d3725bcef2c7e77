#include <algorithm>
#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const int other : source.at(course).apartFrom) {
    rules.push_back({&kApartFromRule, course, {{other}}});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int other = rule.others[0].course;
  const bool apart = !plan.planned(other) || plan.last(other) < plan.first(rule.course) ||
                     plan.last(rule.course) < plan.first(other);
  return apart ? "" : plan.placed(rule.course) + " may not share a term with " + plan.placed(other);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " and " + otherLabels(source, rule) + " may not share a term";
}

/// Two runs of terms, each from a unit on, do not overlap.
class NoOverlap final : public SideConstraint {
 public:
  NoOverlap(int unit, int span, int other, int otherSpan)
      : SideConstraint({unit, other}), spans_{span, otherSpan} {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    const int lead = assignment[units()[1]] - assignment[units()[0]];
    return std::max(0, std::min(spans_[0] - lead, spans_[1] + lead));
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    for (const int side : {0, 1}) {
      Window& own = windows[units()[side]];
      Window& other = windows[units()[1 - side]];
      if (own.earliest + spans_[side] <= other.latest) continue;
      // It cannot come first, so the other does.
      own.earliest = std::max(own.earliest, other.earliest + spans_[1 - side]);
      other.latest = std::min(other.latest, own.latest - spans_[1 - side]);
      return own.earliest <= own.latest;
    }
    return true;
  }

 private:
  std::array<int, 2> spans_;
};

void compile(const Rule& rule, Compiler& compiler) {
  const int other = rule.others[0].course;
  if (compiler.at(other).completed) return;
  if (compiler.unitOf(other) == compiler.unitOf(rule.course)) return compiler.contradict();
  compiler.add(std::make_shared<NoOverlap>(compiler.unitOf(rule.course),
                                           compiler.at(rule.course).span, compiler.unitOf(other),
                                           compiler.at(other).span));
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].apartFrom, rule.others[0].course);
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptLift("let " + labelOf(source, rule) + " and " + otherLabels(source, rule) +
                    " share a term");
}

}  // namespace

const RuleKind kApartFromRule{.name = "apart-from",
                              .mutual = true,
                              .list = list,
                              .check = check,
                              .state = state,
                              .compile = compile,
                              .remove = remove,
                              .ease = ease};

}  // namespace firefly
