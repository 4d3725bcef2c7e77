#pragma once

#include <cstdint>
#include <optional>

#include "model/goal.hpp"

namespace firefly {

/// In seconds.
inline constexpr double kDefaultTimeLimit = 10;

enum class Method {
  Tuned,
  Paper,
  PaperNoLsm,
  LocalSearch,  ///< `Tuned` without attraction, to measure what the swarm adds.
};

[[nodiscard]] inline bool isPaperMethod(Method method) {
  return method == Method::Paper || method == Method::PaperNoLsm;
}

/// The parameters of the paper's method. An absent one takes its default.
struct SwarmParameters {
  std::optional<int> size;
  std::optional<double> alpha;
  std::optional<double> beta0;
  std::optional<double> gamma;
};

struct Settings {
  Goal goal;
  Method method = Method::Tuned;
  std::uint32_t seed = 1;
  std::optional<int> iterations;
  /// Core reads no clock: the caller stops stepping at the limit. A search uses this only to
  /// decide how much fruitless work to put up with.
  std::optional<double> timeLimit;
  /// Off, the tuned method runs its swarm without the exact search.
  bool exactSearch = true;
  SwarmParameters swarm;
  /// A plan for the tuned method to go on from. It is ignored unless it is valid.
  Plan startFrom;
};

}  // namespace firefly
