#pragma once

#include <optional>

#include "proof/prover.hpp"
#include "search/settings.hpp"
#include "search/tuned/swarm.hpp"

namespace firefly::tuned {

/// The swarm and the prover, taking turns at one level of a problem with one program, until the
/// level is settled or `patience` is spent without a gain.
class LevelSearch final : public Search {
 public:
  LevelSearch(const Problem& problem, const Settings& settings, Level level, Work patience,
              std::uint64_t seed);

  void advance(Progress& progress) override;

 private:
  const Problem& problem_;
  Level level_;
  Work patience_;
  Swarm swarm_;
  std::optional<proof::Prover> prover_;
  Work owedToProver_ = 0;
  Work fruitless_ = 0;
};

}  // namespace firefly::tuned
