#pragma once

#include "search/electives/bound.hpp"

namespace firefly::electives {

/// The best plan of any selection so far, and the bound on all of them.
class BestPlan {
 public:
  /// Starts from the current plan if that is valid. Both arguments must outlive this.
  BestPlan(const Curriculum& curriculum, const Goal& goal);

  /// Drops the electives that a valid plan can do without, keeps it if it is better, or as good
  /// and `winsTies`, and says whether it was better.
  bool offer(Plan plan, bool winsTies = false);
  void raiseBound(const Bound& bound);

  [[nodiscard]] Objective objective() const { return best_.objective; }
  [[nodiscard]] const std::optional<Plan>& plan() const { return best_.plan; }
  [[nodiscard]] Bound value() const { return valueOf(best_); }
  [[nodiscard]] Result result() const;
  /// Adds an event if the plan or the bound has changed since the last.
  void report(int iteration, std::int64_t evaluations, std::vector<Event>& events);

 private:
  const Curriculum& curriculum_;
  const Goal& goal_;
  Result best_;
  Bound bound_{};
  std::optional<Result> reported_;
};

}  // namespace firefly::electives
