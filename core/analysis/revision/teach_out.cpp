#include "analysis/revision/teach_out.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "analysis/students/remainder.hpp"
#include "analysis/students/replacements.hpp"
#include "analysis/suggestions/patterns.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
#include "rules/electives.hpp"

namespace firefly {
namespace {

using students::Audience;
using students::Degree;
using students::Transcript;

/// About five seconds for all the proofs, and a thirtieth for a gentler plan with the same end.
constexpr Work kWorkForProofs = 150'000'000;
constexpr Work kWorkPerProof = 5'000'000;
constexpr Work kWorkPerPlan = 1'000'000;

std::vector<bool> membersOf(const Curriculum& curriculum, int program) {
  std::vector<bool> isMember(curriculum.courses.size());
  const std::vector<Program> programs = curriculum.effectivePrograms();
  for (const int course : programs[program].courses) isMember[course] = true;
  return isMember;
}

/// The cohorts began in the old plan's season, whichever the revised one starts in.
Degree revisedDegree(const Curriculum& old, Curriculum revised, const Audience& audience) {
  if (Plan none; old.termsPerYear == revised.termsPerYear) {
    startInSeason(revised, none, old.firstSeason);
  }
  return {revised, planInUse(revised), audience};
}

/// Sequences stay in order and labs with their lectures, as an adviser would have them.
Degree withPairs(Degree degree) {
  Curriculum& curriculum = degree.curriculum;
  if (!curriculum.takesSuggestions) return degree;
  std::vector<CourseName> names;
  names.reserve(curriculum.courses.size());
  for (const Course& course : curriculum.courses) names.push_back(parseCourseName(course));
  for (const SuggestedRule& rule : suggestPairs(curriculum, names)) {
    if (rule.applies()) rule.addTo(curriculum);
  }
  return degree;
}

/// What a course has in common with those that fill the same requirement, as "Elective 2" does
/// with "Elective 5".
std::string slotOf(const Course& course) {
  const std::string& name = course.name.empty() ? course.label() : course.name;
  if (!language::isPlaceholder(name))
    return (course.flexible ? course.code : course.label()) + name;
  const std::optional<language::Numbered> numbered = language::splitNumeral(name);
  return course.code + (numbered && !numbered->letter ? numbered->stem : foldWords(name));
}

class TeachOutPlanner {
 public:
  TeachOutPlanner(const Curriculum& old, int oldProgram, const Curriculum& revised,
                  const Audience& audience, Lineage lineage)
      : old_(old),
        revised_(revised),
        inOld_(membersOf(old, oldProgram)),
        inRevised_(membersOf(revised, audience.program)),
        before_(old, planInUse(old), {oldProgram}),
        after_(revisedDegree(old, revised, audience)),
        matches_(matchCourses(old, revised, lineage)),
        oldCodes_(old) {
    for (int course = 0; course < matches_.size(); ++course) {
      int& match = matches_[course];
      if (!inOld_[course] || (match != kNoMatch && !inRevised_[match])) match = kNoMatch;
    }
    for (int index = 0; index < after_.size(); ++index) {
      const Course& course = after_.curriculum.courses[index];
      if (!course.completed) slots_.emplace(slotOf(course), index);
    }
    const Limits own = revised.effectivePrograms()[audience.program].limits;
    if (!audience.maxCredits && !revised.limits.overriddenBy(own).maxCredits) raiseLimit();
  }

  [[nodiscard]] TeachOut run() const {
    const int year = old_.termsPerYear;
    const int cohorts = (before_.end() - 1) / year;
    TeachOut found{.maxCredits = after_.curriculum.limits.maxCredits.value_or(0)};
    const Degree advised = withPairs(after_);
    for (int years = 1; years <= cohorts; ++years) {
      found.cohorts.push_back(wayOf(years * year, advised, kWorkForProofs / cohorts));
    }
    for (const int course : before_.plannedCourses()) {
      if (matches_[course] != kNoMatch || old_.courses[course].flexible) continue;
      LastOffering& last = found.dropped.emplace_back(LastOffering{course});
      for (const CohortWay& cohort : found.cohorts) {
        const int ahead = before_.endOf(course) - cohort.termsDone;
        if (!cohort.betterOnOldPlan || ahead <= last.term.value_or(0)) continue;
        last.term = ahead;
        last.termsDone = cohort.termsDone;
      }
    }
    for (int course = 0; course < after_.size(); ++course) {
      if (!inRevised_[course] || contains(matches_, course)) continue;
      for (const std::string& code : revised_.courses[course].replaces) {
        if (oldCodes_[code].empty()) found.unknownCodes.push_back(code);
      }
    }
    return found;
  }

 private:
  /// Where no limit is stated, a revision leaves students no less room than they had.
  void raiseLimit() {
    std::optional<Milli>& cap = after_.curriculum.limits.maxCredits;
    if (!cap || old_.termsPerYear == revised_.termsPerYear) {
      cap = std::max(cap, before_.curriculum.limits.maxCredits);
    }
    for (const Course& course : after_.curriculum.courses) {
      if (!course.completed) cap = std::max(*cap, (course.credits + course.span - 1) / course.span);
    }
  }

  /// The term of the revised calendar in which an old one ends.
  [[nodiscard]] int inRevisedTerms(int term) const {
    return (term * revised_.termsPerYear + old_.termsPerYear - 1) / old_.termsPerYear;
  }

  [[nodiscard]] bool hasPassed(int course, int termsDone) const {
    if (old_.courses[course].completed) return inOld_[course];
    return before_.isPlanned(course) && before_.endOf(course) <= termsDone;
  }

  /// The old courses that together count for a revised one. It is empty unless all are passed.
  [[nodiscard]] std::vector<int> replacedBy(int course, int termsDone) const {
    std::vector<int> replaced;
    for (const std::string& code : revised_.courses[course].replaces) {
      std::vector<int> named = oldCodes_[code];
      // Of several courses with one code, the dropped ones are meant.
      const auto isKept = [&](int old) { return matches_[old] != kNoMatch; };
      if (!std::all_of(named.begin(), named.end(), isKept)) std::erase_if(named, isKept);
      std::erase_if(named, [&](int old) { return !hasPassed(old, termsDone); });
      if (named.empty()) return {};
      replaced.push_back(named.front());
    }
    return replaced;
  }

  /// The earliest revised course that is still to be taken and that an old one can stand for.
  [[nodiscard]] int openPlaceFor(const Course& old, const std::vector<bool>& passed) const {
    const auto [first, last] = slots_.equal_range(slotOf(old));
    int place = kNoMatch;
    for (auto alike = first; alike != last; ++alike) {
      const int index = alike->second;
      if (passed[index] || revised_.courses[index].credits > old.credits) continue;
      if (place == kNoMatch || after_.plan[index] < after_.plan[place]) place = index;
    }
    return place;
  }

  /// Fills in what counts and what does not.
  [[nodiscard]] Transcript transcriptOf(CohortWay& way) const {
    Transcript transcript{way.nextTerm - 1, std::vector<bool>(after_.size())};
    std::vector<bool> counts(matches_.size());
    for (int course = 0; course < matches_.size(); ++course) {
      counts[course] = matches_[course] != kNoMatch && hasPassed(course, way.termsDone);
      if (counts[course]) transcript.passed[matches_[course]] = true;
    }
    for (int course = 0; course < after_.size(); ++course) {
      if (!inRevised_[course] || transcript.passed[course]) continue;
      for (const int old : replacedBy(course, way.termsDone)) {
        counts[old] = transcript.passed[course] = true;
      }
    }
    for (const int course : before_.plannedCourses()) {
      if (counts[course] || !hasPassed(course, way.termsDone)) continue;
      const int place = openPlaceFor(old_.courses[course], transcript.passed);
      if (place == kNoMatch) {
        way.lost.push_back(course);
      } else {
        transcript.passed[place] = true;
      }
    }
    for (int course = 0; course < after_.size(); ++course) {
      if (transcript.passed[course]) way.counted.push_back(course);
    }
    return transcript;
  }

  /// The revised degree with the plan that the cohort would like: what it has begun goes on, and
  /// what it has missed comes as soon as its season does.
  [[nodiscard]] Degree asMetBy(const CohortWay& way, Degree degree) const {
    const int done = way.nextTerm - 1;
    for (int& term : degree.plan) {
      while (term != kNoTerm && term <= done) term += revised_.termsPerYear;
    }
    for (const int course : way.counted) degree.plan[course] = kNoTerm;
    for (const int old : before_.plannedCourses()) {
      const int course = matches_[old];
      const int left = before_.endOf(old) - way.termsDone;
      if (course == kNoMatch || before_.plan[old] > way.termsDone || left < 0) continue;
      if (left > 0 && contains(way.counted, course)) continue;
      degree.plan[course] = std::max(1, done - (way.termsDone - before_.plan[old]));
      degree.curriculum.courses[course].span =
          done + inRevisedTerms(left) - degree.plan[course] + 1;
    }
    return degree;
  }

  /// It keeps the adviser's pairs, and the heaviest term of either plan, where they cost no time.
  [[nodiscard]] std::optional<Plan> gentlestPlan(const Degree& degree, const Degree& advised,
                                                 const Transcript& transcript, int last) const {
    Degree light = advised;
    const double peak = std::max(measurePlan(before_.curriculum, before_.plan).peakLoad,
                                 measurePlan(after_.curriculum, after_.plan).peakLoad);
    std::optional<Milli>& cap = light.curriculum.limits.maxCredits;
    cap = std::min(cap, std::optional(roundedUp(peak)));
    for (const Degree* tried : {&std::as_const(light), &advised}) {
      auto plan = planOfRemainder(*tried, transcript, last, {kWorkPerPlan, kWorkPerPlan});
      if (plan) return plan;
    }
    return planOfRemainder(degree, transcript, last, {kWorkPerProof, kWorkPerProof});
  }

  /// Electives beyond what their groups now ask for count no longer.
  void loseSpareElectives(CohortWay& way) const {
    const Curriculum& curriculum = after_.curriculum;
    std::vector<bool> taken(after_.size());
    for (int course = 0; course < after_.size(); ++course) {
      taken[course] = (*way.plan)[course] != kNoTerm || contains(way.counted, course);
    }
    for (const ElectiveGroup& group : curriculum.electives) {
      for (const int old : before_.plannedCourses()) {
        const int course = matches_[old];
        if (group.demand() == 0 || !contains(group.courses, course)) continue;
        if (!taken[course] || !hasPassed(old, way.termsDone)) continue;
        taken[course] = false;
        taken[course] = !unmetGroups(curriculum, taken).empty() || isSpareToday(old);
        if (!taken[course]) way.lost.push_back(old);
      }
    }
  }

  /// The old plan may take more electives than it has to, which is not the revision's doing.
  [[nodiscard]] bool isSpareToday(int course) const {
    std::vector<bool> taken(before_.size());
    for (const int other : before_.plannedCourses()) taken[other] = other != course;
    return before_.curriculum.optionalCourses()[course] &&
           unmetGroups(before_.curriculum, taken).empty();
  }

  [[nodiscard]] CohortWay wayOf(int termsDone, const Degree& advised, Work work) const {
    CohortWay way{termsDone, inRevisedTerms(termsDone) + 1};
    const Transcript transcript = transcriptOf(way);
    const Degree degree = asMetBy(way, after_);
    const int end = inRevisedTerms(before_.end());
    students::EarliestFinish search(
        [&](int last) { return Scenario{remainderOf(degree, transcript, last)}; },
        degree.curriculum, end, {work, kWorkPerProof});
    while (!search.finished()) search.step();
    const auto [last, proved] = search.result();
    way.proved = proved;
    if (last) {
      way.delay = *last - end;
      way.plan = gentlestPlan(degree, asMetBy(way, advised), transcript, *last);
    }
    if (way.plan) loseSpareElectives(way);
    for (const int course : way.lost) way.creditsLost += old_.courses[course].credits;
    for (int course = 0; way.plan && course < after_.size(); ++course) {
      if ((*way.plan)[course] != kNoTerm) way.creditsLeft += revised_.courses[course].credits;
    }
    for (const int course : before_.plannedCourses()) {
      if (!hasPassed(course, termsDone)) way.creditsLeftOnOldPlan += old_.courses[course].credits;
    }
    // Another calendar has credits of another size.
    const bool takesMore =
        old_.termsPerYear == revised_.termsPerYear && way.creditsLeft > way.creditsLeftOnOldPlan;
    way.betterOnOldPlan = way.delay != 0 || takesMore;
    return way;
  }

  const Curriculum& old_;
  const Curriculum& revised_;
  std::vector<bool> inOld_;  ///< By course, whether the program has it.
  std::vector<bool> inRevised_;
  Degree before_;
  Degree after_;
  std::vector<int> matches_;
  students::CodeIndex oldCodes_;
  std::multimap<std::string, int> slots_;  ///< The revised courses, by `slotOf`.
};

}  // namespace

TeachOut teachOut(const Curriculum& old, const Curriculum& revised, const Audience& audience,
                  Lineage lineage) {
  const int oldProgram = matchProgram(old, revised, audience.program);
  if (oldProgram == kNoMatch) return {};
  if (Degree(old, planInUse(old), {oldProgram}).end() == 0) {
    throw InputError("no-current-plan",
                     "A teach-out follows the old degree's plan, and it has none. Give its courses "
                     "their terms.");
  }
  return TeachOutPlanner(old, oldProgram, revised, audience, lineage).run();
}

}  // namespace firefly
