#include "formats/resolve/cycles.hpp"

#include <algorithm>
#include <tuple>

#include "formats/resolve/unresolved.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

struct Clause {
  int owner = 0;
  Need need = Need::Before;
  AnyOf options;
  int ready = 0;  ///< Options that are placed or, for a corequisite, could share the next term.
};

/// Fills term after term with every course that can be taken. A course that is never placed depends
/// on a cycle.
class Layering {
 public:
  explicit Layering(const std::vector<Course>& courses)
      : courses_(courses),
        waitingFor_(courses.size()),
        clausesWith_(courses.size()),
        clausesOf_(courses.size()),
        blockedBy_(courses.size(), -1),
        placed_(courses.size()) {
    for (int c = 0; c < courses.size(); ++c) {
      for (const AnyOf& options : courses[c].prerequisites) add(c, Need::Before, options);
      for (const AnyOf& options : courses[c].corequisites) add(c, Need::NoLater, options);
      for (const int partner : courses[c].strictCorequisites) {
        add(c, Need::Together, {partner});
        add(partner, Need::Together, {c});
      }
    }
    for (int c = 0; c < courses.size(); ++c) {
      placed_[c] = courses[c].completed;
      if (!placed_[c] && waitingFor_[c] == 0) open(c);
    }
  }

  Ordering run() {
    Ordering ordering;
    while (ordering.terms <= kMaxTerms && fillTerm()) ++ordering.terms;
    const auto stuck = std::find(placed_.begin(), placed_.end(), false);
    if (ordering.terms <= kMaxTerms && stuck != placed_.end()) {
      ordering.cycle = cycleBehind(static_cast<int>(stuck - placed_.begin()));
    }
    return ordering;
  }

 private:
  void add(int owner, Need need, const AnyOf& options) {
    const auto done = [&](int course) { return courses_[course].completed; };
    if (done(owner) || std::any_of(options.begin(), options.end(), done)) return;
    const int index = static_cast<int>(clauses_.size());
    clauses_.push_back({owner, need, options});
    clausesOf_[owner].push_back(index);
    for (const int option : options) clausesWith_[option].push_back(index);
    if (need == Need::Before) ++waitingFor_[owner];
  }

  /// The course has its prerequisites.
  void open(int course) {
    open_.push_back(course);
    countForCorequisites(course);
  }

  void countForCorequisites(int course) {
    for (const int index : clausesWith_[course]) {
      if (clauses_[index].need != Need::Before) ++clauses_[index].ready;
    }
  }

  /// The open courses whose corequisites are not open, and the courses that they hold back in turn.
  std::vector<int> findBlocked() {
    std::vector<int> blocked;
    const auto blockIfUnmet = [&](int index) {
      const int owner = clauses_[index].owner;
      if (clauses_[index].ready > 0 || waitingFor_[owner] > 0 || blockedBy_[owner] >= 0) return;
      blockedBy_[owner] = index;
      blocked.push_back(owner);
    };
    for (const int course : open_) {
      blockedBy_[course] = -1;
      for (const int index : clausesOf_[course]) blockIfUnmet(index);
    }
    for (std::size_t next = 0; next < blocked.size();) {
      for (const int index : clausesWith_[blocked[next++]]) {
        if (clauses_[index].need == Need::Before) continue;
        --clauses_[index].ready;
        blockIfUnmet(index);
      }
    }
    return blocked;
  }

  bool fillTerm() {
    const std::vector<int> blocked = findBlocked();
    std::vector<int> term = std::move(open_);
    std::erase_if(term, [&](int course) { return blockedBy_[course] >= 0; });
    open_.clear();
    for (const int course : blocked) open(course);
    for (const int course : term) {
      placed_[course] = true;
      for (const int index : clausesWith_[course]) {
        Clause& clause = clauses_[index];
        if (clause.need != Need::Before || clause.ready++ > 0) continue;
        if (--waitingFor_[clause.owner] == 0) open(clause.owner);
      }
    }
    return !term.empty();
  }

  /// The unmet clause that holds a course back, one without alternatives if possible.
  [[nodiscard]] const Clause& obstacle(int course) const {
    int best = blockedBy_[course];
    for (const int index : clausesOf_[course]) {
      const Clause& clause = clauses_[index];
      if (clause.need != Need::Before || clause.ready > 0) continue;
      if (best < 0 || clause.options.size() < clauses_[best].options.size()) best = index;
    }
    return clauses_[best];
  }

  /// Follows obstacles until one repeats. A course is only ever blocked by corequisites that were
  /// held back before it, so the cycle has a prerequisite in it.
  [[nodiscard]] std::vector<CycleStep> cycleBehind(int course) const {
    std::vector<CycleStep> path;
    std::vector<int> position(courses_.size(), -1);
    while (position[course] < 0) {
      position[course] = static_cast<int>(path.size());
      const Clause& clause = obstacle(course);
      // The real fault may lie behind an alternative that the path has not tried.
      const auto untried = std::find_if(clause.options.begin(), clause.options.end(),
                                        [&](int option) { return position[option] < 0; });
      const int next = untried == clause.options.end() ? clause.options.front() : *untried;
      path.push_back({course, next, clause.need});
      course = next;
    }
    return {path.begin() + position[course], path.end()};
  }

  const std::vector<Course>& courses_;
  std::vector<Clause> clauses_;
  std::vector<int> waitingFor_;
  std::vector<std::vector<int>> clausesWith_;
  std::vector<std::vector<int>> clausesOf_;
  std::vector<int> blockedBy_;
  std::vector<bool> placed_;
  std::vector<int> open_;
};

constexpr int kMostCycles = 25;
constexpr int kMostLikelyCycles = 8;
constexpr std::size_t kMostStepsShown = 12;

/// The prerequisite that most contradicts the file's own plan, or else its order of rows.
std::size_t leastLikelyStep(const std::vector<CycleStep>& cycle,
                            const std::vector<Course>& courses) {
  const auto implausibility = [&](const CycleStep& step) {
    const int termsAhead = courses[step.requisite].currentTerm.value_or(0) -
                           courses[step.course].currentTerm.value_or(0);
    return std::tuple(step.need == Need::Before, termsAhead, step.requisite - step.course);
  };
  const auto moreLikely = [&](const CycleStep& a, const CycleStep& b) {
    return implausibility(a) < implausibility(b);
  };
  return std::max_element(cycle.begin(), cycle.end(), moreLikely) - cycle.begin();
}

std::string spell(const std::vector<CycleStep>& cycle, const std::vector<Course>& courses) {
  std::string text = "The requisites form a cycle: " + describe(courses[cycle.front().course]);
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const bool skipped = i >= kMostStepsShown && i + 1 < cycle.size();
    if (skipped && i == kMostStepsShown) {
      text += ", and so on through " + counted(cycle.size() - 1 - i, "more course");
    }
    if (skipped) continue;
    text += i == 0 ? " " : ", which ";
    text += cycle[i].need == Need::Before    ? "needs "
            : cycle[i].need == Need::NoLater ? "cannot come before "
                                             : "must share a term with ";
    text += describe(courses[cycle[i].requisite]);
  }
  return text + ".";
}

/// Removes the narrowest prerequisite of `course` that names `requisite`.
void cut(Course& course, int requisite) {
  std::vector<AnyOf>& clauses = course.prerequisites;
  const auto rank = [&](const AnyOf& clause) {
    return std::pair(!contains(clause, requisite), clause.size());
  };
  clauses.erase(
      std::min_element(clauses.begin(), clauses.end(),
                       [&](const AnyOf& a, const AnyOf& b) { return rank(a) < rank(b); }));
}

}  // namespace

Ordering orderCourses(const std::vector<Course>& courses) { return Layering(courses).run(); }

int breakCycles(std::vector<Course>& courses, const std::vector<int>& lines, Report& report) {
  for (int found = 0; found < kMostCycles; ++found) {
    auto [terms, cycle] = orderCourses(courses);
    if (terms > kMaxTerms) {
      report.error("too-large", "A chain of prerequisites is longer than the limit of " +
                                    counted(kMaxTerms, "term") + ".");
    }
    if (cycle.empty()) return std::min(terms, kMaxTerms);
    const auto first = static_cast<std::ptrdiff_t>(leastLikelyStep(cycle, courses));
    std::rotate(cycle.begin(), cycle.begin() + first, cycle.end());
    Course& course = courses[cycle.front().course];
    const Course& requisite = courses[cycle.front().requisite];
    if (found == kMostLikelyCycles)
      report.distrust("cycle", "So many cycles are no slips: a column may have the wrong role.");
    report.repair(
        "cycle", spell(cycle, courses), lines[cycle.front().course],
        {abridged(course.id) + ":" + abridged(requisite.id),
         "Remove " + describe(requisite) + " from the prerequisites of " + describe(course)});
    cut(course, cycle.front().requisite);
  }
  report.error("cycle", "There may be more cycles than these " + std::to_string(kMostCycles) +
                            ". Check that the prerequisites are in the right column.");
  return 1;
}

}  // namespace firefly
