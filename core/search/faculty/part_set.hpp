#pragma once

#include <deque>
#include <optional>

#include "search/faculty/part_search.hpp"

namespace firefly::tuned {

/// One search for each independent part of a problem, so that their plans, costs and bounds add up.
class PartSet {
 public:
  /// `problem` and `packer` must outlive the set.
  PartSet(const Problem& problem, const Stage& stage, faculty::Packer& packer);

  /// Gives a slice to the part that most needs one, and says whether it improved. The set must not
  /// be settled.
  bool advance(Progress& progress);
  /// As `PartSearch::restartFrom`, with a plan of the whole problem.
  void restartFrom(const Assignment& plan, int peakCap);

  /// The best plan of every part, if each has one.
  [[nodiscard]] std::optional<Assignment> plan() const;
  /// No valid plan costs less; kNoCost if there is none.
  [[nodiscard]] Cost bound() const;
  /// Whether the plan is proved best, or it is proved that there is none.
  [[nodiscard]] bool settled() const;
  [[nodiscard]] Work work() const { return work_; }

  /// The mean cost of the valid fireflies, summed over the parts. Every part must have a plan.
  [[nodiscard]] double meanCost() const;
  /// The mean peak of the fireflies, in the part where it is highest.
  [[nodiscard]] double meanPeak() const;

 private:
  const Problem& problem_;
  std::deque<PartSearch> parts_;
  Work work_ = 0;
};

}  // namespace firefly::tuned
