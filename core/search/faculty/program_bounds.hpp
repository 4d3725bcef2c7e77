#pragma once

#include <memory>

#include "proof/faculty/subproblem.hpp"
#include "search/degree/level_search.hpp"

namespace firefly::tuned {

/// Solves each of several programs alone, with the stronger proofs that one program allows. No
/// plan of the whole has a lower peak than a program's own, or exists if a program has none.
class ProgramBounds {
 public:
  ProgramBounds(const Problem& problem, const Stage& stage);

  /// Works for a piece, and may raise the bound on the peak or prove that there is no plan.
  void advance(Progress& progress);
  [[nodiscard]] bool finished() const { return open_.empty(); }

 private:
  struct Attempt {
    Attempt(const Problem& whole, int program, const Stage& stage);
    faculty::Subproblem problem;
    LevelSearch search;
    Progress progress;
  };

  const Problem& problem_;
  Stage stage_;
  std::vector<int> open_;  ///< The programs that may still raise the bound.
  std::size_t turn_ = 0;
  std::unique_ptr<Attempt> attempt_;
};

}  // namespace firefly::tuned
