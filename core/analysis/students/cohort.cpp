#include "analysis/students/cohort.hpp"

#include <algorithm>
#include <utility>

#include "model/message.hpp"
#include "model/problem.hpp"
#include "model/size_limits.hpp"
#include "rules/rule.hpp"
#include "search/random.hpp"

namespace firefly::students {
namespace {

constexpr int kMostStudents = 10'000'000;
constexpr int kMostAttempts = 100;
constexpr int kLeastExtraTerms = 4;
constexpr int kCoursesPerStep = 20'000;

void requireShare(const std::string& what, double share) {
  if (share >= 0 && share <= 1) return;
  throw InputError("out-of-range", what + " must be a share from 0 to 1, such as 0.85 for 85%.");
}

CohortSettings checked(CohortSettings settings, const Degree& degree) {
  requireInRange("The number of students", settings.students, 1, kMostStudents);
  requireInRange("The number of attempts", settings.attempts, 1, kMostAttempts);
  requireInRange("The number of terms to follow", settings.terms, 0, 2 * kMaxTerms);
  requireShare("The pass rate", settings.passRate);
  for (const double rate : settings.leavingRates) requireShare("A leaving rate", rate);
  const Curriculum& curriculum = degree.curriculum;
  const int extra = std::max(kLeastExtraTerms, 2 * curriculum.termsPerYear);
  settings.terms = std::max(settings.terms, curriculum.terms + extra);
  settings.leavingRates.resize(settings.terms);
  return settings;
}

/// A uniform draw in [0, 1) that depends only on the student, the subject and the occasion.
double luck(std::uint64_t student, int subject, int occasion) {
  const auto key = static_cast<std::uint64_t>(subject) << 16U | static_cast<unsigned>(occasion);
  return Random(student ^ key).fraction();
}

}  // namespace

std::vector<int> inPlanOrder(const Degree& degree) {
  std::vector<int> order = degree.plannedCourses();
  std::stable_sort(order.begin(), order.end(),
                   [&](int one, int other) { return degree.plan[one] < degree.plan[other]; });
  return order;
}

Enrolment::Enrolment(const Degree& degree, int lastTerm, std::vector<int> order)
    : rules_(degree.size()),
      order_(std::move(order)),
      firstStates_(degree.size(), State::NotTaken),
      start_(degree.size()),
      refusedIn_(degree.size()) {
  int longest = 1;
  for (int course = 0; course < degree.size(); ++course) {
    if (!degree.curriculum.courses[course].completed) continue;
    firstStates_[course] = State::Passed;
    firstCredits_ += degree.curriculum.courses[course].credits;
  }
  for (const int course : order_) {
    firstStates_[course] = State::Ahead;
    compile(degree, course);
    longest = std::max(longest, rules_[course].span);
  }
  markOffered(degree, lastTerm);
  const Curriculum calendar = withTermCount(degree.curriculum, lastTerm + longest);
  for (int term = 0; term <= calendar.terms; ++term) {
    const Limits limits = calendar.limitsFor({}, term);
    firstRoom_.push_back(
        {limits.maxCredits.value_or(kUnlimited * kOne), limits.maxCourses.value_or(kUnlimited)});
  }
}

void Enrolment::compile(const Degree& degree, int course) {
  const Curriculum& curriculum = degree.curriculum;
  const Course& own = curriculum.courses[course];
  Rules& rules = rules_[course];
  rules.credits = own.credits;
  rules.creditsBefore = own.creditsBefore;
  rules.span = own.span;
  rules.leader = own.rightAfter.value_or(-1);
  for (Rule& rule : rulesOf(curriculum, {}, course)) {
    if (rule.needed == 0) continue;
    std::vector<Option>& options = rule.others;
    std::stable_sort(options.begin(), options.end(), [&](const Option& one, const Option& other) {
      return degree.plan[one.course] < degree.plan[other.course];
    });
    rules.requisites.push_back({options, rule.needed});
    if (rule.kind->mutual) rules_[options.front().course].requisites.push_back({{{course, true}}});
  }
  for (const int other : own.apartFrom) {
    rules.apart.push_back(other);
    rules_[other].apart.push_back(course);
  }
}

void Enrolment::markOffered(const Degree& degree, int lastTerm) {
  const Curriculum& curriculum = degree.curriculum;
  std::vector<std::vector<const Course*>> followersOf(degree.size());
  for (const int course : order_) {
    const int leader = rules_[course].leader;
    if (leader >= 0) followersOf[leader].push_back(&curriculum.courses[course]);
  }
  for (const int course : order_) {
    const Course& own = curriculum.courses[course];
    const std::vector<const Course*>& followers = followersOf[course];
    // A course that also fills a later term is not taken early, as it could crowd that term.
    const int first = own.span > 1 || !followers.empty() ? degree.plan[course] : 1;
    rules_[course].offered.resize(lastTerm + 1);
    for (int term = first; term <= lastTerm; ++term) {
      const auto canFollow = [&](const Course* next) {
        return isOffered(curriculum, *next, term + own.span);
      };
      rules_[course].offered[term] =
          static_cast<std::uint8_t>(isOffered(curriculum, own, term) &&
                                    std::all_of(followers.begin(), followers.end(), canFollow));
    }
  }
}

void Enrolment::restart() {
  states_ = firstStates_;
  room_ = firstRoom_;
  creditsHeld_ = firstCredits_;
  remaining_ = order_;
  running_.clear();
}

void Enrolment::resume(const Degree& degree, const Transcript& transcript) {
  restart();
  for (const int course : order_) {
    term_ = start_[course] = degree.plan[course];
    if (transcript.passed[course]) finish(course, true);
    if (!isUnderWay(degree, transcript, course)) continue;
    states_[course] = State::Running;
    running_.push_back(course);
    occupy(course, 1);
  }
  dropPassed();
}

const std::vector<int>& Enrolment::enrol(int term) {
  term_ = term;
  const auto attempt = [&](int course) {
    ++attempt_;
    take(course);
  };
  // A course that must come right after another cannot wait its turn.
  for (const int course : remaining_) {
    const int leader = rules_[course].leader;
    if (leader >= 0 && states_[leader] == State::Passed && firstStates_[leader] == State::Ahead &&
        start_[leader] + rules_[leader].span == term) {
      attempt(course);
    }
  }
  for (const int course : remaining_) attempt(course);
  return running_;
}

int Enrolment::optionsMet(const SomeOf& requisite) const {
  int met = 0;
  for (const auto [course, concurrent] : requisite.options) {
    const State state = states_[course];
    if (state == State::Passed || (concurrent && state == State::Running)) ++met;
  }
  return met;
}

bool Enrolment::awaitsOffer(int course) const {
  const Rules& rules = rules_[course];
  return rules.offered[term_] == 0 && states_[course] == State::Ahead &&
         creditsHeld_ >= rules.creditsBefore &&
         std::all_of(rules.requisites.begin(), rules.requisites.end(),
                     [&](const SomeOf& one) { return optionsMet(one) >= one.atLeast; });
}

bool Enrolment::canStart(int course) const {
  const Rules& rules = rules_[course];
  if (rules.offered[term_] == 0 || creditsHeld_ < rules.creditsBefore) return false;
  for (int term = term_; term < term_ + rules.span; ++term) {
    if (room_[term].courses < 1 || room_[term].credits * rules.span < rules.credits) return false;
  }
  return std::none_of(rules.apart.begin(), rules.apart.end(),
                      [&](int other) { return states_[other] == State::Running; });
}

/// Enrols in the course with those that must come along, or in none of them.
void Enrolment::take(int course) {
  if (states_[course] != State::Ahead || refusedIn_[course] == attempt_ || !canStart(course))
    return;
  const std::size_t before = running_.size();
  states_[course] = State::Running;
  start_[course] = term_;
  running_.push_back(course);
  occupy(course, 1);
  if (takeCompanions(course)) return;
  for (; running_.size() > before; running_.pop_back()) {
    states_[running_.back()] = State::Ahead;
    occupy(running_.back(), -1);
  }
  refusedIn_[course] = attempt_;
}

bool Enrolment::takeCompanions(int course) {
  for (const SomeOf& requisite : rules_[course].requisites) {
    for (const Option& option : requisite.options) {
      if (option.concurrent && optionsMet(requisite) < requisite.atLeast) take(option.course);
    }
    if (optionsMet(requisite) < requisite.atLeast) return false;
  }
  return true;
}

void Enrolment::occupy(int course, int times) {
  const Rules& rules = rules_[course];
  const Milli share = rules.span == 1 ? rules.credits : rules.credits / rules.span;
  for (int term = term_; term < term_ + rules.span; ++term) {
    room_[term].credits -= times * share;
    room_[term].courses -= times;
  }
}

void Enrolment::finish(int course, bool passed) {
  states_[course] = passed ? State::Passed : State::Ahead;
  if (!passed) return;
  creditsHeld_ += rules_[course].credits;
}

void Enrolment::dropPassed() {
  std::erase_if(remaining_, [&](int course) { return states_[course] == State::Passed; });
}

Cohort::Cohort(const Degree& degree, const CohortSettings& settings)
    : degree_(degree.withoutUnplanned()),
      settings_(checked(settings, degree_)),
      enrolment_(degree_, settings_.terms),
      graduatedIn_(settings_.terms) {
  for (int course = 0; course < degree_.size(); ++course) courses_.push_back({course});
}

void Cohort::step() {
  const int last = std::min(total(), simulated_ + 1 + kCoursesPerStep / degree_.size());
  while (simulated_ < last) follow(simulated_++);
}

void Cohort::follow(int student) {
  const std::uint64_t fate =
      Random(std::uint64_t{settings_.seed} << 32U | static_cast<unsigned>(student)).next();
  enrolment_.restart();
  failuresOfStudent_.assign(degree_.size(), 0);
  for (int term = 1; term <= settings_.terms; ++term) {
    enrolment_.enrol(term);
    countHeld(term);
    bool isOut = false;
    enrolment_.endTerm([&](int course) {
      const double rate = degree_.curriculum.courses[course].passRate.value_or(settings_.passRate);
      int& failures = failuresOfStudent_[course];
      if (luck(fate, course, failures) < rate) return true;
      ++courses_[course].failures;
      if (++failures == settings_.attempts) {
        ++courses_[course].dropouts;
        isOut = true;
      }
      return false;
    });
    if (enrolment_.remaining().empty()) {
      ++graduatedIn_[term - 1];
      return;
    }
    if (isOut || luck(fate, degree_.size(), term) < settings_.leavingRates[term - 1]) {
      ++left_;
      return;
    }
  }
}

void Cohort::countHeld(int term) {
  for (const int course : enrolment_.remaining()) {
    // Waiting for room is not counted, since it would blame whichever course is last in the plan.
    const bool isOverdue = degree_.endOf(course) < term;
    if (failuresOfStudent_[course] > 0 || (isOverdue && enrolment_.awaitsOffer(course))) {
      ++courses_[course].termsHeld;
    }
  }
}

std::vector<experiment::Estimate> Cohort::graduatedByTerm() const {
  std::vector<experiment::Estimate> shares;
  int graduated = 0;
  for (const int count : graduatedIn_) {
    graduated += count;
    shares.push_back(experiment::estimateShare(graduated, std::max(simulated_, 1)));
  }
  return shares;
}

}  // namespace firefly::students
