#include <emscripten/bind.h>

#include "boundary.hpp"
#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/rule.hpp"

namespace firefly::bindings {
namespace {

Json violationToJson(const Curriculum& curriculum, const Violation& violation) {
  Json json{{"rule", violation.rule},
            {"text", violation.text},
            {"courses", idsOf(curriculum, violation.courses)}};
  if (violation.term != kNoTerm) json.set("term", violation.term);
  if (violation.program >= 0) json.set("program", violation.program);
  if (const auto& waiver = violation.waiver) {
    json.set("waiver", {{"rule", waiver->rule}, {"courses", idsOf(curriculum, waiver->courses)}});
  }
  return json;
}

Json programsToJson(const Curriculum& curriculum, const Measures& measures) {
  const auto termToJson = [](const TermTotals& term) {
    return Json{{"credits", term.credits}, {"load", term.load}, {"courses", term.courses}};
  };
  Json programs = Json::array();
  std::size_t index = 0;
  for (const Program& program : curriculum.effectivePrograms()) {
    const ProgramMeasures& figures = measures.programs[index++];
    programs.add({{"name", program.name},
                  {"terms", arrayOf(figures.terms, termToJson)},
                  {"meanLoad", figures.meanLoad},
                  {"balanceCost", figures.balanceCost}});
  }
  return programs;
}

std::string check(const CurriculumHandle& handle, const std::string& planJson,
                  const std::string& settingsJson) {
  return answer([&] {
    const Curriculum& curriculum = handle.get();
    const Plan plan = parsePlan(planJson);
    const Goal goal = parseSettings(settingsJson).goal;
    const std::vector<Violation> violations = checkPlan(curriculum, plan, goal);
    const Measures measures = measurePlan(curriculum, plan, goal);
    const auto describe = [&](const Violation& one) { return violationToJson(curriculum, one); };
    return Json{{"valid", violations.empty()},
                {"violations", arrayOf(violations, describe)},
                {"waived", arrayOf(waivedViolations(curriculum, plan, goal), describe)},
                {"peakLoad", measures.peakLoad},
                {"sumOfSquares", measures.sumOfSquares},
                {"disruption", measures.disruption},
                {"programs", programsToJson(curriculum, measures)},
                {"undesiredCourses", idsOf(curriculum, measures.undesiredCourses)},
                {"undesiredCost", measures.undesiredCost},
                {"facultyCost", measures.facultyCost},
                {"movedCourses", idsOf(curriculum, measures.movedCourses)},
                {"seasonChanges", idsOf(curriculum, measures.seasonChanges)}};
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(check) { emscripten::function("check", &check); }

}  // namespace firefly::bindings
