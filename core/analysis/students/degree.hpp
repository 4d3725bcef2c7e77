#pragma once

#include <optional>

#include "model/curriculum.hpp"

namespace firefly::students {

/// As `setTermCount`, but it also drops the limits and names of the terms that are removed.
[[nodiscard]] Curriculum withTermCount(Curriculum curriculum, int terms);

/// Whether a student, who may be behind the plan, can start the course in this term. A pin or a
/// list of terms holds as written up to its last term. After that its seasons come round again,
/// since the course is taught to the next year's students.
[[nodiscard]] bool isOffered(const Curriculum& curriculum, const Course& course, int term);

/// The students whom an analysis is about.
struct Audience {
  int program = 0;
  /// The most that they take in a term. By default the credit limit, or else `usualCreditLimit`.
  std::optional<Milli> maxCredits;
};

/// What a student may take where no limit is stated: the largest of today's peak, the plan's peak,
/// and a fifth above the mean. A plan with a lower peak thus leaves students no less room.
[[nodiscard]] Milli usualCreditLimit(const Curriculum& curriculum, const Plan& plan);

/// One program and its plan, as a student meets them. Courses keep their indices: those of other
/// programs count as met. Waived rules are gone, and the credit cap is the curriculum's limit.
struct Degree {
  /// Throws InputError for a program that does not exist, or a course that is over the cap.
  Degree(const Curriculum& whole, Plan wholePlan, const Audience& audience);

  Curriculum curriculum;
  Plan plan;
  std::vector<int> members;  ///< The program's own courses, in rising order.

  [[nodiscard]] int size() const { return static_cast<int>(plan.size()); }
  [[nodiscard]] bool isPlanned(int course) const { return plan[course] != kNoTerm; }
  /// The last term of a planned course.
  [[nodiscard]] int endOf(int course) const {
    return plan[course] + curriculum.courses[course].span - 1;
  }
  /// The last term that holds a course; 0 if there is none.
  [[nodiscard]] int end() const;
  [[nodiscard]] std::vector<int> plannedCourses() const;
  /// For the study of a plan as it stands: required courses that it leaves out count as met.
  [[nodiscard]] Degree withoutUnplanned() const;
};

/// Long work in bounded steps, so that its caller can report progress, or stop, in between.
class Analysis {
 public:
  Analysis() = default;
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  virtual ~Analysis() = default;

  /// Only while it is not finished.
  virtual void step() = 0;
  /// In courses, changes, students or terms.
  [[nodiscard]] virtual int done() const = 0;
  /// It may grow as the work goes on.
  [[nodiscard]] virtual int total() const = 0;
  [[nodiscard]] bool finished() const { return done() >= total(); }
};

}  // namespace firefly::students
