#pragma once

#include <optional>

#include "proof/prover.hpp"
#include "proof/scheduler.hpp"
#include "search/search.hpp"
#include "search/tuned/stage.hpp"
#include "search/tuned/swarm.hpp"

namespace firefly::tuned {

/// Alternates the swarm and the prover on one stage of a problem with one program. Below the peak,
/// the prover also replans parts of the best plan. It stops when the level is settled, or when it
/// has gone too long without an improvement.
class LevelSearch final : public Search {
 public:
  LevelSearch(const Problem& problem, Stage stage);

  void advance(Progress& progress) override;

 private:
  enum Task { kSwarm, kProver, kReplanning };

  /// Says whether that ended an iteration.
  bool runSwarm(Progress& progress);
  void replanPart(Progress& progress);
  void followBest(const Progress& progress);
  [[nodiscard]] bool settled(const Progress& progress) const;

  const Problem& problem_;
  Stage stage_;
  std::optional<Swarm> swarm_;
  std::optional<proof::Prover> prover_;
  Score followed_;  ///< Of the best plan, when `record_` was last set.
  Value record_{0, kNoCost};
  proof::Scheduler scheduler_;
  Work proversTurn_;
  Random random_;
  int freed_;  ///< How many units the next part has.
  Work workSinceGain_ = 0;
};

}  // namespace firefly::tuned
