#pragma once

#include <optional>
#include <vector>

#include "model/work.hpp"

namespace firefly::proof {

/// Shares out work among tasks that take turns, since which of them will pay cannot be told in
/// advance. The next turn goes to the task that is furthest behind its share, so turns may be of
/// any length. A task that joins late, or that has rested, is owed nothing for that time.
class Scheduler {
 public:
  /// Returns the task's number, which counts from 0. It waits until `delay` has gone into the
  /// others, or until none of them can work.
  int add(double share, Work delay = 0);
  /// A task with a share of 0 rests.
  void setShare(int task, double share);

  /// Whose turn it is, unless all rest. Of tasks that are level, the first one added goes first.
  [[nodiscard]] std::optional<int> next() const;
  /// Records the work of a turn.
  void charge(int task, Work work);

  [[nodiscard]] Work spent() const { return spent_; }
  [[nodiscard]] Work spentOn(int task) const { return tasks_[task].spent; }

 private:
  struct Task {
    double share;
    Work delay;
    Work spent = 0;
    double clock = 0;  ///< Each turn adds its work over the share that the task had then.
  };

  std::vector<Task> tasks_;
  Work spent_ = 0;
  double clock_ = 0;  ///< That of the latest task, when its turn began.
};

}  // namespace firefly::proof
