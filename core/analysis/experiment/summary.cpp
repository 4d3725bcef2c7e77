#include "analysis/experiment/summary.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>

#include "search/paper/parameters.hpp"
#include "search/run.hpp"

namespace firefly::experiment {
namespace {

/// About a second.
constexpr Work kTunedBudget = 30'000'000;
constexpr Work kSlice = 1'000;

/// One value of each trial that found a plan.
std::vector<double> sampleOf(const std::vector<Trial>& trials, double (*value)(const Trial&)) {
  std::vector<double> sample;
  for (const Trial& trial : trials) {
    if (trial.hasPlan()) sample.push_back(value(trial));
  }
  return sample;
}

bool reaches(const Trial& trial, double target) {
  return trial.hasPlan() && trial.last().best <= target;
}

Estimate shareOfIterations(const std::vector<Trial>& trials, double target) {
  std::vector<double> shares;
  shares.reserve(trials.size());
  for (const Trial& trial : trials) {
    const double iterations = std::max(trial.iterations, 1);
    const double missed =
        reaches(trial, target) ? std::max(trial.last().iteration - 1, 0) : iterations;
    shares.push_back(1 - missed / iterations);
  }
  const Estimate mean = estimateMean(shares);
  // Runs that all missed, or all started at the optimum, show no spread; that is not certainty.
  const auto count = static_cast<int>(trials.size());
  if (mean.value == 0) return estimateShare(0, count);
  if (mean.value == 1) return estimateShare(count, count);
  return {mean.value, std::max(mean.low, 0.0), std::min(mean.high, 1.0)};
}

std::vector<Frequency> distributionOf(std::vector<double> peaks) {
  std::sort(peaks.begin(), peaks.end());
  std::vector<Frequency> distribution;
  for (const double peak : peaks) {
    if (distribution.empty() || distribution.back().peak != peak) distribution.push_back({peak});
    ++distribution.back().runs;
  }
  return distribution;
}

/// A run that has ended keeps its last value.
std::vector<double> convergenceOf(const std::vector<Trial>& trials, int runsWithPlan) {
  std::vector<double> curve;
  for (const Trial& trial : trials) {
    if (trial.hasPlan()) curve.resize(std::max<std::size_t>(curve.size(), trial.iterations + 1));
  }
  for (const Trial& trial : trials) {
    if (!trial.hasPlan()) continue;
    auto point = trial.improvements.begin();
    for (int iteration = 0; iteration < curve.size(); ++iteration) {
      while (point + 1 != trial.improvements.end() && (point + 1)->iteration <= iteration) ++point;
      curve[iteration] += point->best;
    }
  }
  for (double& total : curve) total /= runsWithPlan;
  return curve;
}

TrialParameters parametersOf(const Curriculum& curriculum, const Settings& settings) {
  if (!isPaperMethod(settings.method)) return {.exactSearch = settings.exactSearch};
  const bool chooses = !curriculum.electives.empty();
  const paper::Parameters used(Problem(chooses ? Curriculum{} : curriculum, settings.goal),
                               settings);
  return {{used.swarmSize, used.alpha, used.beta0, chooses ? settings.swarm.gamma : used.gamma},
          used.iterations};
}

/// A run can stop only between its pieces of work, so what it found past its limit is struck out.
void record(Trial& trial, const std::vector<Event>& events, std::int64_t limit) {
  for (const Event& event : events) {
    trial.evaluations = std::min(event.evaluations, limit);
    if (event.evaluations > limit) return;
    trial.iterations = event.iteration;
    if (!event.best || (trial.hasPlan() && *event.best >= trial.last().best)) continue;
    // The current plan, from which the tuned method starts, is evaluated too.
    trial.improvements.push_back(
        {event.iteration, std::max<std::int64_t>(event.evaluations, 1), *event.best});
  }
}

}  // namespace

Trial runTrial(const Curriculum& curriculum, Settings settings, std::optional<int> evaluations) {
  const bool paper = isPaperMethod(settings.method);
  settings.goal.objective = Objective::Peak;
  if (evaluations) {
    requireInRange("The number of evaluations", *evaluations, 1, kMaxEvaluations);
    settings.exactSearch = false;
    settings.iterations = evaluations;
  }
  if (!paper) settings.iterations.reset();

  Run run(curriculum, settings);
  Trial trial{.seed = settings.seed, .parameters = parametersOf(curriculum, settings)};
  trial.parameters.evaluations = evaluations;
  if (evaluations) trial.parameters.iterations.reset();
  const std::int64_t limit = evaluations ? *evaluations : std::numeric_limits<std::int64_t>::max();
  Work spent = 0;
  do {
    std::vector<Event> events;
    spent += run.step(kSlice, &events);
    record(trial, events, limit);
  } while (!run.finished() && trial.evaluations < limit &&
           (paper || evaluations || spent < kTunedBudget));

  const Result result = run.result();
  if (result.evaluations <= limit) trial.iterations = result.iterations;
  trial.evaluations = std::min(result.evaluations, limit);
  trial.lowerBound = result.lowerBound;
  return trial;
}

std::optional<ReferencePeak> targetOf(const std::vector<Trial>& trials) {
  const std::vector<double> peaks = sampleOf(trials, [](const Trial& t) { return t.last().best; });
  if (peaks.empty()) return std::nullopt;
  const double lowest = spreadOf(peaks).lowest;
  const auto proves = [&](const Trial& trial) { return trial.lowerBound >= lowest; };
  return ReferencePeak{lowest, std::any_of(trials.begin(), trials.end(), proves)};
}

Summary summarise(const std::vector<Trial>& trials, double target) {
  const std::vector<double> peaks = sampleOf(trials, [](const Trial& t) { return t.last().best; });
  const auto hits = std::count_if(trials.begin(), trials.end(),
                                  [&](const Trial& trial) { return reaches(trial, target); });
  Summary summary;
  summary.runs = static_cast<int>(trials.size());
  summary.runsWithPlan = static_cast<int>(peaks.size());
  summary.peak = spreadOf(peaks);
  summary.iterationsToBest = spreadOf(
      sampleOf(trials, [](const Trial& t) { return static_cast<double>(t.last().iteration); }));
  summary.evaluationsToBest = spreadOf(
      sampleOf(trials, [](const Trial& t) { return static_cast<double>(t.last().evaluations); }));
  const auto provesToo = [](const Trial& trial) { return trial.parameters.exactSearch; };
  if (std::any_of(trials.begin(), trials.end(), provesToo)) summary.evaluationsToBest.reset();
  summary.seconds = spreadOf(sampleOf(trials, [](const Trial& t) { return t.seconds; }));
  summary.runsAtOptimum = estimateShare(static_cast<int>(hits), summary.runs);
  summary.iterationsAtOptimum = shareOfIterations(trials, target);
  summary.distribution = distributionOf(peaks);
  summary.convergence = convergenceOf(trials, summary.runsWithPlan);
  return summary;
}

Estimate pairedGain(const std::vector<Trial>& baseline, const std::vector<Trial>& changed) {
  std::vector<double> gains;
  for (std::size_t pair = 0; pair < std::min(baseline.size(), changed.size()); ++pair) {
    if (!baseline[pair].hasPlan() || !changed[pair].hasPlan()) continue;
    gains.push_back(baseline[pair].last().best - changed[pair].last().best);
  }
  return estimateMean(gains);
}

}  // namespace firefly::experiment
