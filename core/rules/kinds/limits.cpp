#include "rules/kinds/limits.hpp"
#include <algorithm>
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

// `Problem` has capacities of its own for these rules.

void list(const RuleSource& source, std::vector<Rule>& rules) {
  const Curriculum& curriculum = source.curriculum;
  for (int key = 0; key < kLimitKeys.size(); ++key) {
    const auto add = [&](const Limits& limits, int program, int term) {
      if (kLimitKeys[key].boundIn(limits))
        rules.push_back({&kLimitRule, -1, {}, 0, key, program, term});
    };
    add(curriculum.limits, -1, kNoTerm);
    for (int program = 0; program < curriculum.programs.size(); ++program) {
      add(curriculum.programs[program].limits, program, kNoTerm);
    }
    for (const TermLimits& single : curriculum.termLimits) add(single.limits, -1, single.term);
  }
}

void checkProgram(const PlanView& plan, const Program& program, int index, int multiple,
                  std::vector<Violation>& found) {
  const Curriculum& curriculum = plan.curriculum;
  // Both are in thousandths times `multiple`, which keeps the parts of a span exact.
  std::vector<Milli> credits(curriculum.terms + 1);
  std::vector<Milli> courses(curriculum.terms + 1);
  for (const int course : program.courses) {
    if (!plan.planned(course)) continue;
    for (int term = plan.first(course); term <= std::min(plan.last(course), curriculum.terms);
         ++term) {
      credits[term] += plan.at(course).credits * multiple / plan.at(course).span;
      courses[term] += kOne * multiple;
    }
  }
  for (int term = 1; term <= curriculum.terms; ++term) {
    const Limits limits = curriculum.limitsFor(program, term);
    for (const LimitKey& key : kLimitKeys) {
      const std::optional<Milli> bound = key.boundIn(limits);
      const Milli amount = (key.countsCredits ? credits : courses)[term];
      if (!bound || (key.isMaximum ? amount <= *bound * multiple : amount >= *bound * multiple))
        continue;
      const Milli shown = (amount + (key.isMaximum ? multiple - 1 : 0)) / multiple;
      const std::string owner = curriculum.programs.size() > 1 ? " of " + program.name : "";
      found.push_back({key.name,
                       "Term " + std::to_string(termNumber(curriculum, term)) + owner + " has " +
                           countedExactly(shown, key.noun()) +
                           (key.isMaximum ? ", above the maximum of " : ", below the minimum of ") +
                           formatDecimal(*bound) + ".",
                       {},
                       term,
                       index});
    }
  }
}

void check(const PlanView& plan, std::vector<Violation>& found) {
  const std::vector<Program> programs = plan.curriculum.effectivePrograms();
  const int multiple = plan.curriculum.spanMultiple();
  for (int program = 0; program < programs.size(); ++program) {
    checkProgram(plan, programs[program], program, multiple, found);
  }
}

/// The set of limits that holds a rule. If a term has several, the last one that has the key wins.
template <typename AnyCurriculum>
auto& homeOf(const Rule& rule, AnyCurriculum& curriculum) {
  if (rule.program >= 0) return curriculum.programs[rule.program].limits;
  auto* home = &curriculum.limits;
  for (auto& single : curriculum.termLimits) {
    if (single.term == rule.term && kLimitKeys[rule.which].boundIn(single.limits))
      home = &single.limits;
  }
  return *home;
}

Milli boundOf(const Rule& rule, const Curriculum& curriculum) {
  return *kLimitKeys[rule.which].boundIn(homeOf(rule, curriculum));
}

/// "18 credits in each term", "2 courses in term 6".
std::string boundText(const Rule& rule, const Curriculum& curriculum, Milli bound) {
  return countedExactly(bound, kLimitKeys[rule.which].noun()) + " in " +
         (rule.term == kNoTerm ? "each term" : termText(termNumber(curriculum, rule.term))) +
         (rule.program < 0 ? "" : " of " + abridged(curriculum.programs[rule.program].name));
}

std::string state(const Rule& rule, const RuleSource& source) {
  return (kLimitKeys[rule.which].isMaximum ? "At most " : "At least ") +
         boundText(rule, source.curriculum, boundOf(rule, source.curriculum));
}

/// Sets the loosest bound instead of clearing it, or a general limit would apply in its place.
void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  const LimitKey& key = kLimitKeys[rule.which];
  key.setBound(homeOf(rule, curriculum), key.loosest());
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const LimitKey& key = kLimitKeys[rule.which];
  const Milli step = key.countsCredits ? creditStep(source.curriculum) : kOne;
  const Milli bound = boundOf(rule, source.curriculum);
  const Milli given = (key.isMaximum ? bound : bound + step - 1) / step;
  const Milli most = key.isMaximum ? key.loosest() / step - 1 - given : given;
  easer.attemptFewest(most, [&](std::int64_t steps) {
    const Milli eased = (key.isMaximum ? given + steps : given - steps) * step;
    return Change{(key.isMaximum ? "allow up to " : "allow as few as ") +
                      boundText(rule, source.curriculum, eased),
                  [rule, eased](Curriculum& curriculum, Goal& /*goal*/) {
                    kLimitKeys[rule.which].setBound(homeOf(rule, curriculum), eased);
                  }};
  });
}

/// The rule that sets one key in a term: the term's own, else the program's, else the general one.
std::optional<Rule> ruleInForce(const Curriculum& curriculum, int key, int program, int term) {
  const auto isIn = [&](const Limits& limits) { return kLimitKeys[key].boundIn(limits); };
  for (const TermLimits& single : curriculum.termLimits) {
    if (single.term == term && isIn(single.limits))
      return Rule{&kLimitRule, -1, {}, 0, key, -1, term};
  }
  if (program < curriculum.programs.size() && isIn(curriculum.programs[program].limits))
    return Rule{&kLimitRule, -1, {}, 0, key, program};
  if (isIn(curriculum.limits)) return Rule{&kLimitRule, -1, {}, 0, key};
  return std::nullopt;
}

std::optional<CrossedLimits> crossedIn(const Curriculum& curriculum, int program, int term) {
  // Each maximum is followed by its minimum.
  for (int key = 0; key < kLimitKeys.size(); key += 2) {
    const std::optional<Rule> most = ruleInForce(curriculum, key, program, term);
    const std::optional<Rule> least = ruleInForce(curriculum, key + 1, program, term);
    if (!most || !least || boundOf(*least, curriculum) <= boundOf(*most, curriculum)) continue;
    const auto words = [&](const Rule& rule) {
      return boundText(rule, curriculum, boundOf(rule, curriculum));
    };
    return CrossedLimits{{*most, *least},
                         "The minimum of " + words(*least) + " is above the maximum of " +
                             words(*most) + ". Lower the minimum, or raise the maximum."};
  }
  return std::nullopt;
}

}  // namespace

std::optional<CrossedLimits> findCrossedLimits(const Curriculum& curriculum) {
  for (int program = 0; program < std::max<std::size_t>(curriculum.programs.size(), 1); ++program) {
    for (int term = 1; term <= curriculum.terms; ++term) {
      if (auto crossed = crossedIn(curriculum, program, term)) return crossed;
    }
  }
  return std::nullopt;
}

std::optional<Milli> LimitKey::boundIn(const Limits& limits) const {
  if (countsCredits) return isMaximum ? limits.maxCredits : limits.minCredits;
  const std::optional<int> courses = isMaximum ? limits.maxCourses : limits.minCourses;
  return courses ? std::optional<Milli>(*courses * kOne) : std::nullopt;
}

void LimitKey::setBound(Limits& limits, Milli bound) const {
  if (countsCredits) {
    (isMaximum ? limits.maxCredits : limits.minCredits) = bound;
  } else {
    (isMaximum ? limits.maxCourses : limits.minCourses) = static_cast<int>(bound / kOne);
  }
}

const RuleKind kLimitRule{.name = "limit",
                          .listForPlan = list,
                          .checkPlan = check,
                          .state = state,
                          .remove = remove,
                          .ease = ease};

}  // namespace firefly
