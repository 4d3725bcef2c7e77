#include "analysis/students/remainder.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "model/size_limits.hpp"

namespace firefly::students {
namespace {

void shift(std::vector<int>& terms, int skipped) {
  std::erase_if(terms, [&](int term) { return term <= skipped; });
  for (int& term : terms) term -= skipped;
}

/// Drops the first terms. Those that stay keep their names and numbers.
void skipTerms(Curriculum& curriculum, int skipped) {
  if (skipped == 0) return;
  std::vector<std::string>& names = curriculum.termNames;
  names.resize(curriculum.terms);
  for (int term = 1; term <= curriculum.terms; ++term) names[term - 1] = termName(curriculum, term);
  names.erase(names.begin(), names.begin() + skipped);
  std::erase_if(curriculum.termLimits, [&](const TermLimits& one) { return one.term <= skipped; });
  for (TermLimits& one : curriculum.termLimits) one.term -= skipped;
  shift(curriculum.lightTerms, skipped);
  curriculum.firstSeason = curriculum.seasonOf(skipped + 1);
  curriculum.terms -= skipped;
}

/// The course without its rules on when it may start, which no longer matter once it has started.
Course started(const Course& course) {
  return {.id = course.id,
          .name = course.name,
          .code = course.code,
          .credits = course.credits,
          .difficulty = course.difficulty,
          .span = course.span,
          .apartFrom = course.apartFrom,
          .excludes = course.excludes,
          .workload = course.workload};
}

/// If any plan exists, one ends by this term. After the last term that a rule names, the years are
/// alike, so an empty year can be cut out, and each term of a course needs at most one more.
int lastUsefulTerm(const Curriculum& curriculum, int firstTry) {
  int named = std::max(curriculum.terms, firstTry);
  int years = 1;
  for (const Course& course : curriculum.courses) {
    named = std::max({named, course.pinnedTerm.value_or(0), course.currentTerm.value_or(0)});
    for (const int term : course.allowedTerms) named = std::max(named, term);
    years += course.span;
  }
  return std::min(kMaxTerms, named + std::min(years, kMaxTerms) * curriculum.termsPerYear);
}

}  // namespace

Transcript afterFailing(const Degree& degree, int failed) {
  Transcript transcript{degree.endOf(failed), std::vector<bool>(degree.size())};
  for (const int course : degree.plannedCourses()) {
    transcript.passed[course] = course != failed && degree.endOf(course) <= transcript.termsDone;
  }
  return transcript;
}

bool isUnderWay(const Degree& degree, const Transcript& transcript, int course) {
  return degree.isPlanned(course) && !transcript.passed[course] &&
         degree.plan[course] <= transcript.termsDone && transcript.termsDone < degree.endOf(course);
}

int termsSkipped(const Degree& degree, const Transcript& transcript) {
  int skipped = transcript.termsDone;
  for (int course = 0; course < degree.size(); ++course) {
    if (isUnderWay(degree, transcript, course))
      skipped = std::min(skipped, degree.plan[course] - 1);
  }
  return skipped;
}

Remainder::Remainder(const Degree& degree, Transcript transcript, int lastTerm)
    : degree_(degree), transcript_(std::move(transcript)), lastTerm_(lastTerm) {
  build();
}

void Remainder::follow(const Transcript& transcript) {
  const Transcript before = std::exchange(transcript_, transcript);
  if (before.termsDone != transcript.termsDone) return build();
  std::vector<bool> differs(degree_.size());
  for (int index = 0; index < degree_.size(); ++index) {
    differs[index] = before.passed[index] != transcript.passed[index];
    // Whether a course is under way also decides its partners' rules, and the first term.
    if (differs[index] && degree_.endOf(index) > transcript.termsDone) return build();
  }
  for (int index = 0; index < degree_.size(); ++index) {
    const Course& course = degree_.curriculum.courses[index];
    if (!differs[index] && !(course.rightAfter && differs[*course.rightAfter])) continue;
    if (isUnderWay(degree_, transcript_, index)) continue;
    rest_.courses[index] = course;
    adapt(index);
  }
}

void Remainder::build() {
  skipped_ = termsSkipped(degree_, transcript_);
  rest_ = withTermCount(degree_.curriculum, std::max(lastTerm_, skipped_ + 1));
  dropMinimums(rest_);
  skipTerms(rest_, skipped_);
  for (int term = 1; term <= transcript_.termsDone - skipped_; ++term) {
    if (!contains(rest_.lightTerms, term)) rest_.lightTerms.push_back(term);
  }
  for (int index = 0; index < degree_.size(); ++index) adapt(index);
  for (const ElectiveGroup& group : rest_.electives) {
    for (const int index : group.courses) {
      if (isUnderWay(degree_, transcript_, index)) rest_.courses[index].chosen = true;
    }
  }
}

void Remainder::adapt(int index) {
  Course& course = rest_.courses[index];
  if (course.completed || transcript_.passed[index]) {
    course = started(course);
    course.span = 1;
    course.completed = true;
  } else if (isUnderWay(degree_, transcript_, index)) {
    course = started(course);
    course.pinnedTerm = course.currentTerm = degree_.plan[index] - skipped_;
  } else {
    carryOver(course, index);
  }
}

// Whether the course is due next term, since the one that it comes right after has just ended.
bool Remainder::followsAtOnce(const Course& course) const {
  const int leader = course.rightAfter.value_or(-1);
  return leader >= 0 && transcript_.passed[leader] && degree_.isPlanned(leader) &&
         degree_.endOf(leader) == transcript_.termsDone;
}

void Remainder::carryOver(Course& course, int index) const {
  const int next = transcript_.termsDone + 1;
  const bool isDue = followsAtOnce(course);
  const bool anyTermWillDo = !course.pinnedTerm && course.allowedTerms.empty() && !isDue &&
                             next == skipped_ + 1 && next <= lastTerm_;
  std::vector<int> open;
  for (int term = next; !anyTermWillDo && term <= lastTerm_; ++term) {
    if (isDue && term > next) break;
    if (isOffered(degree_.curriculum, course, term)) open.push_back(term - skipped_);
  }
  // An empty list would mean every term.
  if (open.empty() && !anyTermWillDo) open.push_back(rest_.terms + 1);
  course.allowedTerms = open;
  course.pinnedTerm.reset();
  course.currentTerm.reset();
  if (degree_.plan[index] >= next) course.currentTerm = degree_.plan[index] - skipped_;
  shift(course.undesiredTerms, skipped_);
  if (course.rightAfter && transcript_.passed[*course.rightAfter]) course.rightAfter.reset();
  std::erase_if(course.strictCorequisites,
                [&](int partner) { return isUnderWay(degree_, transcript_, partner); });
}

Curriculum remainderOf(const Degree& degree, const Transcript& transcript, int lastTerm) {
  return Remainder(degree, transcript, lastTerm).curriculum();
}

std::optional<Plan> planOfRemainder(const Degree& degree, const Transcript& transcript,
                                    int lastTerm, Trials trials) {
  const Scenario rest{remainderOf(degree, transcript, lastTerm)};
  // With no load to balance, the gentle goal minimises disruption alone, under the credit cap.
  Scenario weightless{rest.curriculum, {.useDifficulty = true}};
  for (Course& course : weightless.curriculum.courses) course.workload = 0;
  Result found = trials.optimise(weightless, Objective::Gentle);
  // If that gives up, the search that proved the delay is repeated, since it found a plan.
  if (found.status == Status::Unknown) found = trials.oneMore().optimise(rest, Objective::Peak);
  if (!found.plan) return std::nullopt;
  const int skipped = termsSkipped(degree, transcript);
  for (int& term : *found.plan) term += term == kNoTerm ? 0 : skipped;
  return found.plan;
}

EarliestFinish::EarliestFinish(ScenarioUpTo upTo, const Curriculum& whole, int firstTry,
                               Trials trials)
    : upTo_(std::move(upTo)),
      term_(std::min(firstTry, kMaxTerms)),
      lastTry_(lastUsefulTerm(whole, firstTry)),
      usualEnd_(std::max(whole.terms, firstTry) + 2 * whole.termsPerYear),
      trials_(trials) {}

void EarliestFinish::step() {
  const Answer answer = trials_.hasPlan(upTo_(term_));
  if (answer == Answer::Yes) finish_.term = term_;
  if (answer == Answer::Unknown) finish_.proved = false;
  finished_ = answer == Answer::Yes || term_ == lastTry_;
  if (!finished_ && term_ == usualEnd_ && isHopeless()) {
    finish_.proved = finished_ = true;
  }
  if (!finished_ && trials_.exhausted()) {
    finish_.proved = false;
    finished_ = true;
  }
  ++term_;
}

bool EarliestFinish::isHopeless() {
  Scenario longest = upTo_(lastTry_);
  dropMinimums(longest.curriculum);
  return trials_.oneMore().hasPlan(longest) == Answer::No;
}

}  // namespace firefly::students
