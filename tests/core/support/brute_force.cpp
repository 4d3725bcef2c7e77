#include "support/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "model/calendar.hpp"
#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/electives.hpp"

namespace firefly::test {
namespace {

// Parts of spans make thirds, whose sums differ in the last digit by the order of adding.
double rounded(double value) { return std::round(value * 1e9) / 1e9; }

/// Today's load in the full terms, over their number.
double meanToday(const Curriculum& curriculum, const Goal& goal) {
  double load = 0;
  const std::vector<Program> programs = curriculum.effectivePrograms();
  for (const Program& program : programs) {
    for (const int index : program.courses) {
      const Course& course = curriculum.courses[index];
      for (int part = 0; course.currentTerm && !course.completed && part < course.span; ++part) {
        if (curriculum.isLight(*course.currentTerm + part)) continue;
        load += static_cast<double>(goal.loadOf(course)) / 1e6 / course.span;
      }
    }
  }
  return load / fullTermCount(curriculum) / static_cast<double>(programs.size());
}

Levels levelsOf(const Measures& measures, Objective objective, double mean) {
  const double peak = rounded(measures.peakLoad);
  const double squares = rounded(measures.sumOfSquares);
  const auto disruption = static_cast<double>(measures.disruption);
  const auto undesired = static_cast<double>(measures.undesiredCourses.size());
  if (objective == Objective::Peak) return {peak};
  if (objective == Objective::Faculty) return {rounded(measures.facultyCost), disruption};
  if (objective == Objective::Gentle) return {peak, disruption, squares, undesired};
  if (objective == Objective::Balanced || mean == 0) return {peak, squares, undesired, disruption};
  return {rounded(disruption + 150 * measures.peakLoad / mean), peak, squares, undesired};
}

/// Whether the terms of the courses that a violation names are all that it depends on.
bool namesItsCause(const Violation& violation) {
  static const std::set<std::string> kRules{
      "prerequisite",  "corequisite",     "strict-corequisite",
      "allowed-terms", "allowed-seasons", "pinned",
      "apart-from",    "right-after",     "span",
      "max-shift",     "keep-seasons",    "excludes",
      "chosen",        "soon-after"};
  return kRules.contains(violation.rule);
}

/// The checker takes most of the time, so it sees only plans that could be a new best.
class Enumeration {
 public:
  Enumeration(const Curriculum& curriculum, const Goal& goal)
      : curriculum_(curriculum), goal_(goal), plan_(curriculum.courses.size(), kNoTerm) {
    for (const Program& program : curriculum.effectivePrograms()) {
      for (int term = 1; term <= curriculum.terms; ++term) {
        limits_.push_back(curriculum.limitsFor(program, term));
      }
    }
  }

  std::optional<Optimum> run() {
    place(0);
    if (!best_) return std::nullopt;
    const auto& [peak, balanced, faculty, gentle, recommended] = measures_;
    return Optimum{
        peak.peakLoad,       balanced.sumOfSquares, faculty.facultyCost, gentle.disruption,
        gentle.sumOfSquares, balanced.disruption,   faculty.disruption,  *best_};
  }

 private:
  using ByObjective = std::array<Levels, kObjectives.size()>;

  /// Returns a course such that no plan is valid until it, or one before it, changes its term.
  int place(int course) {
    if (course == plan_.size()) return consider();
    const bool completed = curriculum_.courses[course].completed;
    const int last = completed ? kNoTerm : curriculum_.terms;
    for (int term = completed || optional_[course] ? kNoTerm : 1; term <= last; ++term) {
      plan_[course] = term;
      if (const int atFault = place(course + 1); atFault < course) return atFault;
    }
    return course;
  }

  [[nodiscard]] bool plainlyBreaksLimits(const Measures& measures) const {
    auto limits = limits_.begin();
    for (const ProgramMeasures& program : measures.programs) {
      for (const TermTotals& term : program.terms) {
        const auto& [minCredits, maxCredits, minCourses, maxCourses] = *limits++;
        if ((maxCredits && term.credits > toDouble(*maxCredits + 1)) ||
            (minCredits && term.credits < toDouble(*minCredits - 1)) ||
            term.courses > maxCourses.value_or(term.courses) ||
            term.courses < minCourses.value_or(0)) {
          return true;
        }
      }
    }
    return false;
  }

  int consider() {
    int atFault = static_cast<int>(plan_.size());
    const Measures measures = measurePlan(curriculum_, plan_, goal_);
    ByObjective own;
    bool gains = !best_;
    for (int at = 0; at < own.size(); ++at) {
      own[at] = levelsOf(measures, kObjectives[at], mean_);
      gains = gains || own[at] < (*best_)[at];
    }
    if (!gains || plainlyBreaksLimits(measures)) return atFault;
    const std::vector<Violation> violations = checkPlan(curriculum_, plan_, goal_);
    for (const Violation& violation : violations) {
      if (!namesItsCause(violation)) continue;
      const std::vector<int>& named = violation.courses;
      atFault = std::min(atFault, *std::max_element(named.begin(), named.end()));
    }
    if (violations.empty() && unneededElectives(curriculum_, plan_, goal_).empty())
      keep(own, measures);
    return atFault;
  }

  void keep(const ByObjective& own, const Measures& measures) {
    if (!best_) best_ = own;
    for (int at = 0; at < own.size(); ++at) {
      if ((*best_)[at] < own[at]) continue;
      (*best_)[at] = own[at];
      measures_[at] = measures;
    }
  }

  const Curriculum& curriculum_;
  const Goal& goal_;
  Plan plan_;
  std::vector<bool> optional_ = curriculum_.optionalCourses();
  std::vector<Limits> limits_;  ///< By program, then by term.
  double mean_ = meanToday(curriculum_, goal_);
  std::optional<ByObjective> best_;
  std::array<Measures, kObjectives.size()> measures_;  ///< Of the best plans.
};

}  // namespace

std::optional<Optimum> bruteForce(const Curriculum& curriculum, const Goal& goal) {
  return Enumeration(curriculum, goal).run();
}

Levels levelsOf(const Curriculum& curriculum, const Result& result, const Goal& goal) {
  return levelsOf(measurePlan(curriculum, *result.plan, goal), result.objective,
                  meanToday(curriculum, goal));
}

}  // namespace firefly::test
