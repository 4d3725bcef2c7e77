#include "solve_results.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <array>

#include "model/checker.hpp"
#include "search/proved.hpp"

namespace firefly::bindings {
namespace {

constexpr std::array kStatuses{"optimal", "feasible", "infeasible", "unknown"};

/// The figures of a result. Its plan stays in JavaScript, and `mark` stands for it.
Result parseResult(const std::string& text, int mark) {
  const JsonNode json = parseJson(text);
  const auto has = [&](const char* key) {
    const JsonNode* value = findMember(json, key);
    return value != nullptr && value->kind == JsonNode::Kind::Number;
  };
  const auto proved = [&](const char* level) {
    const JsonNode* value = findMember(member(json, "proved"), level);
    return value != nullptr && flagIn(*value);
  };
  const auto figure = [&](const char* key) { return has(key) ? numberIn(member(json, key)) : 0; };
  Result result;
  if (proved("cost")) result.status = Status::Optimal;
  if (textIn(member(json, "status")) == "infeasible") result.status = Status::Infeasible;
  result.objective =
      *parseSettings(Json{{"objective", textIn(member(json, "objective"))}}.text()).goal.objective;
  if (has("cost")) result.plan = Plan{mark};
  result.cost = figure("cost");
  result.peakLoad = figure("peakLoad");
  result.sumOfSquares = figure("sumOfSquares");
  result.lowerBound = figure("lowerBound");
  result.disruption = static_cast<std::int64_t>(figure("disruption"));
  result.undesiredCourses = static_cast<int>(figure("undesired"));
  result.squaresProved = proved("evenness");
  result.disruptionProved = proved("disruption");
  result.undesiredProved = proved("undesired");
  if (has("lowestPeak")) result.lowestPeak = figure("lowestPeak");
  result.iterations = static_cast<int>(figure("iterations"));
  result.evaluations = static_cast<std::int64_t>(figure("evaluations"));
  return result;
}

std::string mergeTwo(const std::string& one, const std::string& other) {
  return answer([&] { return resultToJson(merge(parseResult(one, 0), parseResult(other, 1)), 0); });
}

std::string assess(const CurriculumHandle& handle, const std::string& planJson,
                   const std::string& settingsJson, const std::string& knownJson) {
  return answer([&] {
    const Goal goal = parseSettings(settingsJson).goal;
    const Result known = parseResult(knownJson, 0);
    Result result = known;
    takePlan(result, handle.get(), parsePlan(planJson), goal);
    const std::vector<Violation> violations = checkPlan(handle.get(), *result.plan, goal);
    if (!violations.empty()) throw InputError("invalid-plan", violations.front().text);
    decideProofs(result, {});
    return resultToJson(withProofsOf(result, known), 0);
  });
}

}  // namespace

Json resultToJson(const Result& result, double seconds) {
  const auto ofPlan = [&](double figure) { return result.plan ? Json(figure) : Json(); };
  return {{"status", kStatuses[static_cast<int>(result.status)]},
          {"objective", nameOf(result.objective)},
          {"plan", orNull(result.plan)},
          {"peakLoad", ofPlan(result.peakLoad)},
          {"cost", ofPlan(result.cost)},
          {"lowerBound", result.lowerBound},
          {"sumOfSquares", ofPlan(result.sumOfSquares)},
          {"disruption", result.plan ? Json(result.disruption) : Json()},
          {"undesired", result.plan ? Json(result.undesiredCourses) : Json()},
          {"proved",
           {{"cost", result.status == Status::Optimal},
            {"evenness", result.squaresProved},
            {"disruption", result.disruptionProved},
            {"undesired", result.undesiredProved}}},
          {"lowestPeak", orNull(result.lowestPeak)},
          {"settled", isSettled(result)},
          {"iterations", result.iterations},
          {"evaluations", result.evaluations},
          {"seconds", seconds},
          {"messages", toJson(result.messages)}};
}

EMSCRIPTEN_BINDINGS(results) {
  emscripten::function("merge", &mergeTwo);
  emscripten::function("assess", &assess);
}

}  // namespace firefly::bindings
