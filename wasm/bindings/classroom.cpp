#include <emscripten/bind.h>

#include <array>

#include "analysis/experiment/bound_steps.hpp"
#include "analysis/experiment/trace.hpp"
#include "boundary.hpp"
#include "formats/curriculum_json.hpp"

namespace firefly::bindings {
namespace {

using namespace experiment;

constexpr std::array kObstacles{"none",        "requisite",   "dependent", "closed",
                                "max-credits", "max-courses", "minimum",   "max-moves"};
constexpr std::array kOutcomes{"same-term", "invalid", "no-better", "kept"};

const char* obstacleName(paper::Obstacle obstacle) {
  return kObstacles[static_cast<int>(obstacle)];
}

Json termsToJson(const Assignment& terms) {
  return arrayOf(terms, [](int term) { return term + 1; });
}

Json snapshotToJson(const Snapshot& snapshot) {
  return {
      {"terms", termsToJson(snapshot.terms)}, {"loads", snapshot.loads}, {"peak", snapshot.peak}};
}

Json frameToJson(const Frame& frame) {
  const auto fireflyToJson = [](const FireflyState& firefly) {
    return Json{{"plan", snapshotToJson(firefly.plan)},
                {"x", firefly.spot.x},
                {"y", firefly.spot.y},
                {"toward", firefly.toward}};
  };
  return {{"fireflies", arrayOf(frame.fireflies, fireflyToJson)},
          {"best", frame.best},
          {"mean", frame.mean},
          {"evaluations", frame.evaluations},
          {"improved", orNull(frame.improved)}};
}

std::string swarmDefaults(const CurriculumHandle& handle) {
  return answer([&] {
    const paper::Parameters defaults(Problem(handle.get(), {.objective = Objective::Peak}), {});
    return Json{{"swarmSize", defaults.swarmSize},
                {"iterations", defaults.iterations},
                {"alpha", defaults.alpha},
                {"beta0", defaults.beta0},
                {"gamma", defaults.gamma}};
  });
}

std::string recordSwarm(const CurriculumHandle& handle, const std::string& settings) {
  return answer([&] {
    const History history = recordHistory(handle.get(), parseSettings(settings));
    const auto rowToJson = [&](const std::vector<int>& row) { return idsOf(handle.get(), row); };
    return Json{{"rows", arrayOf(history.rows, rowToJson)},
                {"lowerBound", history.lowerBound},
                {"frames", arrayOf(history.frames, frameToJson)}};
  });
}

Json moveToJson(const TracedMove& move) {
  return {{"toward", orNull(move.pull.toward)},
          {"distance", move.pull.distance},
          {"attraction", move.pull.attraction},
          {"position", move.position.cells}};
}

Json fallbackToJson(const paper::Fallback& fallback) {
  return {{"row", fallback.unit},
          {"term", fallback.term + 1},
          {"obstacle", obstacleName(fallback.obstacle)}};
}

Json exchangeToJson(const TracedExchange& traced) {
  return {{"first", traced.exchange.first},
          {"second", traced.exchange.second},
          {"outcome", kOutcomes[static_cast<int>(traced.exchange.outcome)]},
          {"obstacle", obstacleName(traced.exchange.obstacle)},
          {"peak", orNull(traced.peak)},
          {"before", snapshotToJson(traced.before)}};
}

std::string followFirefly(const CurriculumHandle& handle, const std::string& settings,
                          int iteration, int firefly) {
  return answer([&] {
    Trace trace = traceFirefly(handle.get(), parseSettings(settings), iteration, firefly);
    if (trace.choice.deadEnd) trace.choice.assignment.resize(*trace.choice.deadEnd);
    return Json{{"moves", arrayOf(trace.moves, moveToJson)},
                {"sigmoid", trace.sigmoid.cells},
                {"chosen", termsToJson(trace.choice.assignment)},
                {"fallbacks", arrayOf(trace.choice.fallbacks, fallbackToJson)},
                {"deadEnd", orNull(trace.choice.deadEnd)},
                {"landed", snapshotToJson(trace.landed)},
                {"searched", orNull(trace.searched)},
                {"exchanges", arrayOf(trace.exchanges, exchangeToJson)}};
  });
}

std::string settled(const CurriculumHandle& handle) {
  return answer([&] { return Json(writeCurriculumJson(settleElectives(handle.get()))); });
}

std::string peakProof(const CurriculumHandle& handle) {
  return answer([&] {
    const PeakProof proof = provePeak(handle.get());
    const auto stepToJson = [](const BoundStep& step) {
      return Json{{"bound", step.bound}, {"text", step.text}};
    };
    return Json{{"plan", orNull(proof.result.plan)},
                {"peak", proof.result.peakLoad},
                {"proved", proof.result.status == Status::Optimal},
                {"steps", arrayOf(proof.steps, stepToJson)}};
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(classroom) {
  emscripten::function("swarmDefaults", &swarmDefaults);
  emscripten::function("recordSwarm", &recordSwarm);
  emscripten::function("followFirefly", &followFirefly);
  emscripten::function("provePeak", &peakProof);
  emscripten::function("settleElectives", &settled);
}

}  // namespace firefly::bindings
