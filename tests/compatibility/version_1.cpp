// A program written against the public headers of version 1. It changes only by the changelog's
// upgrade steps: if it then fails to compile, link or print the same, a promise has been broken.

#include <analysis/alternatives.hpp>
#include <analysis/experiment/history.hpp>
#include <analysis/experiment/summary.hpp>
#include <analysis/experiment/trace.hpp>
#include <analysis/explanation/explanation.hpp>
#include <analysis/insight.hpp>
#include <analysis/metrics.hpp>
#include <analysis/redundancy.hpp>
#include <analysis/trade_off.hpp>
#include <formats/curriculum_json.hpp>
#include <formats/export/course_table.hpp>
#include <formats/export/degree_plan.hpp>
#include <formats/export/term_grid.hpp>
#include <formats/join.hpp>
#include <formats/read.hpp>
#include <formats/read_plan.hpp>
#include <formats/read_table.hpp>
#include <iostream>
#include <model/checker.hpp>
#include <model/curriculum.hpp>
#include <model/measures.hpp>
#include <model/message.hpp>
#include <search/run.hpp>
#include <search/settings.hpp>

namespace {

using namespace firefly;

template <typename... Values>
void print(const Values&... values) {
  ((std::cout << values << ' '), ...) << '\n';
}

/// Structures are filled by position, so that their fields keep their order.
Curriculum degree() {
  const Course first{"A", "Algebra", "MATH 1", 4 * kOne, kOne, {},    {},
                     {},  {1, 2},    {2},      1,        1,    false, {{"Room", "7"}}};
  const Course second{"B", "", "", 2 * kOne, kOne, {AnyOf{0}}, {}, {}, {}, {}, {}, 2};
  const Course third{"C", "", "", 3 * kOne, kOne, {{0}, {1}}, {}, {}, {}, {}, {}, 3};
  const Course fourth{"D", "", "", 2 * kOne, kOne, {}, {}, {}, {}, {}, {}, 1};
  return {"Small",
          3,
          2,
          {},
          Limits{kOne, 9 * kOne, 1, 3},
          {TermLimits{3, {{}, 8 * kOne}}},
          {first, second, third, fourth},
          std::vector<Program>{},
          Weights{1, 1},
          SheetLayout{{}, {}, {}}};
}

void useModel(const Curriculum& curriculum, const Plan& plan) {
  const Program whole = curriculum.effectivePrograms().at(0);
  const Course& course = curriculum.courses[0];
  print(whole.name, formatDecimal(*curriculum.limitsFor(whole, 3).maxCredits), course.label(),
        course.dislikes(2), course.movesTo(2), toDouble(course.credits), kNoTerm,
        curriculum.limits.overriddenBy(whole.limits) == curriculum.limits);
  const Violation broken = checkPlan(curriculum, {1, 1, 3, 2}).at(0);
  print(broken.rule, broken.text, broken.courses.size(), broken.term, broken.program);
  const Measures measures = measurePlan(curriculum, plan, Goal{Objective::Peak, false, 2});
  const ProgramMeasures& figures = measures.programs.at(0);
  const TermTotals& totals = figures.terms.at(0);
  print(measures.peakLoad, measures.sumOfSquares, measures.undesiredCourses.size(),
        measures.undesiredCost, measures.facultyCost, measures.movedCourses.size(),
        figures.meanLoad, figures.balanceCost, totals.credits, totals.load, totals.courses);
  try {
    requireInRange("A number", 3, 1, 2);
  } catch (const InputError& error) {
    const Message message = error.message();
    print(message.severity == Severity::Error, message.code, message.line, message.file,
          message.fix.value_or(Fix{"id", "label"}).label);
  }
}

Plan useSearch(const Curriculum& curriculum) {
  const Settings settings{
      Goal{Objective::Balanced},      Method::Tuned, 1, {}, kDefaultTimeLimit, true,
      SwarmParameters{{}, {}, {}, {}}};
  Run run(curriculum, settings);
  std::vector<Event> events;
  Work work = 0;
  while (!run.finished()) work += run.step(1000, &events);
  const Event& last = events.back();
  print(work > 0, last.iteration >= 0, last.evaluations >= 0, *last.best, last.lowerBound);
  const Result result = run.result();
  print(result.status == Status::Optimal, result.objective == Objective::Balanced, result.cost,
        result.peakLoad, result.sumOfSquares, result.lowerBound, result.squaresProved,
        result.iterations >= 0, result.evaluations >= 0, result.work == work,
        result.messages.size(), solve(curriculum).plan == solve(curriculum, {}, 1'000'000).plan);
  return *result.plan;
}

void useAnalysis(const Curriculum& curriculum, const Plan& plan) {
  const CourseInsight insight = inspectCourse(curriculum, plan, 1);
  const Placement& placement = insight.placements.at(0);
  print(placement.term, placement.reasons.size(), placement.loads.at(0), insight.needs.size(),
        insight.unlocks.size(), insight.earliest.term, insight.latest.reason.empty());
  const Metrics metrics = measureStructure(curriculum);
  const CourseMetrics& ofCourse = metrics.courses.at(1);
  print(metrics.complexity, metrics.longestChain.size(), ofCourse.blocking, ofCourse.delay,
        ofCourse.centrality, ofCourse.complexity, kMaxCentrality);
  print(redundantPrerequisites(curriculum).at(0) == Redundancy{2, 0, 1}, kMaxRedundancies,
        alternativePlans(curriculum, plan, kMaxAlternatives).size());
  for (const TradeOffPoint& point : movesTradeOff(curriculum)) {
    print(point.maxMoves, point.plan.has_value(), point.peakLoad, point.proved);
  }
  Scenario scenario{curriculum, Goal{}};
  print(explainPeak(scenario, 4).has_value());
  scenario.curriculum.courses[2].allowedTerms = {1, 2};
  const Explanation explanation = explainNoPlan(scenario).value();
  const Statement& statement = explanation.conflict.at(0);
  const Remedy& remedy = explanation.remedies.at(0);
  print(explanation.summary.empty(), explanation.minimal, statement.text.empty(),
        statement.courses.empty(), remedy.text.empty(), remedy.peakLoad > 0,
        solve(remedy.scenario.curriculum, {remedy.scenario.goal}).plan.has_value());
}

void useExperiment(const Curriculum& curriculum) {
  using namespace experiment;
  const Settings settings{Goal{}, Method::Paper, 7, 4};
  const History history = recordHistory(curriculum, settings);
  const Frame& frame = history.frames.back();
  const FireflyState& state = frame.fireflies.at(0);
  print(history.rows.size(), history.lowerBound, frame.best, frame.mean, frame.evaluations,
        frame.improved.has_value(), state.plan.peak, state.plan.loads.size(),
        state.plan.terms.size(), state.spot.x + state.spot.y < 1e9, state.toward.size());
  const Trace trace = traceFirefly(curriculum, settings, 3, 0);
  const TracedMove& move = trace.moves.at(0);
  print(move.pull.distance, move.pull.attraction, move.pull.toward.value_or(-1), trace.landed.peak,
        trace.searched.value_or(-1), trace.exchanges.size());
  const std::vector<Trial> trials{runTrial(curriculum, settings), runTrial(curriculum, {})};
  const Target target = targetOf(trials).value();
  const Summary summary = summarise(trials, target.peak);
  print(target.proved, summary.runs, summary.runsWithPlan, summary.peak.median,
        summary.iterationsToBest.lowest >= 0, summary.evaluationsToBest.lowest >= 0,
        summary.seconds.mean, summary.runsAtOptimum.value, summary.iterationsAtOptimum.high >= 0,
        summary.distribution.at(0) == Frequency{4, 2}, summary.convergence.back(),
        pairedGain(trials, trials).value, trials[0].last().best);
}

void useFormats(const Curriculum& curriculum, const Plan& plan) {
  const std::string json = writeCurriculumJson(curriculum);
  const Reading reading = readText(json, Report(ReadOptions{{}, false, {}}, "small.json"));
  print(isStructuredText(json), reading.format, reading.curriculum == curriculum,
        reading.plan.has_value(), reading.messages.size(),
        readCurriculumJson(json).curriculum == curriculum, writeSettingsJson(curriculum).empty());
  const Handover handover = prepareHandover(curriculum, plan, Goal{}, std::nullopt);
  const TermGrid grid = termGrids(handover).at(0);
  const GridTerm& first = grid.terms.at(0);
  print(grid.title, first.name, first.courses.size(), first.credits);
  for (const Sheet& sheet : {writeCourseTable(handover), writeDegreePlan(handover)}) {
    const TableReading table = readTable({sheet});
    print(table.reading.format, table.hasHeader, table.reading.plan == plan,
          readPlanTable(curriculum, {sheet}).plan == plan);
  }
  const Sheet sheet{"List", {Cells{"Course", "Size"}, {"A", "3"}, {"B", "4"}}};
  const ColumnChoices choices{{1, Role::Credits}};
  const ColumnReading column = readTable({sheet}, choices, Report()).columns.at(1);
  Report report;
  const std::vector<Sheet> sheets{sheet};
  const Table table = chooseTable(sheets, choices, report).value();
  print(column.heading, column.role == Role::Credits, column.samples.at(0), table.width(),
        table.column(Role::Credits), table.headings.at(0), table.body.at(1)[1], report.failed());
  print(readPlanJson(curriculum, R"({"plan":{"A":1,"B":2,"C":3,"D":2}})").plan == plan,
        joinDegrees({Degree{"one", curriculum}, Degree{"two", curriculum}}, ReadOptions{})
            .curriculum->programs.size());
}

}  // namespace

int main() {
  const Curriculum curriculum = degree();
  const Plan plan = useSearch(curriculum);
  useModel(curriculum, plan);
  useAnalysis(curriculum, plan);
  useExperiment(curriculum);
  useFormats(curriculum, plan);
}
