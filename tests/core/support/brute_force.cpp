#include "support/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/electives.hpp"

namespace firefly::test {
namespace {

// Parts of spans make thirds, whose sums differ in the last digit by the order of adding.
double rounded(double value) { return std::round(value * 1e9) / 1e9; }

auto faculty(const Optimum& of) { return std::pair(rounded(of.facultyCost), of.facultyDisruption); }
auto gentle(const Optimum& of) { return std::tuple(of.peakLoad, of.disruption, of.gentleSquares); }
auto balanced(const Optimum& of) {
  return std::tuple(of.peakLoad, rounded(of.sumOfSquares), of.balancedDisruption);
}

/// Whether the terms of the courses that a violation names are all that it depends on.
bool namesItsCause(const Violation& violation) {
  static const std::set<std::string> kRules{
      "prerequisite",  "corequisite",     "strict-corequisite",
      "allowed-terms", "allowed-seasons", "pinned",
      "apart-from",    "right-after",     "span",
      "max-shift",     "keep-seasons",    "excludes",
      "chosen"};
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
    return best_;
  }

 private:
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
    const std::int64_t disruption = measures.disruption;
    const Optimum own{measures.peakLoad, measures.sumOfSquares, measures.facultyCost,
                      disruption,        measures.sumOfSquares, disruption,
                      disruption};
    const bool gains = !best_ || faculty(own) < faculty(*best_) || gentle(own) < gentle(*best_) ||
                       balanced(own) < balanced(*best_);
    if (!gains || plainlyBreaksLimits(measures)) return atFault;
    const std::vector<Violation> violations = checkPlan(curriculum_, plan_, goal_);
    for (const Violation& violation : violations) {
      if (!namesItsCause(violation)) continue;
      const std::vector<int>& named = violation.courses;
      atFault = std::min(atFault, *std::max_element(named.begin(), named.end()));
    }
    if (violations.empty() && unneededElectives(curriculum_, plan_, goal_).empty()) keep(own);
    return atFault;
  }

  void keep(const Optimum& own) {
    if (!best_) best_ = own;
    Optimum& best = *best_;
    if (faculty(own) < faculty(best)) {
      best.facultyCost = own.facultyCost;
      best.facultyDisruption = own.disruption;
    }
    if (gentle(own) < gentle(best)) {
      best.disruption = own.disruption;
      best.gentleSquares = own.gentleSquares;
    }
    if (balanced(own) < balanced(best)) {
      best.peakLoad = own.peakLoad;
      best.sumOfSquares = own.sumOfSquares;
      best.balancedDisruption = own.disruption;
    }
  }

  const Curriculum& curriculum_;
  const Goal& goal_;
  Plan plan_;
  std::vector<bool> optional_ = curriculum_.optionalCourses();
  std::vector<Limits> limits_;  ///< By program, then by term.
  std::optional<Optimum> best_;
};

}  // namespace

std::optional<Optimum> bruteForce(const Curriculum& curriculum, const Goal& goal) {
  return Enumeration(curriculum, goal).run();
}

}  // namespace firefly::test
