#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/score.hpp"
#include "search/tuned/costs.hpp"

namespace firefly::tuned {

/// One step of the tuned method: what it minimises, and for how long.
struct Stage {
  std::optional<Level> level;  ///< What it can prove. Making a plan natural has no proof.
  Costs costs;
  Work patience = 0;  ///< The work that it may do without a gain.
  std::uint64_t seed = 1;
  bool attraction = true;
  bool exactSearch = true;

  /// Offers a valid plan. In the stage that makes a plan natural, it also wins a tie with the best.
  void offer(const Problem& problem, const Assignment& plan, Progress& progress) const;
};

/// One program, judged by its peak.
[[nodiscard]] inline bool isDegree(const Problem& problem) {
  return problem.programCount() == 1 && problem.objective != Objective::Faculty;
}

/// The level of each stage that has something to do, in order.
[[nodiscard]] std::vector<std::optional<Level>> levelsOf(const Curriculum& curriculum,
                                                         const Problem& problem);

/// What the stage of `level` minimises. Later stages keep the best plan's values on higher levels.
[[nodiscard]] Costs stageCosts(const Curriculum& curriculum, const Problem& problem,
                               std::optional<Level> level, const Progress& progress);

}  // namespace firefly::tuned
