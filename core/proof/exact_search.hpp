#pragma once

#include "model/problem.hpp"
#include "model/work.hpp"

namespace firefly::proof {

/// The most that a plan of one program may have at each level. kNoCost sets no limit.
struct Target {
  int peak = 0;
  Cost squares = kNoCost;
  Cost disruption = kNoCost;
  bool operator==(const Target&) const = default;
};

/// Whether the assignment keeps every rule of the problem, and the target.
[[nodiscard]] bool meets(const Problem& problem, const Assignment& assignment,
                         const Target& target);

/// Finds a plan of one program that meets a target, or shows that there is none. It can be paused.
class ExactSearch {
 public:
  enum class Outcome { Paused, Found, Exhausted };

  ExactSearch() = default;
  ExactSearch(const ExactSearch&) = delete;
  ExactSearch& operator=(const ExactSearch&) = delete;
  virtual ~ExactSearch() = default;

  /// Goes on until `work` reaches `deadline`, a solution is found, or none is left. After a
  /// solution, it may go on only with a target that this solution misses.
  virtual Outcome resume(Work& work, Work deadline) = 0;
  /// Lowers the target without losing the work done. Says whether it could.
  virtual bool tighten(const Target& target) = 0;

  /// Valid after `Found`. If the search relaxes some rules, its solution may break them.
  Assignment solution;
  /// How many partial plans it has evaluated.
  std::int64_t evaluations = 0;
};

}  // namespace firefly::proof
