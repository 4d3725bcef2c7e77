#pragma once

#include <optional>
#include <vector>

#include "analysis/students/cohort.hpp"
#include "analysis/students/degree.hpp"
#include "analysis/students/remainder.hpp"

namespace firefly::students {

/// The plain answers to how soon a student who is behind can finish: a bound, and a plan that takes
/// whatever fits. They usually meet. Each is one pass over the courses, whereas a search would
/// first have to copy and compile them all.
class CatchingUp {
 public:
  /// `degree` must outlive it.
  explicit CatchingUp(const Degree& degree);

  /// No plan ends before this term, by the chains of requisites and by the room in the terms.
  [[nodiscard]] int earliestEnd(const Transcript& transcript) const;
  /// A valid plan for what is left, in the degree's own terms, if taking whatever fits gives one.
  /// It is quickest where the last transcript had as many terms done.
  [[nodiscard]] std::optional<Plan> greedyPlan(const Transcript& transcript);

 private:
  [[nodiscard]] std::vector<int> byUrgency() const;
  [[nodiscard]] int endOfChains(const Transcript& transcript) const;
  [[nodiscard]] int endOfRoom(const Transcript& transcript) const;
  [[nodiscard]] bool passesCheck(const Transcript& transcript, Plan plan);

  const Degree& degree_;
  int horizon_;  ///< Neither answer looks past this term.
  Curriculum calendar_;
  std::vector<bool> isOptional_;
  std::vector<std::vector<SomeOf>> requisites_;  ///< By course.
  std::vector<int> order_;                       ///< Of the planned courses, most urgent first.
  Enrolment enrolment_;
  std::optional<Remainder> remainder_;
};

}  // namespace firefly::students
