#include "analysis/students/catching_up.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "model/checker.hpp"
#include "model/size_limits.hpp"
#include "rules/rule.hpp"

namespace firefly::students {
namespace {

constexpr int kYearsOfDelay = 4;

std::vector<std::vector<SomeOf>> requisitesOf(const Curriculum& curriculum) {
  std::vector<std::vector<SomeOf>> requisites(curriculum.courses.size());
  for (int course = 0; course < requisites.size(); ++course) {
    for (Rule& rule : rulesOf(curriculum, {}, course)) {
      if (rule.needed > 0) requisites[course].push_back({std::move(rule.others), rule.needed});
    }
  }
  return requisites;
}

bool isAhead(const Degree& degree, const Transcript& transcript, int course) {
  return !transcript.passed[course] && !degree.curriculum.courses[course].completed &&
         !isUnderWay(degree, transcript, course);
}

}  // namespace

CatchingUp::CatchingUp(const Degree& degree)
    : degree_(degree),
      horizon_(std::min(kMaxTerms, degree.end() + kYearsOfDelay * degree.curriculum.termsPerYear)),
      calendar_(withTermCount(degree.curriculum, horizon_)),
      isOptional_(degree.curriculum.optionalCourses()),
      requisites_(requisitesOf(degree.curriculum)),
      order_(byUrgency()),
      enrolment_(degree, horizon_, order_) {}

// Within a term of the plan the heads of long chains come first, so that others are crowded out.
std::vector<int> CatchingUp::byUrgency() const {
  std::vector<int> order = inPlanOrder(degree_);
  std::vector<int> chain(degree_.size());
  for (auto course = order.rbegin(); course != order.rend(); ++course) {
    for (const SomeOf& requisite : requisites_[*course]) {
      for (const auto [other, concurrent] : requisite.options) {
        chain[other] = std::max(chain[other], chain[*course] + (concurrent ? 0 : 1));
      }
    }
  }
  const auto rank = [&](int course) {
    const Milli credits = degree_.curriculum.courses[course].credits;
    return std::tuple(degree_.plan[course], -chain[course], -credits, course);
  };
  std::sort(order.begin(), order.end(),
            [&](int one, int other) { return rank(one) < rank(other); });
  return order;
}

int CatchingUp::earliestEnd(const Transcript& transcript) const {
  return std::max(endOfChains(transcript), endOfRoom(transcript));
}

// A course that the pass has not reached counts as met, which only weakens the bound.
int CatchingUp::endOfChains(const Transcript& transcript) const {
  const std::vector<Course>& courses = calendar_.courses;
  std::vector<int> starts(degree_.size(), -kMaxSpan);
  std::vector<int> ready;
  int end = 0;
  for (const int course : order_) {
    if (!isAhead(degree_, transcript, course)) continue;
    int start = transcript.termsDone + 1;
    for (const SomeOf& requisite : requisites_[course]) {
      ready.clear();
      for (const auto [other, concurrent] : requisite.options) {
        ready.push_back(starts[other] + (concurrent ? 0 : courses[other].span));
      }
      std::sort(ready.begin(), ready.end());
      if (requisite.atLeast <= ready.size()) start = std::max(start, ready[requisite.atLeast - 1]);
    }
    while (start <= horizon_ && !isOffered(calendar_, courses[course], start)) ++start;
    starts[course] = start;
    if (!isOptional_[course]) end = std::max(end, start + courses[course].span - 1);
  }
  return end;
}

int CatchingUp::endOfRoom(const Transcript& transcript) const {
  Milli credits = 0;
  int places = 0;
  for (const int course : order_) {
    if (isOptional_[course] || !isAhead(degree_, transcript, course)) continue;
    credits += degree_.curriculum.courses[course].credits;
    places += degree_.curriculum.courses[course].span;
  }
  int end = transcript.termsDone;
  while ((credits > 0 || places > 0) && ++end <= horizon_) {
    const Limits limits = calendar_.limitsFor({}, end);
    credits -= limits.maxCredits.value_or(credits);
    places -= limits.maxCourses.value_or(places);
  }
  return end;
}

std::optional<Plan> CatchingUp::greedyPlan(const Transcript& transcript) {
  Plan plan(degree_.size(), kNoTerm);
  enrolment_.resume(degree_, transcript);
  for (int term = transcript.termsDone + 1; !enrolment_.remaining().empty(); ++term) {
    if (term > horizon_) return std::nullopt;
    enrolment_.enrol(term);
    enrolment_.endTerm([&](int course) {
      plan[course] = term + 1 - degree_.curriculum.courses[course].span;
      return true;
    });
  }
  return passesCheck(transcript, plan) ? std::optional(plan) : std::nullopt;
}

bool CatchingUp::passesCheck(const Transcript& transcript, Plan plan) {
  if (!remainder_) remainder_.emplace(degree_, transcript, horizon_);
  remainder_->follow(transcript);
  for (int& term : plan) term -= term == kNoTerm ? 0 : remainder_->skipped();
  return checkPlan(remainder_->curriculum(), plan).empty();
}

}  // namespace firefly::students
