#pragma once

#include <functional>
#include <string>
#include <vector>

#include "model/checker.hpp"
#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

class Compiler;
class Easer;
class PlanView;
struct RuleKind;

/// Where rules are read from.
struct RuleSource {
  const Curriculum& curriculum;
  const Goal& goal;

  [[nodiscard]] const Course& at(int course) const { return curriculum.courses[course]; }
};

/// One thing that a department asked for, and could give up.
struct Rule {
  const RuleKind* kind = nullptr;
  int course = -1;  ///< -1 for a rule of the whole plan.
  std::vector<Option> others;
  /// At least this many of `others` must be taken, and must have ended when `course` starts (or
  /// have started, if concurrent). A rule may ask for more, but code that orders courses can rely
  /// on this.
  int needed = 0;
  int which = 0;       ///< Tells apart the rules of the whole plan that are of one kind.
  int program = -1;    ///< Set for a rule of one program.
  int term = kNoTerm;  ///< Set for a rule of one term.

  [[nodiscard]] std::vector<int> otherCourses() const;
  bool operator==(const Rule&) const = default;
};

/// All that the planner knows about one kind of rule. Each file of rules/kinds defines one, and
/// leaves out the functions that it has no use for.
struct RuleKind {
  const char* name;  ///< In violations and waivers.
  /// The rule is symmetric between its two courses. If both state it, one waiver lifts both. With
  /// `Rule::needed`, it makes the two courses start together.
  bool mutual = false;
  /// It is about whether a course is taken and not when, so it binds courses without a term too.
  bool timeless = false;
  /// Its `ease` changes a shared setting, so it may help even where lifting the one rule does not.
  bool easedTogether = false;

  /// Adds the rules of one course. A kind has either this and `check`, or the next two.
  void (*list)(const RuleSource&, int course, std::vector<Rule>&) = nullptr;
  /// Describes the violation, or returns "". It must share no code with `allows` or `compile`.
  std::string (*check)(const Rule&, const PlanView&) = nullptr;
  void (*listForPlan)(const RuleSource&, std::vector<Rule>&) = nullptr;
  void (*checkPlan)(const PlanView&, std::vector<Violation>&) = nullptr;

  /// The rule in the user's words, without a full stop.
  std::string (*state)(const Rule&, const RuleSource&) = nullptr;
  /// Whether the course may start in a term, whatever the other courses do.
  bool (*allows)(const Rule&, const RuleSource&, int term) = nullptr;
  /// Adds the constraints that `Rule::needed` and `allows` do not cover.
  void (*compile)(const Rule&, Compiler&) = nullptr;
  /// Removes the rule, which must never forbid a plan. A kind without this cannot be waived.
  void (*remove)(const Rule&, Curriculum&, Goal&) = nullptr;
  /// Proposes changes, from the smallest, until one helps.
  void (*ease)(const Rule&, const RuleSource&, Easer&) = nullptr;
};

/// Every rule that one course has, also if the course is completed or the rule waived.
[[nodiscard]] std::vector<Rule> statedRulesOf(const Curriculum& curriculum, const Goal& goal,
                                              int course);
/// The rules of one course that are not waived. A completed course has only timeless ones.
[[nodiscard]] std::vector<Rule> rulesOf(const Curriculum& curriculum, const Goal& goal, int course);
/// Appends the same to `rules`, which saves allocations in a loop over the courses.
void addRulesOf(const RuleSource& source, int course, std::vector<Rule>& rules);
/// Every rule that is not waived, by kind, from the easiest to give up to the hardest.
[[nodiscard]] std::vector<Rule> allRules(const Curriculum& curriculum, const Goal& goal);
/// The rules that a waiver lifts, by course.
[[nodiscard]] std::vector<Rule> waivedRules(const Curriculum& curriculum, const Goal& goal);

/// What the plan would break but for its waivers.
[[nodiscard]] std::vector<Violation> waivedViolations(const Curriculum& curriculum,
                                                      const Plan& plan, const Goal& goal = {});

/// Whether the rules of one course let it start in `term`, whatever the other courses do.
[[nodiscard]] bool allowStart(const std::vector<Rule>& rules, const RuleSource& source, int term);

/// Removes a rule. A mutual rule is removed from the other course too.
void lift(const Rule& rule, Curriculum& curriculum, Goal& goal);
[[nodiscard]] Waiver waiverFor(const Rule& rule);
/// Serves as `RuleKind::remove` for a rule that no field of the course holds.
void addWaiver(const Rule& rule, Curriculum& curriculum, Goal& goal);
/// The same rules, with those that are waived taken out of the courses' fields.
[[nodiscard]] Curriculum withoutWaived(Curriculum curriculum);
/// The values that `Waiver::rule` can have.
[[nodiscard]] std::vector<std::string> waivableRules();

/// Each of the courses as an option.
[[nodiscard]] std::vector<Option> asOptions(const std::vector<int>& courses, bool concurrent);

/// A plan as the checks see it. The plan may be too short, and its terms may be out of range.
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

/// A change to the rules, with its description: "allow 19 credits in each term".
struct Change {
  std::string text;
  std::function<void(Curriculum&, Goal&)> apply;
};

/// Tries the changes that ease one rule, and keeps the last that helped.
class Easer {
 public:
  virtual ~Easer() = default;

  /// Tries a change, and says whether it is proved to help.
  virtual bool attempt(Change change) = 0;
  /// Tries lifting the rule altogether, described by `text`.
  virtual bool attemptLift(std::string text) = 0;
  [[nodiscard]] virtual bool exhausted() const = 0;

  /// Finds the fewest steps, from 1 to `most`, that help. More steps must allow more plans.
  bool attemptFewest(std::int64_t most, const std::function<Change(std::int64_t steps)>& loosen);
  /// Tries the terms from 1 to `terms`, those nearest to `anchor` first.
  bool attemptNearest(int anchor, int terms, const std::function<Change(int term)>& open);
};

/// Adds a number to a rising list that lacks it.
void addInOrder(std::vector<int>& numbers, int number);

/// The largest amount that divides every possible total of credits in a term.
[[nodiscard]] Milli creditStep(const Curriculum& curriculum);

}  // namespace firefly
