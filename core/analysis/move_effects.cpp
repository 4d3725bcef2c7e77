#include "analysis/move_effects.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/revision/difference.hpp"
#include "model/checker.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

bool isAmong(const std::vector<Violation>& violations, const Violation& wanted) {
  return std::any_of(violations.begin(), violations.end(), [&](const Violation& one) {
    return one.rule == wanted.rule && one.courses == wanted.courses &&
           (!one.courses.empty() || (one.term == wanted.term && one.program == wanted.program));
  });
}

/// A plan with its measures and the rules that it breaks.
struct CheckedPlan {
  CheckedPlan(const Curriculum& curriculum, Plan terms, const Goal& goal)
      : plan(std::move(terms)),
        measures(measurePlan(curriculum, plan, goal)),
        violations(checkPlan(curriculum, plan, goal)) {}

  /// The highest load of the term in any of the programs.
  [[nodiscard]] double load(const std::vector<int>& programs, int term) const {
    double highest = 0;
    for (const int program : programs) {
      if (program >= measures.programs.size()) continue;
      const std::vector<TermTotals>& terms = measures.programs[program].terms;
      if (term >= 1 && term <= terms.size()) highest = std::max(highest, terms[term - 1].load);
    }
    return highest;
  }

  Plan plan;
  Measures measures;
  std::vector<Violation> violations;
};

class Explainer {
 public:
  Explainer(const Curriculum& original, const Curriculum& curriculum, const Plan& plan,
            const Goal& goal)
      : curriculum_(curriculum),
        goal_(goal),
        programs_(curriculum.effectivePrograms()),
        today_(original, planInUse(original), goal),
        unmoved_(curriculum, planInUse(curriculum), goal),
        proposed_(curriculum, plan, goal) {
    const std::vector<int> matches = matchCourses(original, curriculum);
    for (Violation& violation : today_.violations) {
      for (int& course : violation.courses) course = matches[course];
    }
  }

  [[nodiscard]] std::vector<MoveEffect> effects() const {
    std::vector<MoveEffect> effects;
    for (int term = 1; effects.size() < proposed_.measures.movedCourses.size(); ++term) {
      for (const int course : proposed_.measures.movedCourses) {
        if (unmoved_.plan[course] == term) effects.push_back({course, effectOf(course)});
      }
    }
    return effects;
  }

 private:
  [[nodiscard]] std::string effectOf(int course) const {
    if (proposed_.plan[course] == kNoTerm) return "Gives way to another elective of its group.";
    if (curriculum_.courses[course].pinnedTerm == proposed_.plan[course]) {
      return "Chosen by hand: it is pinned to " + termText(proposed_.plan[course]) + ".";
    }
    Plan plan = proposed_.plan;
    plan[course] = unmoved_.plan[course];
    const CheckedPlan undone(curriculum_, std::move(plan), goal_);
    std::vector<int> programs;
    for (int program = 0; program < programs_.size(); ++program) {
      if (contains(programs_[program].courses, course)) programs.push_back(program);
    }
    const Violation* broken = nullptr;
    for (const Violation& violation : undone.violations) {
      if (isAmong(proposed_.violations, violation)) continue;
      if (isAmong(unmoved_.violations, violation) && !violation.courses.empty()) {
        return isAmong(today_.violations, violation)
                   ? "Mends a broken rule: " + violation.text
                   : "Meets a new rule. Without the move: " + violation.text;
      }
      if (broken == nullptr || broken->courses.empty()) broken = &violation;
    }
    const int from = unmoved_.plan[course];
    const double before = today_.load(programs, from);
    const double after = proposed_.load(programs, from);
    const double peak = proposed_.measures.peakLoad;
    if (before > peak && undone.load(programs, from) > peak) return lightens(from, before, after);
    if (const std::optional<int> leader = movedPartner(course, broken)) {
      return follows(course, *leader);
    }
    const std::vector<int> arrivals = arrivalsIn(from);
    if ((broken != nullptr || undone.measures.peakLoad > peak) && !arrivals.empty()) {
      return "Makes room in " + termText(from) + " for " + labelsOf(curriculum_, arrivals) + ".";
    }
    if (broken != nullptr) return "Keeps a rule. Without it: " + broken->text;
    return lesserEffect(course, undone);
  }

  [[nodiscard]] std::string lightens(int term, double before, double after) const {
    const auto exactly = [](double load) { return std::llround(load * kOne); };
    return "Brings " + termText(term) + " down from " + formatDecimal(exactly(before)) + " to " +
           countedExactly(exactly(after), goal_.useDifficulty ? "weighted credit" : "credit") + ".";
  }

  [[nodiscard]] std::optional<int> movedPartner(int course, const Violation* broken) const {
    if (broken == nullptr) return std::nullopt;
    for (const int other : broken->courses) {
      if (other != course && contains(proposed_.measures.movedCourses, other)) return other;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string follows(int course, int other) const {
    const int lead = proposed_.plan[other] - proposed_.plan[course];
    const char* relation = lead == 0 ? "with " : lead > 0 ? "before " : "after ";
    return "Keeps it " + (relation + labelOf(curriculum_, other)) + ", which also moves.";
  }

  [[nodiscard]] std::string lesserEffect(int course, const CheckedPlan& undone) const {
    const int from = unmoved_.plan[course];
    const int to = proposed_.plan[course];
    if (undone.measures.undesiredCost > proposed_.measures.undesiredCost) {
      return "Takes it out of an undesired term.";
    }
    if (undone.measures.sumOfSquares > proposed_.measures.sumOfSquares) {
      return "Evens out " + termText(from) + " and " + termText(to) + ".";
    }
    return "Does not improve the loads: the course could stay.";
  }

  [[nodiscard]] std::vector<int> arrivalsIn(int term) const {
    std::vector<int> arrivals = proposed_.measures.movedCourses;
    std::erase_if(arrivals, [&](int course) { return proposed_.plan[course] != term; });
    return arrivals;
  }

  const Curriculum& curriculum_;
  const Goal& goal_;
  std::vector<Program> programs_;
  CheckedPlan today_;
  CheckedPlan unmoved_;  ///< Today's terms under the edited rules.
  CheckedPlan proposed_;
};

}  // namespace

std::vector<MoveEffect> moveEffects(const Curriculum& original, const Curriculum& curriculum,
                                    const Plan& plan, const Goal& goal) {
  return Explainer(original, curriculum, plan, goal).effects();
}

}  // namespace firefly
