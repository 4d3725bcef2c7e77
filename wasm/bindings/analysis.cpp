#include "analysis/alternatives.hpp"
#include "analysis/insight.hpp"
#include "analysis/metrics.hpp"
#include "analysis/move_effects.hpp"
#include "analysis/outline.hpp"
#include "analysis/requisite_graph.hpp"
#include "model/calendar.hpp"
#include "model/measures.hpp"
#include "rules/calendar_change.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

struct MeasuredCourse : CourseMetrics {
  int course;
};
SHAPE(const MeasuredCourse, "CourseMetrics", "", KEY_AS(id, idOf(it.course)), KEY(blocking),
      KEY(delay), KEY(centrality), KEY(complexity))
SHAPE(const Redundancy, "", "", KEY_AS(course, idOf(it.course)),
      KEY_AS(prerequisite, idOf(it.prerequisite)), KEY_AS(via, idOf(it.via)))

std::vector<MeasuredCourse> measuredCourses(const Metrics& metrics) {
  int at = 0;
  return each(metrics.courses, [&](const CourseMetrics& it) { return MeasuredCourse{it, at++}; });
}
SHAPE(const Metrics, "Structure", "", KEY_AS(courses, measuredCourses(it)), KEY(complexity),
      KEY_AS(longestChain, idsOf(it.longestChain)),
      KEY_AS(redundant, redundantPrerequisites(subject()),
             "`course` lists `prerequisite`, which it already needs through `via`."))

SHAPE(const MoveOutcome, "Placement",
      "What moving one course to one term would do, with the rest of the plan as it is.", KEY(term),
      KEY_AS(allowed, it.reasons.empty()),
      KEY(reasons, "The rules that the move would break, in words."),
      KEY(loads, "The term's load with the course in it, for each program."))
SHAPE(const WindowEnd, "", "", KEY(term), KEY(reason))
SHAPE(const ElectiveOption, "ElectiveOption", "Another elective in the place of a planned one.",
      KEY_AS(course, idOf(it.course)),
      KEY_AS(fits, it.reasons.empty(),
             "It can take that very term, with the rest of the plan as it is."),
      KEY(reasons), KEY_AS(plan, byId(it.plan), "With the exchange made, labs included."))
SHAPE(const CourseInsight, "CourseInsight", "", KEY(placements),
      KEY_AS(needs, idsOf(it.needs),
             "Everything it needs, and everything it unlocks, however indirectly."),
      KEY_AS(unlocks, idsOf(it.unlocks)),
      KEY(earliest, "Its window in any plan, and why it ends there."), KEY(latest),
      KEY(options, "For a planned elective, the other options of its groups."))

template <typename Value>
Record<Value> forEachId(const std::vector<Value>& values) {
  int at = 0;
  return each(values, [&](const Value& value) { return std::pair(idOf(at++), value); });
}
SHAPE(const CurriculumOutline, "Outline",
      "What a view needs to show a curriculum, so that it works none of it out for itself.",
      KEY_AS(labels, forEachId(it.labels),
             "By id, what people call each course. Those that share a code go by their names."),
      KEY_AS(loads, forEachId(it.loads), "By id, the load of a course in each of its terms."),
      KEY(seasons, "The names of a year's terms, from season 1."),
      KEY(termSeasons, "These three are by term."), KEY(termNames), KEY(yearlyTermNames),
      KEY(quarters))

/// Settings as they were written, so that a remedy's are the user's with only its limits changed.
struct GivenSettings : Request {
  Json json;
};

template <>
struct Codec<GivenSettings> : Codec<Request> {
  static Json write(const GivenSettings& given) {
    Json json = given.json;
    if (given.goal.maxMoves) json["maxMoves"] = *given.goal.maxMoves;
    if (given.goal.maxShift) json["maxShift"] = *given.goal.maxShift;
    if (json.contains("keepSeasons")) json["keepSeasons"] = given.goal.keepSeasons;
    return json;
  }
  static void read(GivenSettings& given, const Input& input) {
    Codec<Request>::read(given, input);
    given.json = input.node.value();
  }
};

struct OfferedRemedy : Remedy {
  GivenSettings settings;
};
SHAPE(const OfferedRemedy, "Remedy", "A change that was verified by solving with it.", KEY(text),
      KEY_AS(curriculum, it.scenario.curriculum), KEY(settings), KEY(peakLoad))

struct Explained : Explanation {
  std::vector<OfferedRemedy> offered;
};
SHAPE(const Explained, "Explanation", "Why no plan exists, or why the optimum is above the mean.",
      KEY(summary), KEY(conflict, "Rules that cannot all hold."),
      KEY(minimal, "It is proved that the conflict goes when any one of its rules does."),
      KEY_AS(remedies, it.offered))

struct CalendarChange {
  std::optional<int> termsPerYear;
  std::optional<int> firstSeason;
  std::optional<int> term;
  bool light = true;
};
SHAPE(CalendarChange, "CalendarChange", "", MAYBE(termsPerYear), MAYBE(firstSeason),
      MAYBE(term, "The term that becomes light, or stops being so where `light` is false."),
      MAYBE(light))

struct Replanned {
  Curriculum curriculum;
  Plan plan;
};
SHAPE(const Replanned, "", "", KEY(curriculum), KEY_AS(plan, byId(it.plan)))

struct Move {
  int course;
  int to;

  [[nodiscard]] int from() const { return subject().courses[course].currentTerm.value_or(kNoTerm); }
};
SHAPE(const Move, "Move", "", KEY_AS(course, idOf(it.course)), KEY_AS(from, it.from()),
      KEY(to, "0 for an elective that is swapped for another."))

struct ExplainedMove : Move {
  std::string effect;
};
SHAPE(const ExplainedMove, "ExplainedMove", "", KEY_AS(course, idOf(it.course)),
      KEY_AS(from, it.from()), KEY(to), KEY(effect, "What the move achieves, as a sentence."))

std::vector<Move> movesOf(const std::optional<Plan>& plan) {
  if (!plan) return {};
  return each(measurePlan(subject(), *plan).movedCourses, [&](int course) {
    return Move{course, (*plan)[course]};
  });
}
enum class TradeOffLimit { MaxMoves, MaxShift };
NAMES(TradeOffLimit, "TradeOffLimit", "The setting that a trade-off raises step by step.",
      {"maxMoves", "maxShift"})
SHAPE(const TradeOffPoint, "TradeOffStep",
      "The best peak within two limits, of which one was set and the other describes the plan.",
      KEY(maxMoves), KEY(maxShift), KEY_AS(peakLoad, onlyIf(it.plan.has_value(), it.peakLoad)),
      KEY(proved), KEY_AS(plan, byId(it.plan)), KEY_AS(moves, movesOf(it.plan)))

namespace {

CourseInsight inspect(const Curriculum& curriculum, const PlanById& plan, const std::string& course,
                      const Request& request) {
  return inspectCourse(curriculum, byIndex(plan), indexOf(course), request.goal);
}

CurriculumOutline outline(const Curriculum& curriculum, const Request& request) {
  return outlineOf(curriculum, request.goal);
}

std::optional<Explained> explain(const Curriculum& curriculum, const GivenSettings& given,
                                 std::optional<double> peak) {
  const Scenario scenario{curriculum, given.goal};
  std::optional<Explanation> found = peak ? explainPeak(scenario, *peak) : explainNoPlan(scenario);
  if (!found) return std::nullopt;
  retryRemedies(*found, given, given.assumptions(), peak.value_or(kAnyPeak));
  return Explained{*found, each(found->remedies, [&](const Remedy& remedy) {
                     OfferedRemedy offered{remedy, given};
                     offered.settings.goal = remedy.scenario.goal;
                     return offered;
                   })};
}

Curriculum withTerms(Curriculum curriculum, int terms) {
  requireInRange("The number of terms", terms, 1, kMaxTerms);
  setTermCount(curriculum, terms);
  return curriculum;
}

Replanned withCalendar(Curriculum curriculum, const PlanById& given, const CalendarChange& change,
                       const Request& request) {
  Plan plan = byIndex(given);
  for (const int term : plan) requireInRange("A term of the plan", term, kNoTerm, kMaxTerms);
  if (change.termsPerYear)
    setTermsPerYear(curriculum, plan, *change.termsPerYear, request.goal.keepSeasons);
  if (change.firstSeason) setFirstSeason(curriculum, plan, *change.firstSeason);
  if (change.term) setLight(curriculum, plan, *change.term, change.light);
  return {std::move(curriculum), std::move(plan)};
}

std::vector<TradeOffPoint> tradeOff(const Curriculum& curriculum, const Request& request,
                                    TradeOffLimit limit) {
  const auto points = limit == TradeOffLimit::MaxShift ? shiftTradeOff : movesTradeOff;
  return points(withRules(curriculum, request.rules()), request);
}

std::vector<PlanById> alternatives(const Curriculum& curriculum, const PlanById& plan, int count,
                                   const Request& request) {
  const Curriculum ruled = withRules(curriculum, request.rules());
  return each(alternativePlans(ruled, byIndex(plan), count, request),
              [](const Plan& other) { return byId(other); });
}

std::vector<ExplainedMove> explainMoves(const Curriculum& curriculum, const PlanById& given,
                                        const Request& request,
                                        const std::optional<Curriculum>& original) {
  const Plan plan = byIndex(given);
  const Curriculum ruled = withRules(curriculum, request.rules());
  return each(moveEffects(original ? *original : curriculum, ruled, plan, request.goal),
              [&](const MoveEffect& it) {
                return ExplainedMove{{it.course, plan[it.course]}, it.text};
              });
}

}  // namespace

void bindAnalysis() {
  expose("structure", "curriculum", measureStructure);
  expose("inspect", "curriculum, plan, course, settings?", inspect);
  expose("outline", "curriculum, settings?", outline);
  expose("explainPeak", "curriculum, settings, peak", explain,
         "Without a peak, it explains why there is no plan at all.");
  expose("withTerms", "curriculum, terms", withTerms,
         "What repeats every year, such as a light summer, goes on in the added terms.");
  expose("withCalendar", "curriculum, plan, change, settings?", withCalendar,
         "Every course keeps its season, today and in `plan`, whose terms are numbered anew.");
  expose("tradeOff", "curriculum, settings?, limit?", tradeOff,
         "From no moves up to the number, or the length, that reaches the free optimum.");
  expose("alternatives", "curriculum, plan, count, settings?", alternatives,
         "Up to `count` different plans that are as good as `plan`. Under `recommended`, that is "
         "with no higher peak and no more moves.");
  expose("explainMoves", "curriculum, plan, settings?, original?", explainMoves,
         "The moves from the current plan to `plan`, by the term that they leave. Where the "
         "curriculum was edited, `original` gives today's loads and rules.");
}

}  // namespace firefly::bindings
