#include <emscripten/bind.h>

#include "analysis/alternatives.hpp"
#include "analysis/move_effects.hpp"
#include "boundary.hpp"

namespace firefly::bindings {
namespace {

Json pointToJson(const TradeOffPoint& point) {
  return {{"maxMoves", point.maxMoves},
          {"maxShift", point.maxShift},
          {"peakLoad", point.plan ? Json(point.peakLoad) : Json()},
          {"proved", point.proved},
          {"plan", orNull(point.plan)}};
}

std::string tradeOffPoints(const CurriculumHandle& handle, const std::string& settings,
                           bool byShift) {
  return answer([&] {
    const auto tradeOff = byShift ? shiftTradeOff : movesTradeOff;
    return arrayOf(tradeOff(ruled(handle.get(), settings), parseSettings(settings)), pointToJson);
  });
}

std::string otherPlans(const CurriculumHandle& handle, const std::string& plan, int count,
                       const std::string& settings) {
  return answer([&] {
    return Json(alternativePlans(ruled(handle.get(), settings), parsePlan(plan), count,
                                 parseSettings(settings)));
  });
}

std::string explainMoves(const CurriculumHandle& handle, const std::string& planJson,
                         const std::string& settings, const std::string& original) {
  return answer([&] {
    const Curriculum curriculum = ruled(handle.get(), settings);
    const Plan plan = parsePlan(planJson);
    const auto effectToJson = [&](const MoveEffect& effect) {
      const Course& course = curriculum.courses[effect.course];
      return Json{{"course", course.id},
                  {"from", orNull(course.currentTerm)},
                  {"to", plan[effect.course]},
                  {"effect", effect.text}};
    };
    const Goal goal = parseSettings(settings).goal;
    return arrayOf(moveEffects(parseCurriculum(original), curriculum, plan, goal), effectToJson);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(comparison) {
  emscripten::function("tradeOffPoints", &tradeOffPoints);
  emscripten::function("otherPlans", &otherPlans);
  emscripten::function("explainMoves", &explainMoves);
}

}  // namespace firefly::bindings
