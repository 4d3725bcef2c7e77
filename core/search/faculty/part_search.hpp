#pragma once

#include <optional>

#include "proof/faculty/prover.hpp"
#include "proof/scheduler.hpp"
#include "search/tuned/stage.hpp"
#include "search/tuned/swarm.hpp"

namespace firefly::tuned {

/// The search for the best valid plan of one independent part: a swarm and a prover, taking turns.
class PartSearch {
 public:
  /// `stage` is of the whole problem. `packer` must outlive the search.
  PartSearch(faculty::Subproblem problem, const Stage& stage, std::uint64_t seed,
             faculty::Packer& packer);
  PartSearch(const PartSearch&) = delete;
  PartSearch& operator=(const PartSearch&) = delete;

  /// Works for a slice, counted in `progress`, and says whether that was a gain worth waiting for.
  bool advance(Progress& progress);
  /// Goes on from `plan`, under a cap no higher than the last. It keeps every rule but perhaps
  /// that.
  void restartFrom(const Assignment& plan, int peakCap);

  [[nodiscard]] const faculty::Subproblem& problem() const { return problem_; }
  [[nodiscard]] const Swarm& swarm() const { return swarm_; }
  /// The best valid plan.
  [[nodiscard]] const std::optional<Assignment>& plan() const { return plan_; }
  [[nodiscard]] const Value& value() const { return value_; }
  /// No valid plan has a lower `Value::first`; kNoCost if there is none.
  [[nodiscard]] Cost bound() const;
  [[nodiscard]] bool settled() const;

 private:
  enum Task { kSwarm, kProver };

  [[nodiscard]] Cost gap() const;
  [[nodiscard]] double proversShare() const;
  void keepIfBetter(const Assignment& plan, const Value& value);

  faculty::Subproblem problem_;
  Costs costs_;
  bool exactSearch_;
  /// The prover minimises this times `Value::first`, plus `Value::second`. 0 if that could
  /// overflow.
  Cost firstWeight_ = 1;
  Swarm swarm_;
  faculty::PartProver prover_;
  std::optional<Assignment> plan_;
  Value value_;
  proof::Scheduler scheduler_;
  Work lastGain_ = 0;  ///< The swarm's work when the plan last improved.
};

}  // namespace firefly::tuned
