#include "analysis/explanation/explanation.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/chains.hpp"
#include "analysis/explanation/counting.hpp"
#include "model/measures.hpp"
#include "model/size_limits.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/kinds/limits.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr int kMostStatements = 12;

/// A plain prerequisite.
struct PrerequisiteLink {
  int earlier;
  int later;
};

/// Takes out of `links` a chain that cannot be made longer at either end.
std::vector<int> takeChain(std::vector<PrerequisiteLink>& links) {
  std::vector<int> chain{links.front().earlier, links.front().later};
  links.erase(links.begin());
  for (auto link = links.begin(); link != links.end();) {
    if (link->later == chain.front()) {
      chain.insert(chain.begin(), link->earlier);
    } else if (link->earlier == chain.back()) {
      chain.push_back(link->later);
    } else {
      ++link;
      continue;
    }
    links.erase(link);
    link = links.begin();
  }
  return chain;
}

Statement stateChain(const Curriculum& curriculum, const std::vector<int>& chain) {
  std::vector<std::string> labels;
  labels.reserve(chain.size());
  for (const int course : chain) labels.push_back(labelOf(curriculum, course));
  return {join(labels, ", ") + ": each needs the one before it.", chain};
}

/// Takes out of `links` the others that share an end with `link`, and states them as one.
Statement takeFan(const Curriculum& curriculum, const std::vector<int>& link,
                  std::vector<PrerequisiteLink>& links) {
  std::vector<int> earlier{link[0]};
  std::vector<int> later{link[1]};
  std::erase_if(links, [&](const PrerequisiteLink& other) {
    if (other.earlier == link[0]) later.push_back(other.later);
    return other.earlier == link[0];
  });
  if (later.size() == 1) {
    std::erase_if(links, [&](const PrerequisiteLink& other) {
      if (other.later == link[1]) earlier.push_back(other.earlier);
      return other.later == link[1];
    });
  }
  Statement statement{labelsOf(curriculum, later) + (later.size() == 1 ? " needs " : " need ") +
                          labelsOf(curriculum, earlier) + " in an earlier term.",
                      earlier};
  statement.courses.insert(statement.courses.end(), later.begin(), later.end());
  return statement;
}

/// Adds the rules that cannot be lifted, such as a span, of the courses that `rules` name.
std::vector<Rule> withFixedRules(const Scenario& scenario, std::vector<Rule> rules) {
  std::vector<bool> named(scenario.curriculum.courses.size());
  for (const Rule& rule : rules) {
    if (rule.course >= 0) named[rule.course] = true;
    for (const Option& option : rule.others) named[option.course] = true;
  }
  for (const Rule& rule : allRules(scenario.curriculum, scenario.goal)) {
    if (rule.kind->remove == nullptr && named[rule.course]) rules.push_back(rule);
  }
  return rules;
}

/// Prerequisites that follow each other are joined into chains.
std::vector<Statement> stateRules(const Scenario& scenario, const std::vector<Rule>& rules) {
  std::vector<Statement> statements;
  std::vector<PrerequisiteLink> links;
  std::size_t unstated = 0;
  for (const Rule& rule : withFixedRules(scenario, rules)) {
    if (rule.kind == &kPrerequisiteRule && rule.others.size() == 1) {
      links.push_back({rule.others[0].course, rule.course});
    } else if (statements.size() == kMostStatements) {
      ++unstated;
    } else {
      const std::string text = rule.kind->state(rule, {scenario.curriculum, scenario.goal});
      Statement& statement = statements.emplace_back(Statement{text + ".", rule.otherCourses()});
      if (rule.course >= 0) statement.courses.push_back(rule.course);
    }
  }
  while (!links.empty() && statements.size() < kMostStatements) {
    const std::vector<int> chain = takeChain(links);
    statements.push_back(chain.size() > 2 ? stateChain(scenario.curriculum, chain)
                                          : takeFan(scenario.curriculum, chain, links));
  }
  unstated += links.size();
  if (unstated > 0) statements.push_back({"And " + counted(unstated, "more rule") + "."});
  return statements;
}

constexpr Work kFirstProof = 30'000'000;
constexpr Work kNoPlanWork = 25'000'000;
constexpr Work kNoPlanTrial = 600'000;
// The peak is explained without being asked for, so that must not delay the plan.
constexpr Work kPeakWork = 4'000'000;
constexpr Work kPeakTrial = 100'000;
constexpr int kPassesPerCount = 16;
constexpr int kShortReason = 6;

/// The part of a scenario that is at fault, with as few rules as possible.
struct Culprit {
  Scenario scenario;
  std::vector<Statement> statements;
  Conflict conflict;
  std::string opening;  ///< Names the program, where one of several is at fault alone.
};

std::string programOpening(const Program& program) { return "In " + abridged(program.name) + ": "; }

Culprit findCulprit(const Scenario& whole, double peak, Trials& trials) {
  const std::vector<Program>& programs = whole.curriculum.programs;
  Scenario part = whole;
  int alone = -1;
  for (int program = 0; programs.size() > 1 && program < programs.size(); ++program) {
    part.curriculum.programs = {programs[program]};
    if (trials.hasPlan(part, peak) != Answer::No) continue;
    alone = program;
    break;
  }
  if (alone < 0) part.curriculum.programs = programs;

  Culprit culprit{{}, {}, findConflict(part, peak, trials)};
  std::vector<Rule>& rules = culprit.conflict.rules;
  culprit.scenario = keepingOnly(part, rules);
  culprit.statements = stateRules(part, rules);
  if (alone < 0) return culprit;
  if (peak != kAnyPeak || (!rules.empty() && rules.front().kind == &kLimitRule)) {
    culprit.opening = programOpening(programs[alone]);
  }
  for (Rule& rule : rules) {
    if (rule.program >= 0) rule.program = alone;
  }
  return culprit;
}

Chains chainsOf(const Scenario& scenario) {
  return {scenario.curriculum, Chains::From::Start, scenario.goal};
}

/// Empty if every course has a term left.
std::string chainReason(const Scenario& reduced, const Scenario& whole) {
  const Chains chains = chainsOf(reduced);
  const std::optional<int> stuck = chains.stuckCourse();
  if (!stuck) return "";
  const int needed = chainsOf(whole).termsNeeded();
  const int end = chains.term(*stuck) + whole.curriculum.courses[*stuck].span - 1;
  const bool isPart = end > whole.curriculum.terms && needed > end && needed <= kMaxTerms;
  return chains.reason(*stuck) +
         (isPart ? " The longest chain needs " + counted(needed, "term") + "." : "");
}

std::string noPlanSummary(const Culprit& culprit, const Scenario& whole) {
  Scenario reduced = culprit.scenario;
  const Curriculum& curriculum = reduced.curriculum;
  std::string text = chainReason(reduced, whole);
  if (text.empty() && curriculum.programs.size() <= 1) {
    // The count should use the courses as the reader knows them, with all their rules.
    if (!chainsOf(whole).stuckCourse()) reduced.curriculum.courses = whole.curriculum.courses;
    text = countAgainstLimits(reduced, curriculum.effectivePrograms().front());
  }
  if (!text.empty()) return text;
  const std::vector<Rule>& rules = culprit.conflict.rules;
  const auto aboutChoice = [](const Rule& rule) { return rule.kind->timeless; };
  return (!rules.empty() && std::all_of(rules.begin(), rules.end(), aboutChoice)
              ? "There is no way to choose the courses"
              : "There is no way to spread the courses over " + counted(curriculum.terms, "term")) +
         (rules.size() == 1 ? " under this rule." : " under all of these rules.");
}

std::string peakCount(const Scenario& scenario, double peak, Trials& trials) {
  const std::vector<Program> programs = scenario.curriculum.effectivePrograms();
  for (const Program& program : programs) {
    const std::string count = countAgainstPeak(scenario, program, peak);
    if (!count.empty()) return (programs.size() > 1 ? programOpening(program) : "") + count;
    trials.chargePass(scenario.curriculum, kPassesPerCount);
    if (trials.exhausted()) break;
  }
  return "";
}

double highestMean(const Scenario& scenario) {
  const Curriculum& curriculum = scenario.curriculum;
  Plan anyPlan(curriculum.courses.size(), 1);
  // The mean depends on the plan only if there are electives or light terms.
  if (!curriculum.electives.empty() || !curriculum.lightTerms.empty()) {
    anyPlan =
        Trials(kPeakWork, kPeakWork).optimise(scenario, Objective::Peak).plan.value_or(anyPlan);
  }
  double highest = 0;
  for (const auto& program : measurePlan(curriculum, anyPlan, scenario.goal).programs) {
    highest = std::max(highest, program.meanLoad);
  }
  return highest;
}

}  // namespace

std::optional<Explanation> explainNoPlan(const Scenario& scenario) {
  Trials remedyTrials(kNoPlanWork, kNoPlanTrial);
  if (const std::optional<CrossedLimits> crossed = findCrossedLimits(scenario.curriculum)) {
    return Explanation{crossed->text, stateRules(scenario, crossed->rules), false,
                       findRemedies(scenario, crossed->rules, kAnyPeak, remedyTrials)};
  }
  if (Trials(kFirstProof, kFirstProof).hasPlan(scenario) != Answer::No) return std::nullopt;
  Trials conflictTrials(kNoPlanWork, kNoPlanTrial);
  const Culprit culprit = findCulprit(scenario, kAnyPeak, conflictTrials);
  return Explanation{culprit.opening + noPlanSummary(culprit, scenario), culprit.statements,
                     culprit.conflict.minimal,
                     findRemedies(scenario, culprit.conflict.rules, kAnyPeak, remedyTrials)};
}

std::optional<Explanation> explainPeak(const Scenario& scenario, double peak) {
  const double mean = highestMean(scenario);
  if (peak <= std::ceil(mean) || chainsOf(scenario).stuckCourse()) return std::nullopt;
  const auto figure = [&](double load) {
    return countedExactly(std::llround(load * kOne),
                          scenario.goal.useDifficulty ? "weighted credit" : "credit");
  };
  const std::string opening = "The mean term has " + figure(std::round(mean * 100) / 100) +
                              ", but some term must reach " + figure(peak) + ". ";
  Trials trials(kPeakWork, kPeakTrial);
  const std::string count = peakCount(scenario, peak, trials);
  Explanation explanation{opening + count};
  if (trials.hasPlan(scenario, peak) == Answer::No) {
    const Culprit culprit = findCulprit(scenario, peak, trials);
    if (culprit.statements.size() <= kShortReason) {
      Trials remedyTrials(kPeakWork, kPeakTrial);
      explanation.conflict = culprit.statements;
      explanation.minimal = culprit.conflict.minimal;
      explanation.remedies = findRemedies(scenario, culprit.conflict.rules, peak, remedyTrials);
      if (count.empty()) {
        explanation.summary +=
            culprit.opening + (culprit.statements.empty()
                                   ? "Courses of these sizes cannot be split more evenly."
                                   : "These rules are enough to force that.");
      }
      return explanation;
    }
  }
  return count.empty() ? std::nullopt : std::optional(explanation);
}

}  // namespace firefly
