#pragma once

#include <cstdint>
#include <vector>

#include "proof/faculty/fillings.hpp"

namespace firefly::faculty {

/// Several programs that share courses, without their requisites, under the loosest limits of any
/// term. What is left is to spread kinds of alike units over alike terms, which is done term by
/// term, remembering what each remainder costs. Costs are unweighted squared deviations.
class JointPacking {
 public:
  enum class Outcome { Paused, Solved, TooLarge };

  /// Looks only for packings that cost at most `budget`.
  JointPacking(const Subproblem& problem, const std::vector<int>& programs, Cost budget);

  /// Adds its elementary steps to `effort`, and pauses soon after that has reached `deadline`.
  [[nodiscard]] Outcome resume(std::int64_t& effort, std::int64_t deadline);
  /// Once solved: the least cost, or the budget plus 1 if there is no packing within it.
  [[nodiscard]] Cost bound() const { return bound_; }

 private:
  using Counts = Fillings::Counts;
  /// What is known of packing some units into some terms.
  struct Entry {
    Counts counts = 0;
    Cost bound = 0;
    int terms = 0;  ///< 0 in a free slot.
    bool exact = false;
  };

  /// The least cost of a remainder if that is at most `budget`, else a bound above `budget`.
  [[nodiscard]] Cost least(Counts counts, int terms, Cost budget);
  [[nodiscard]] Cost search(Counts counts, int terms, Cost budget, Cost lower);
  /// As `least`, but a bound only, from each program alone.
  [[nodiscard]] Cost leastApart(int filling, int terms, Cost budget);
  [[nodiscard]] Entry& entryOf(Counts counts, int terms);

  Fillings fillings_;
  int terms_;
  Cost budget_;
  Cost bound_ = 0;
  std::vector<JointPacking> programs_;  ///< Each alone, if there are several.
  std::vector<Counts> ownFillings_;     ///< At [filling * programs + program], in its own kinds.
  std::vector<Counts> ownRemainders_;   ///< At [terms left * programs + program].
  std::vector<Entry> table_;
  std::size_t entries_ = 0;
  std::int64_t effort_ = 0;
  std::int64_t deadline_ = kNoCost;
  bool paused_ = false;
};

}  // namespace firefly::faculty
