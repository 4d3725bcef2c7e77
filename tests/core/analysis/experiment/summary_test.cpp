#include "analysis/experiment/summary.hpp"

#include <doctest/doctest.h>

namespace firefly::experiment {
namespace {

using doctest::Approx;

/// Four runs of four iterations. The best so far, from the start to iteration 4:
/// 19 18 17 17 17,  18 18 18 18 18,  17 17 17 17 17,  20 20 20 20 19.
std::vector<Trial> fourRuns() {
  return {{{{0, 10, 19}, {1, 20, 18}, {2, 30, 17}}, 4, 50, 16, 0.1},
          {{{0, 10, 18}}, 4, 50, 16, 0.2},
          {{{0, 10, 17}}, 4, 50, 16, 0.3},
          {{{0, 10, 20}, {4, 50, 19}}, 4, 50, 16, 0.4}};
}

}  // namespace

TEST_CASE("the figures of four runs") {
  const Summary summary = summarise(fourRuns(), 17);
  CHECK(summary.peak.mean == 17.75);
  CHECK(summary.peak.deviation == Approx(0.957427));  // sqrt(2.75 / 3)
  CHECK(summary.iterationsToBest.mean == 1.5);
  CHECK(summary.evaluationsToBest->median == 20);
  CHECK(summary.seconds.mean == Approx(0.25));
  CHECK(summary.convergence == std::vector{18.5, 18.25, 18.0, 18.0, 17.75});
  CHECK(summary.distribution == std::vector<Frequency>{{17, 2}, {18, 1}, {19, 1}});
}

TEST_CASE("evaluations are not summed up where an exact search took part") {
  std::vector<Trial> trials = fourRuns();
  trials[2].parameters.exactSearch = true;
  CHECK_FALSE(summarise(trials, 17).evaluationsToBest);
}

TEST_CASE("half of those runs, and 7 of their 16 iterations, are at the optimum") {
  const Summary summary = summarise(fourRuns(), 17);
  CHECK(summary.runsAtOptimum.value == 0.5);
  CHECK(summary.iterationsAtOptimum.value == 7.0 / 16);
  CHECK(summary.iterationsAtOptimum.low == 0);  // 0.4375 -+ 0.82, kept within 0 and 1.
  CHECK(summary.iterationsAtOptimum.high == 1);
}

TEST_CASE("runs that all miss the optimum do not prove that none can reach it") {
  const Summary summary = summarise(fourRuns(), 16);
  CHECK(summary.iterationsAtOptimum.value == 0);
  CHECK(summary.iterationsAtOptimum.high == Approx(3.84146 / 7.84146));
}

TEST_CASE("a run without a plan counts as a miss, and adds to no mean") {
  std::vector<Trial> trials = fourRuns();
  trials.emplace_back();
  const Summary summary = summarise(trials, 17);
  CHECK(summary.runsWithPlan == 4);
  CHECK(summary.runsAtOptimum.value == 0.4);
  CHECK(summary.convergence.back() == 17.75);
}

TEST_CASE("the target is called optimal only when a bound meets it") {
  std::vector<Trial> trials = fourRuns();
  CHECK(targetOf(trials)->peak == 17);
  CHECK_FALSE(targetOf(trials)->proved);
  trials[1].lowerBound = 17;
  CHECK(targetOf(trials)->proved);
  CHECK_FALSE(targetOf({Trial{}}));
}

TEST_CASE("a gain is measured seed by seed") {
  std::vector<Trial> better = fourRuns();
  better[1].improvements.push_back({3, 40, 17});
  const Estimate gain = pairedGain(fourRuns(), better);  // 0, 1, 0, 0
  CHECK(gain.value == 0.25);
  CHECK(gain.high == Approx(0.25 + 3.1824 * 0.5 / 2));
}

}  // namespace firefly::experiment
