#include <emscripten/bind.h>

#include "analysis/explanation/explanation.hpp"
#include "analysis/insight.hpp"
#include "analysis/metrics.hpp"
#include "analysis/outline.hpp"
#include "analysis/requisite_graph.hpp"
#include "boundary.hpp"
#include "formats/curriculum_json.hpp"
#include "model/calendar.hpp"
#include "model/size_limits.hpp"
#include "rules/calendar_change.hpp"

namespace firefly::bindings {
namespace {

std::string structure(const CurriculumHandle& handle) {
  return answer([&] {
    const Curriculum& curriculum = handle.get();
    const auto id = [&](int course) { return curriculum.courses[course].id; };
    const Metrics metrics = measureStructure(curriculum);
    int index = 0;
    const auto courseToJson = [&](const CourseMetrics& course) {
      return Json{{"id", id(index++)},
                  {"blocking", course.blocking},
                  {"delay", course.delay},
                  {"centrality", course.centrality},
                  {"complexity", course.complexity}};
    };
    const auto redundancyToJson = [&](const Redundancy& found) {
      return Json{{"course", id(found.course)},
                  {"prerequisite", id(found.prerequisite)},
                  {"via", id(found.via)}};
    };
    return Json{{"courses", arrayOf(metrics.courses, courseToJson)},
                {"complexity", metrics.complexity},
                {"longestChain", idsOf(curriculum, metrics.longestChain)},
                {"redundant", arrayOf(redundantPrerequisites(curriculum), redundancyToJson)}};
  });
}

Json placementToJson(const MoveOutcome& placement) {
  return {{"term", placement.term},
          {"allowed", placement.reasons.empty()},
          {"reasons", placement.reasons},
          {"loads", placement.loads}};
}

Json windowEndToJson(const WindowEnd& end) { return {{"term", end.term}, {"reason", end.reason}}; }

std::string inspect(const CurriculumHandle& handle, const std::string& plan, int course,
                    const std::string& settings) {
  return answer([&] {
    const Curriculum& curriculum = handle.get();
    const CourseInsight insight =
        inspectCourse(curriculum, parsePlan(plan), course, parseSettings(settings).goal);
    const auto optionToJson = [&](const ElectiveOption& option) {
      return Json{{"course", curriculum.courses[option.course].id},
                  {"fits", option.reasons.empty()},
                  {"reasons", option.reasons},
                  {"plan", option.plan}};
    };
    return Json{{"placements", arrayOf(insight.placements, placementToJson)},
                {"needs", idsOf(curriculum, insight.needs)},
                {"unlocks", idsOf(curriculum, insight.unlocks)},
                {"earliest", windowEndToJson(insight.earliest)},
                {"latest", windowEndToJson(insight.latest)},
                {"options", arrayOf(insight.options, optionToJson)}};
  });
}

Json remedyToJson(const Remedy& remedy) {
  return {{"text", remedy.text},
          {"curriculum", writeCurriculumJson(remedy.scenario.curriculum)},
          {"maxMoves", orNull(remedy.scenario.goal.maxMoves)},
          {"maxShift", orNull(remedy.scenario.goal.maxShift)},
          {"keepSeasons", remedy.scenario.goal.keepSeasons},
          {"peakLoad", remedy.peakLoad}};
}

/// An infinite `peak` asks why there is no plan at all.
std::string explain(const CurriculumHandle& handle, const std::string& settings, double peak) {
  return answer([&] {
    const Scenario scenario{handle.get(), parseSettings(settings).goal};
    std::optional<Explanation> explanation =
        peak == kAnyPeak ? explainNoPlan(scenario) : explainPeak(scenario, peak);
    if (!explanation) return Json();
    retryRemedies(*explanation, parseSettings(settings), parseAssumptions(settings), peak);
    const auto statementToJson = [&](const Statement& statement) {
      return Json{{"text", statement.text}, {"courses", idsOf(handle.get(), statement.courses)}};
    };
    return Json{{"summary", explanation->summary},
                {"conflict", arrayOf(explanation->conflict, statementToJson)},
                {"minimal", explanation->minimal},
                {"remedies", arrayOf(explanation->remedies, remedyToJson)}};
  });
}

std::string outline(const CurriculumHandle& handle, const std::string& settings) {
  return answer([&] {
    const CurriculumOutline found = outlineOf(handle.get(), parseSettings(settings).goal);
    return Json{{"labels", found.labels},       {"loads", found.loads},
                {"seasons", found.seasons},     {"termSeasons", found.termSeasons},
                {"termNames", found.termNames}, {"yearlyTermNames", found.yearlyTermNames},
                {"quarters", found.quarters}};
  });
}

std::string withTermCount(const CurriculumHandle& handle, int terms) {
  return answer([&] {
    requireInRange("The number of terms", terms, 1, kMaxTerms);
    Curriculum curriculum = handle.get();
    setTermCount(curriculum, terms);
    return writeCurriculumJson(curriculum);
  });
}

std::string withCalendar(const CurriculumHandle& handle, const std::string& terms,
                         const std::string& changeJson, const std::string& settings) {
  return answer([&] {
    Curriculum curriculum = handle.get();
    Plan plan = parsePlan(terms);
    for (const int term : plan) requireInRange("A term of the plan", term, kNoTerm, kMaxTerms);
    const JsonNode change = parseJson(changeJson);
    if (const JsonNode* count = findMember(change, "termsPerYear"))
      setTermsPerYear(curriculum, plan, wholeIn(*count), parseSettings(settings).goal.keepSeasons);
    if (const JsonNode* season = findMember(change, "firstSeason"))
      setFirstSeason(curriculum, plan, wholeIn(*season));
    if (const JsonNode* term = findMember(change, "term"))
      setLight(curriculum, plan, wholeIn(*term), flagIn(member(change, "light")));
    return Json{{"curriculum", writeCurriculumJson(curriculum)}, {"plan", plan}};
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(analysis) {
  emscripten::function("structure", &structure);
  emscripten::function("inspect", &inspect);
  emscripten::function("explain", &explain);
  emscripten::function("outline", &outline);
  emscripten::function("withTermCount", &withTermCount);
  emscripten::function("withCalendar", &withCalendar);
}

}  // namespace firefly::bindings
