#include "analysis/explanation/explanation.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/chains.hpp"
#include "analysis/explanation/conflict.hpp"
#include "analysis/explanation/counting.hpp"
#include "model/measures.hpp"
#include "model/size_limits.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr Work kFirstProof = 30'000'000;
constexpr Work kNoPlanWork = 25'000'000;
constexpr Work kNoPlanTrial = 600'000;
// Nobody asked for this one, so it must not hold up a plan.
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
    // The count should be of the courses as the reader knows them, with all their rules.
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
  // Only with these does the mean depend on the plan.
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

std::string figure(double value) { return formatDecimal(std::llround(value * kOne)); }

}  // namespace

std::optional<Explanation> explainNoPlan(const Scenario& scenario) {
  if (Trials(kFirstProof, kFirstProof).hasPlan(scenario) != Answer::No) return std::nullopt;
  Trials conflictTrials(kNoPlanWork, kNoPlanTrial);
  const Culprit culprit = findCulprit(scenario, kAnyPeak, conflictTrials);
  Trials remedyTrials(kNoPlanWork, kNoPlanTrial);
  return Explanation{culprit.opening + noPlanSummary(culprit, scenario), culprit.statements,
                     culprit.conflict.minimal,
                     findRemedies(scenario, culprit.conflict.rules, kAnyPeak, remedyTrials)};
}

std::optional<Explanation> explainPeak(const Scenario& scenario, double peak) {
  const double mean = highestMean(scenario);
  if (peak <= std::ceil(mean) || chainsOf(scenario).stuckCourse()) return std::nullopt;
  const std::string opening = "The mean load is " + figure(std::round(mean * 100) / 100) +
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
