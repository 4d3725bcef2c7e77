#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <cmath>

#include "analysis/experiment/summary.hpp"
#include "boundary.hpp"

namespace firefly::bindings {
namespace {

using namespace experiment;

Json pointToJson(const Point& point) {
  return {{"iteration", point.iteration}, {"evaluations", point.evaluations}, {"best", point.best}};
}

std::string timedTrial(const CurriculumHandle& handle, const std::string& settingsJson) {
  return answer([&] {
    const Settings settings = parseSettings(settingsJson);
    const double began = emscripten_get_now();
    const Trial trial = runTrial(handle.get(), settings);
    const double seconds = (emscripten_get_now() - began) / 1000;
    return Json{{"seed", settings.seed},
                {"improvements", arrayOf(trial.improvements, pointToJson)},
                {"iterations", trial.iterations},
                {"evaluations", trial.evaluations},
                {"lowerBound", trial.lowerBound},
                {"seconds", seconds}};
  });
}

std::vector<Trial> parseTrials(const std::string& json) {
  std::vector<Trial> trials;
  const JsonNode list = parseJson(json);
  for (const JsonNode& source : list.items) {
    Trial& trial = trials.emplace_back();
    for (const JsonNode& point : member(source, "improvements").items) {
      trial.improvements.push_back(
          {wholeIn(member(point, "iteration")),
           static_cast<std::int64_t>(numberIn(member(point, "evaluations"))),
           numberIn(member(point, "best"))});
    }
    trial.iterations = wholeIn(member(source, "iterations"));
    trial.lowerBound = numberIn(member(source, "lowerBound"));
    trial.seconds = numberIn(member(source, "seconds"));
  }
  return trials;
}

Json spreadToJson(const Spread& spread) {
  return {{"lowest", spread.lowest},
          {"median", spread.median},
          {"mean", spread.mean},
          {"highest", spread.highest},
          {"deviation", spread.deviation}};
}

Json estimateToJson(const Estimate& estimate) {
  return {{"value", estimate.value}, {"low", estimate.low}, {"high", estimate.high}};
}

std::string findTarget(const std::string& trials) {
  return answer([&] {
    const std::optional<ReferencePeak> target = targetOf(parseTrials(trials));
    return target ? Json{{"peak", target->peak}, {"proved", target->proved}} : Json();
  });
}

std::string summariseTrials(const std::string& trials, double target) {
  return answer([&] {
    const Summary summary = summarise(parseTrials(trials), target);
    const auto frequencyToJson = [](const Frequency& frequency) {
      return Json{{"peak", frequency.peak}, {"runs", frequency.runs}};
    };
    return Json{{"runs", summary.runs},
                {"runsWithPlan", summary.runsWithPlan},
                {"peak", spreadToJson(summary.peak)},
                {"iterationsToBest", spreadToJson(summary.iterationsToBest)},
                {"evaluationsToBest", spreadToJson(summary.evaluationsToBest)},
                {"seconds", spreadToJson(summary.seconds)},
                {"runsAtOptimum", estimateToJson(summary.runsAtOptimum)},
                {"iterationsAtOptimum", estimateToJson(summary.iterationsAtOptimum)},
                {"distribution", arrayOf(summary.distribution, frequencyToJson)},
                {"convergence", summary.convergence}};
  });
}

std::string compareTrials(const std::string& baseline, const std::string& changed) {
  return answer([&] {
    const Estimate gain = pairedGain(parseTrials(baseline), parseTrials(changed));
    return std::isfinite(gain.high) ? estimateToJson(gain) : Json();
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiment) {
  emscripten::function("timedTrial", &timedTrial);
  emscripten::function("findTarget", &findTarget);
  emscripten::function("summariseTrials", &summariseTrials);
  emscripten::function("compareTrials", &compareTrials);
}

}  // namespace firefly::bindings
