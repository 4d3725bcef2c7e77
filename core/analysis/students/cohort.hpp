#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/experiment/statistics.hpp"
#include "analysis/students/degree.hpp"
#include "analysis/students/remainder.hpp"

namespace firefly::students {

/// The planned courses, term by term.
[[nodiscard]] std::vector<int> inPlanOrder(const Degree& degree);

/// Simulates one student term by term. Each term they take, in the order of the plan, whatever is
/// offered, open to them and fits. Solving each term of each student would be far too slow, so this
/// checks the rules of one course at a time. Its tests compare it with the checker.
class Enrolment {
 public:
  Enrolment(const Degree& degree, int lastTerm)
      : Enrolment(degree, lastTerm, inPlanOrder(degree)) {}
  /// `order` holds the planned courses, in the order in which they claim room.
  Enrolment(const Degree& degree, int lastTerm, std::vector<int> order);

  /// Begins again with a new student.
  void restart();
  /// Begins again with a student who has come this far on the degree's plan.
  void resume(const Degree& degree, const Transcript& transcript);
  /// Call it for each term in order. Returns all the courses that are running, old and new.
  const std::vector<int>& enrol(int term);
  /// Whether a running course ends with this term.
  [[nodiscard]] bool endsNow(int course) const {
    return start_[course] + rules_[course].span - 1 == term_;
  }
  /// Ends the term. `passed` is asked once about each course that ends with it.
  template <typename Passed>
  void endTerm(Passed passed) {
    std::erase_if(running_, [&](int course) {
      if (!endsNow(course)) return false;
      finish(course, passed(course));
      return true;
    });
    dropPassed();
  }

  /// The planned courses that are not passed yet, in the order of the plan.
  [[nodiscard]] const std::vector<int>& remaining() const { return remaining_; }
  /// Whether the student qualifies for the course, but it is not offered this term.
  [[nodiscard]] bool awaitsOffer(int course) const;

 private:
  enum class State : std::uint8_t { Ahead, Running, Passed, NotTaken };

  struct Rules {
    std::vector<SomeOf> requisites;  ///< Options in the order of the plan.
    std::vector<int> apart;
    std::vector<std::uint8_t> offered;  ///< By term.
    Milli credits = 0;
    Milli creditsBefore = 0;
    int span = 1;
    int leader = -1;  ///< The course that it comes right after.
  };

  struct Room {
    Milli credits;
    int courses;
  };

  void compile(const Degree& degree, int course);
  void markOffered(const Degree& degree, int lastTerm);
  [[nodiscard]] int optionsMet(const SomeOf& requisite) const;
  [[nodiscard]] bool canStart(int course) const;
  void take(int course);
  bool takeCompanions(int course);
  void occupy(int course, int times);
  void finish(int course, bool passed);
  void dropPassed();

  std::vector<Rules> rules_;
  std::vector<int> order_;
  std::vector<State> firstStates_;
  std::vector<Room> firstRoom_;
  Milli firstCredits_ = 0;

  int term_ = 0;
  std::vector<State> states_;
  std::vector<Room> room_;
  Milli creditsHeld_ = 0;
  std::vector<int> start_;
  /// One attempt tries each companion once, or either-or corequisites could take exponential time.
  std::int64_t attempt_ = 0;
  std::vector<std::int64_t> refusedIn_;
  std::vector<int> remaining_;
  std::vector<int> running_;
};

struct CohortSettings {
  int students = 10'000;
  int attempts = 3;       ///< A student who fails one course this often leaves.
  double passRate = 0.9;  ///< An assumption, for courses that have none of their own.
  /// The share of the students who leave by chance after each term, from term 1.
  std::vector<double> leavingRates;
  std::uint32_t seed = 1;
  /// How long they are followed. At least two years, and four terms, past the plan's end.
  int terms = 0;
};

/// Counts over the whole cohort.
struct CourseOutcome {
  int course = 0;
  std::int64_t failures = 0;
  int dropouts = 0;  ///< Students who used their last attempt on it.
  /// Terms that students spend retaking it, or waiting for it to be offered when they are late.
  std::int64_t termsHeld = 0;
};

/// A seeded simulation. A student's luck in an attempt at a course depends on the seed alone, so
/// two plans are compared on the same students.
class Cohort final : public Analysis {
 public:
  /// Throws InputError for settings out of range.
  Cohort(const Degree& degree, const CohortSettings& settings);

  void step() override;
  [[nodiscard]] int done() const override { return simulated_; }
  [[nodiscard]] int total() const override { return settings_.students; }

  [[nodiscard]] const Degree& degree() const { return degree_; }
  /// With the number of terms filled in.
  [[nodiscard]] const CohortSettings& settings() const { return settings_; }
  /// The share who have graduated by the end of each term, from term 1.
  [[nodiscard]] std::vector<experiment::Estimate> graduatedByTerm() const;
  /// Students who left, for either reason.
  [[nodiscard]] int left() const { return left_; }
  /// By course.
  [[nodiscard]] const std::vector<CourseOutcome>& courses() const { return courses_; }

 private:
  void follow(int student);
  void countHeld(int term);

  Degree degree_;
  CohortSettings settings_;
  Enrolment enrolment_;
  std::vector<int> failuresOfStudent_;
  int simulated_ = 0;
  std::vector<int> graduatedIn_;
  int left_ = 0;
  std::vector<CourseOutcome> courses_;
};

}  // namespace firefly::students
