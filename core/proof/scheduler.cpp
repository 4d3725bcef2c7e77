#include "proof/scheduler.hpp"

#include <algorithm>
#include <utility>

namespace firefly::proof {

int Scheduler::add(double share, Work delay) {
  tasks_.push_back({share, delay});
  return static_cast<int>(tasks_.size()) - 1;
}

void Scheduler::setShare(int task, double share) { tasks_[task].share = share; }

std::optional<int> Scheduler::next() const {
  const auto rank = [&](const Task& task) {
    return std::pair(std::max(task.delay, spent_), std::max(task.clock, clock_));
  };
  std::optional<int> chosen;
  for (int task = 0; task < tasks_.size(); ++task) {
    if (tasks_[task].share <= 0) continue;
    if (!chosen || rank(tasks_[task]) < rank(tasks_[*chosen])) chosen = task;
  }
  return chosen;
}

void Scheduler::charge(int task, Work work) {
  Task& own = tasks_[task];
  clock_ = std::max(clock_, own.clock);
  // A turn costs something even if it reports nothing, so that no task can keep the others waiting.
  const auto cost = static_cast<double>(std::max<Work>(work, 1));
  if (own.share > 0) own.clock = clock_ + cost / own.share;
  own.spent += work;
  spent_ += work;
}

}  // namespace firefly::proof
