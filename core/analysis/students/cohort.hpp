#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/experiment/statistics.hpp"
#include "analysis/students/analysis.hpp"
#include "analysis/students/enrolment.hpp"

namespace firefly::students {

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
  /// Terms spent after failing it until it is passed, or late and waiting for it to be offered.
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
