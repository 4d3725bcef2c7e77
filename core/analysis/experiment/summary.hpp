#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/experiment/statistics.hpp"
#include "model/curriculum.hpp"
#include "search/settings.hpp"

namespace firefly::experiment {

/// The best peak so far, at one moment of a run.
struct Point {
  int iteration = 0;
  std::int64_t evaluations = 0;
  double best = 0;
};

/// What a run was made with, defaults included. The tuned method has no parameters of the swarm.
struct TrialParameters {
  SwarmParameters swarm;  ///< With electives the default gamma follows their choice, and is absent.
  std::optional<int> iterations;
  std::optional<int> evaluations;
  /// It rules out plans by the thousand without evaluating any, so its runs have no fair count.
  bool exactSearch = false;
};

inline constexpr int kMaxEvaluations = 1'000'000;

/// One seeded run of one method.
struct Trial {
  std::vector<Point> improvements;  ///< Empty if the run found no plan.
  int iterations = 0;
  std::int64_t evaluations = 0;
  double lowerBound = 0;
  double seconds = 0;  ///< Left to the caller: core reads no clock.
  std::uint32_t seed = 0;
  TrialParameters parameters;

  [[nodiscard]] bool hasPlan() const { return !improvements.empty(); }
  [[nodiscard]] const Point& last() const { return improvements.back(); }
};

/// Minimises the peak, as the paper does. The paper's method runs all its iterations; the tuned
/// one runs to its proof or for a fixed amount of work. Either way, the seed decides the outcome.
/// Given `evaluations`, any method runs until it has made that many or can gain no more, with no
/// limit on iterations and no exact search.
[[nodiscard]] Trial runTrial(const Curriculum& curriculum, Settings settings,
                             std::optional<int> evaluations = {});

/// The peak that runs are measured against.
struct ReferencePeak {
  double peak = 0;  ///< The lowest that any trial reached.
  bool proved = false;
};

struct Frequency {
  double peak = 0;
  int runs = 0;
  bool operator==(const Frequency&) const = default;
};

/// One method's trials on one curriculum. The spreads leave out runs that found no plan.
struct Summary {
  int runs = 0;
  int runsWithPlan = 0;
  Spread peak;
  Spread iterationsToBest;                  ///< Until a run first had its own final peak.
  std::optional<Spread> evaluationsToBest;  ///< Absent if an exact search took part.
  Spread seconds;
  Estimate runsAtOptimum;
  /// The share of a run's iterations after which its best so far is the target, averaged over the
  /// runs. Its interval is over runs too, since the iterations of one run are not independent.
  Estimate iterationsAtOptimum;
  std::vector<Frequency> distribution;  ///< By rising peak.
  std::vector<double> convergence;      ///< The mean best so far; [0] is the start.
};

/// Empty if no trial found a plan.
[[nodiscard]] std::optional<ReferencePeak> targetOf(const std::vector<Trial>& trials);

[[nodiscard]] Summary summarise(const std::vector<Trial>& trials, double target);

/// How much lower the peak ends in `changed` than in `baseline`, trial by trial. Trials of one
/// seed start from the same swarm, so pairing them removes the luck of the start.
[[nodiscard]] Estimate pairedGain(const std::vector<Trial>& baseline,
                                  const std::vector<Trial>& changed);

}  // namespace firefly::experiment
