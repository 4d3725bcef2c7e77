#include "analysis/students/cohort.hpp"

#include <algorithm>

#include "model/message.hpp"
#include "model/size_limits.hpp"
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

/// Uniform in [0, 1), and the same whenever the same student meets the same occasion.
double luck(std::uint64_t student, int subject, int occasion) {
  const auto key = static_cast<std::uint64_t>(subject) << 16U | static_cast<unsigned>(occasion);
  return Random(student ^ key).fraction();
}

}  // namespace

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
    // Waiting for room is left out: it falls on whatever comes last in the plan, and blames that.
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
