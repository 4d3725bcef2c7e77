#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "model/decimal.hpp"

namespace firefly {

/// Bounds on one term of one program. An absent value is no limit.
struct Limits {
  std::optional<Milli> minCredits;
  std::optional<Milli> maxCredits;
  std::optional<int> minCourses;
  std::optional<int> maxCourses;

  /// These limits, with each key that `other` sets replaced.
  [[nodiscard]] Limits overriddenBy(const Limits& other) const;
  bool operator==(const Limits&) const = default;
};

struct TermLimits {
  int term = 1;
  Limits limits;
  bool operator==(const TermLimits&) const = default;
};

/// Indices of courses of which at least one must be taken. A plain requisite lists one.
using AnyOf = std::vector<int>;

/// A course that can meet a requisite.
struct Option {
  int course = 0;
  bool concurrent = false;  ///< It may also start in the same term.
  bool operator==(const Option&) const = default;
};

/// A requisite that `AnyOf` cannot express: it needs several options, or they differ in timing.
struct SomeOf {
  std::vector<Option> options;
  int atLeast = 1;
  bool operator==(const SomeOf&) const = default;
};

/// Lifts one rule of one course, as an adviser does.
struct Waiver {
  std::string rule;          ///< As in `Violation::rule`.
  std::vector<int> courses;  ///< The other courses of the rule, which tell similar rules apart.
  bool operator==(const Waiver&) const = default;
};

/// Terms count from 1. Other courses are named by their index in `Curriculum::courses`.
struct Course {
  std::string id;
  std::string name;
  std::string code;  ///< The catalogue code ("MATH 20A") where the id is something else.
  Milli credits = 0;
  Milli difficulty = kOne;
  std::vector<AnyOf> prerequisites;     ///< In an earlier term.
  std::vector<AnyOf> corequisites;      ///< In the same term or earlier.
  std::vector<int> strictCorequisites;  ///< In the same term.
  std::vector<int> allowedTerms;        ///< Empty means every term.
  std::vector<int> undesiredTerms;
  std::optional<int> pinnedTerm;
  std::optional<int> currentTerm;  ///< The plan in use today: a baseline, not a rule.
  bool completed = false;          ///< Satisfies requisites and carries no load.
  /// Cells of the source sheet that mean nothing to the planner, by heading, kept for exports.
  std::vector<std::pair<std::string, std::string>> extra;

  std::vector<SomeOf> someOfRequisites;
  std::vector<int> allowedSeasons;  ///< From 1, for its first term. Empty means every season.
  int span = 1;                     ///< Consecutive terms. A plan gives the first.
  Milli creditsBefore = 0;          ///< Held by the courses that have ended when it starts.
  std::vector<int> apartFrom;       ///< It shares no term with these.
  std::optional<int> rightAfter;    ///< It starts in the term after this one ends.
  std::vector<int> excludes;        ///< Not taken together with any of these.
  std::optional<Milli> workload;    ///< Its load by difficulty, in place of credits x difficulty.
  bool flexible = false;            ///< A placeholder, which nobody minds moving.
  std::optional<double> passRate;   ///< From 0 to 1, for the simulation.
  std::vector<Waiver> waivers;
  std::optional<bool> chosen;    ///< An elective that must be taken, or is ruled out.
  std::optional<int> soonAfter;  ///< It starts after this one ends, within `maxIdleTerms`.
  int maxIdleTerms = 1;          ///< The full terms that may lie between the two.
  /// The seasons in which a university's programs take it. They only bind as a suggested rule.
  std::vector<int> sharedSeasons;
  /// Whoever has passed all of these has passed it. They are codes, since they may be long gone.
  std::vector<std::string> replaces;

  /// What people call the course: its code where it has one, else its id or name.
  [[nodiscard]] const std::string& label() const;
  [[nodiscard]] bool dislikes(int term) const;
  /// Whether planning the course in `term` takes it out of its current one.
  [[nodiscard]] bool movesTo(int term) const { return currentTerm && *currentTerm != term; }
  /// What planning the course in `term` adds to a plan's disruption.
  [[nodiscard]] int disruptionAt(int term) const {
    if (!movesTo(term)) return 0;
    return flexible ? 1 : 2 + (term - *currentTerm) * (term - *currentTerm);
  }
  bool operator==(const Course&) const = default;
};

struct Program {
  std::string name;
  std::vector<int> courses;
  Limits limits;  ///< Overrides the curriculum's limits key by key.
  bool operator==(const Program&) const = default;
};

/// Optional courses, of which a plan takes `count`, or enough for `credits`. One of the two is set.
struct ElectiveGroup {
  std::string name;
  std::vector<int> courses;
  std::optional<int> count;
  std::optional<Milli> credits;

  /// In thousandths of a credit, or of a course.
  [[nodiscard]] Milli demand() const { return credits.value_or(count.value_or(0) * kOne); }
  bool operator==(const ElectiveGroup&) const = default;
};

/// The two weights of the faculty cost.
struct Weights {
  int balance = 1;
  int undesired = 1;
  bool operator==(const Weights&) const = default;
};

/// The frame of the sheet that a curriculum came from, so that an export can restore it.
struct SheetLayout {
  std::vector<std::vector<std::string>> headerRows;
  std::vector<std::string> columns;
  std::vector<int> additionalCourses;
  std::vector<std::vector<std::string>> footerRows;  ///< Sections of learning outcomes.
  bool operator==(const SheetLayout&) const = default;
};

struct Curriculum {
  std::string name;
  int terms = 8;
  int termsPerYear = 2;
  std::vector<std::string> termNames;
  Limits limits;
  std::vector<TermLimits> termLimits;
  std::vector<Course> courses;
  std::vector<Program> programs;  ///< Empty means one program that holds every course.
  Weights weights;
  SheetLayout sheet;
  int firstSeason = 1;  ///< The season of term 1.
  /// Summers and work terms, which count neither against evenness nor in the mean.
  std::vector<int> lightTerms;
  std::vector<ElectiveGroup> electives;
  /// Off for a benchmark, and for a curriculum that has its suggested rules already.
  bool takesSuggestions = true;

  /// From 1 to `termsPerYear`.
  [[nodiscard]] int seasonOf(int term) const { return 1 + (term + firstSeason - 2) % termsPerYear; }
  [[nodiscard]] bool isLight(int term) const;
  /// By course: whether it is in a group of electives, so that a plan may leave it out.
  [[nodiscard]] std::vector<bool> optionalCourses() const;
  /// The least multiple of every span. Credits times this divide exactly over a course's terms.
  [[nodiscard]] int spanMultiple() const;
  /// `programs`, or the one implied program.
  [[nodiscard]] std::vector<Program> effectivePrograms() const;
  /// Term limits override the program's, which override the curriculum's.
  [[nodiscard]] Limits limitsFor(const Program& program, int term) const;
  bool operator==(const Curriculum&) const = default;
};

/// The term of each course, from 1, in the order of `Curriculum::courses`.
using Plan = std::vector<int>;
/// The term of a completed course, or of one that a plan leaves out.
inline constexpr int kNoTerm = 0;

/// The plan in use today. It leaves out a course that has no current term.
[[nodiscard]] Plan planInUse(const Curriculum& curriculum);
/// The last term of that plan, or 0 if no course has a current term.
[[nodiscard]] int lastTermInUse(const Curriculum& curriculum);
[[nodiscard]] bool hasCurrentPlan(const Curriculum& curriculum);

/// Calls `visit` with each set of limits in a curriculum.
template <typename AnyCurriculum, typename Visit>
void forEachLimits(AnyCurriculum& curriculum, Visit visit) {
  visit(curriculum.limits);
  for (auto& single : curriculum.termLimits) visit(single.limits);
  for (auto& program : curriculum.programs) visit(program.limits);
}

void dropMinimums(Curriculum& curriculum);

}  // namespace firefly
