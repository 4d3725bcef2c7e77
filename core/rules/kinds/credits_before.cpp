#include <algorithm>
#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (source.at(course).creditsBefore > 0) rules.push_back({&kCreditsBeforeRule, course});
}

/// A student takes one program, so the threshold must be met within each that has the course.
/// Completed courses that are in no program count in all of them.
std::vector<Program> poolsOf(const Curriculum& curriculum, int course) {
  std::vector<Program> pools;
  std::vector<bool> listed(curriculum.courses.size());
  for (const Program& program : curriculum.programs) {
    for (const int member : program.courses) {
      listed[member] = true;
      if (member == course) pools.push_back(program);
    }
  }
  const bool inNone = pools.empty();
  if (inNone) pools.emplace_back();
  for (int other = 0; other < listed.size(); ++other) {
    if (!inNone && (listed[other] || !curriculum.courses[other].completed)) continue;
    for (Program& pool : pools) pool.courses.push_back(other);
  }
  return pools;
}

std::string need(const Rule& rule, const RuleSource& source) {
  return " needs " + countedExactly(source.at(rule.course).creditsBefore, "credit") + " before it";
}

std::string check(const Rule& rule, const PlanView& plan) {
  for (const Program& pool : poolsOf(plan.curriculum, rule.course)) {
    Milli credits = 0;
    for (const int other : pool.courses) {
      if (plan.endedBefore(other, plan.first(rule.course))) credits += plan.at(other).credits;
    }
    if (credits >= plan.at(rule.course).creditsBefore) continue;
    const bool named = plan.curriculum.programs.size() > 1 && !pool.name.empty();
    return plan.placed(rule.course) + need(rule, plan) + ", but has " + formatDecimal(credits) +
           (named ? " in " + pool.name : "");
  }
  return "";
}

std::string state(const Rule& rule, const RuleSource& source) {
  for (const Program& pool : poolsOf(source.curriculum, rule.course)) {
    Milli most = 0;
    for (const int other : pool.courses)
      most += other == rule.course ? 0 : source.at(other).credits;
    if (most >= source.at(rule.course).creditsBefore) continue;
    return labelOf(source, rule) + need(rule, source) + ", but all other courses" +
           (source.curriculum.programs.size() > 1 && !pool.name.empty()
                ? " of " + abridged(pool.name)
                : "") +
           " hold only " + formatDecimal(most);
  }
  return labelOf(source, rule) + need(rule, source);
}

enum class Precedence : std::uint8_t { Open, NotLater, Earlier, NotEarlier };

/// How the links alone order each unit relative to this one. Units are in topological order.
std::vector<Precedence> orderAround(const Problem& problem, int unit) {
  std::vector<Precedence> order(problem.size(), Precedence::Open);
  order[unit] = Precedence::NotLater;
  for (int at = unit; at >= 0; --at) {
    if (order[at] == Precedence::Open) continue;
    for (const Link& need : problem.units[at].needs) {
      order[need.unit] = need.gap > 0 ? Precedence::Earlier : std::max(order[need.unit], order[at]);
    }
  }
  order[unit] = Precedence::NotEarlier;
  for (int at = unit; at < problem.size(); ++at) {
    if (order[at] != Precedence::NotEarlier) continue;
    for (const Link& next : problem.units[at].unlocks) order[next.unit] = Precedence::NotEarlier;
  }
  return order;
}

/// Whether the terms before it have room for the credits that are not completed.
bool allows(const Rule& rule, const RuleSource& source, int term) {
  const Curriculum& curriculum = source.curriculum;
  for (const Program& pool : poolsOf(curriculum, rule.course)) {
    Milli toEarn = source.at(rule.course).creditsBefore;
    for (const int other : pool.courses) {
      if (source.at(other).completed) toEarn -= source.at(other).credits;
    }
    const bool limited = curriculum.programs.empty() || !pool.name.empty();
    for (int before = 1; before < term && toEarn > 0; ++before) {
      toEarn -= limited ? curriculum.limitsFor(pool, before).maxCredits.value_or(toEarn) : toEarn;
    }
    if (toEarn > 0) return false;
  }
  return true;
}

void compile(const Rule& rule, Compiler& compiler) {
  const int unit = compiler.unitOf(rule.course);
  const std::vector<Precedence> order = orderAround(compiler.problem(), unit);
  for (const Program& pool : poolsOf(compiler.curriculum, rule.course)) {
    Milli needed = compiler.at(rule.course).creditsBefore;
    std::vector<Contribution> open;
    for (const int other : pool.courses) {
      const Course& course = compiler.at(other);
      const Precedence place =
          course.completed ? Precedence::Earlier : order[compiler.lastUnitOf(other)];
      if (place == Precedence::Earlier) {
        needed -= course.credits;
      } else if (place != Precedence::NotEarlier) {
        open.push_back({compiler.lastUnitOf(other), 1, course.credits});
      }
    }
    compiler.requireEnough(unit, std::move(open), needed);
  }
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].creditsBefore = 0;
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const Milli given = source.at(rule.course).creditsBefore;
  const Milli whole = (given + kOne - 1) / kOne;
  const auto lower = [&](std::int64_t steps) {
    const Milli credits = (whole - steps) * kOne;
    return Change{
        "let " + labelOf(source, rule) + " start after " + countedExactly(credits, "credit"),
        [course = rule.course, credits](Curriculum& curriculum, Goal& /*goal*/) {
          curriculum.courses[course].creditsBefore = credits;
        }};
  };
  if (easer.attemptFewest(whole - 1, lower)) return;
  easer.attemptLift("drop the credit threshold of " + labelOf(source, rule));
}

}  // namespace

const RuleKind kCreditsBeforeRule{.name = "credits-before",
                                  .list = list,
                                  .check = check,
                                  .state = state,
                                  .allows = allows,
                                  .compile = compile,
                                  .remove = remove,
                                  .ease = ease};

}  // namespace firefly
