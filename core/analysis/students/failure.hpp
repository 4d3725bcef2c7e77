#pragma once

#include <optional>
#include <vector>

#include "analysis/students/catching_up.hpp"
#include "analysis/students/degree.hpp"
#include "analysis/trials.hpp"

namespace firefly::students {

/// The delay of a student who follows the plan, fails only this course, and then replans optimally.
struct Risk {
  int course = 0;
  /// Terms past the plan's last. Absent if no way to finish was found.
  std::optional<int> delay;
  bool proved = true;
};

/// Throws InputError unless `course` is planned.
[[nodiscard]] Risk riskOf(const Degree& degree, int course);

/// Whether a way was found to finish within `delay` after failing the course.
[[nodiscard]] bool recoversWithin(const Degree& degree, int course, int delay);

/// A way to finish with that delay which moves the other courses least, in the degree's own terms.
/// It holds the courses passed before the failure too, and gives the failed one its second term.
[[nodiscard]] std::optional<Plan> recoveryPlan(const Degree& degree, const Risk& risk);

/// The risk of each planned course, one a step.
class RiskAnalysis final : public Analysis {
 public:
  explicit RiskAnalysis(const Degree& degree);

  void step() override;
  [[nodiscard]] int done() const override { return static_cast<int>(risks_.size()); }
  [[nodiscard]] int total() const override { return static_cast<int>(courses_.size()); }
  [[nodiscard]] const Degree& degree() const { return degree_; }
  [[nodiscard]] const std::vector<Risk>& risks() const { return risks_; }

 private:
  Degree degree_;
  std::vector<int> courses_;
  CatchingUp catchingUp_;
  std::vector<Risk> risks_;  ///< By rising course.
};

}  // namespace firefly::students
