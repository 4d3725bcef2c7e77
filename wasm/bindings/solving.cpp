#include <algorithm>
#include <cmath>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/rule.hpp"
#include "search/proved.hpp"
#include "search/run.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

NAMES(Status, "Status", "", {"optimal", "feasible", "infeasible", "unknown"})
NAMES(Level, "Level",
      "What plans are compared by. `cost` is a faculty's, or the trade-off of `recommended`, and "
      "`evenness` is the sum of squares.",
      {"peak", "evenness", "disruption", "cost", "cost", "undesired"})

SHAPE(const Event, "RunEvent",
      "The state of a run after an iteration, or after the best plan or the bound changed.",
      KEY(iteration), KEY(evaluations), KEY(best), KEY(mean), KEY(lowerBound),
      MAYBE_AS(plan, byId(it.plan), "Present when the best plan changed. It passed the checker."),
      MAYBE(level,
            "The level being worked on. `best`, `mean` and `lowerBound` are always of the first."),
      MAYBE(sumOfSquares, "Of the best plan, where the objective has that level."),
      MAYBE(disruption), MAYBE(peakLoad))

struct Steps {
  std::vector<Event> events;
  bool finished = false;
};
SHAPE(const Steps, "", "", KEY(events), KEY(finished))

SHAPE(Claims, "", "", KEY(cost), KEY_AS(evenness, it.squares), MAYBE(disruption), MAYBE(undesired))

/// A result that can be read back without its curriculum, as it must be to be merged.
struct Outcome : Result {
  std::optional<PlanById> planById;
  Claims proved;
  double seconds = 0;
  std::optional<int> suggestedRules;
  std::optional<int> sharedSeasons;

  void take(const Result& result) {
    Result::operator=(result);
    proved = {status == Status::Optimal, squaresProved, disruptionProved, undesiredProved};
  }

  /// Its plan has no terms, since results are ranked by their figures alone.
  [[nodiscard]] Result figures() const {
    Result result = *this;
    if (planById) result.plan.emplace();
    result.squaresProved = proved.squares;
    result.disruptionProved = proved.disruption;
    result.undesiredProved = proved.undesired;
    return result;
  }

  template <typename Figure>
  When<Figure> ofPlan(Figure& figure) const {
    return {planById.has_value(), figure};
  }
};
SHAPE(Outcome, "Result", "", KEY(status), KEY(objective), KEY_AS(plan, it.planById),
      KEY_AS(peakLoad, it.ofPlan(it.peakLoad)),
      KEY_AS(cost, it.ofPlan(it.cost),
             "The objective's first level: the peak load, the faculty cost, or the trade-off."),
      KEY(lowerBound),
      KEY(lowestPeak, "The lowest peak that any valid plan has. Null where that is not proved."),
      KEY_AS(sumOfSquares, it.ofPlan(it.sumOfSquares)),
      MAYBE_AS(disruption, it.ofPlan(it.disruption),
               "For each course that leaves its `currentTerm`: 1 if it is flexible, else 2 + terms "
               "moved². An elective that is swapped for another adds 3."),
      MAYBE_AS(undesired, it.ofPlan(it.undesiredCourses),
               "How many courses are in an undesired term."),
      KEY(proved,
          "Which levels are proved. A level is only once those above it in the objective are."),
      MAYBE_AS(settled, isSettled(it),
               "Nothing is left for a longer search or another seed to improve."),
      MAYBE(suggestedRules, "How many suggested rules the run added to the curriculum's own."),
      MAYBE(sharedSeasons,
            "How many courses it held to the seasons that they share with other programs."),
      KEY(iterations), KEY(evaluations), KEY(seconds, "From the parsed curriculum to the result."),
      KEY(messages))

SHAPE(const Waiver, "", "", KEY(rule), MAYBE_AS(courses, idsOf(it.courses)))
SHAPE(const Violation, "Violation", "", KEY(rule), KEY(text),
      KEY_AS(courses, idsOf(it.courses), "The course at fault first, then those it depends on."),
      MAYBE_AS(term, onlyIf(it.term != kNoTerm, it.term)),
      MAYBE_AS(program, onlyIf(it.program >= 0, it.program)),
      MAYBE(waiver,
            "Where the rule can be waived: add this to the `waivers` of the course at fault."))

SHAPE(const TermTotals, "", "", KEY(credits), KEY(load), KEY(courses))
struct NamedMeasures : ProgramMeasures {
  std::string name;
};
SHAPE(const NamedMeasures, "ProgramMeasures", "", KEY(name), KEY(terms), KEY(meanLoad),
      KEY(balanceCost, "This program's weighted part of the faculty cost."))

struct Verdict : Measures {
  std::vector<Violation> violations;
  std::vector<Violation> waived;

  [[nodiscard]] std::vector<NamedMeasures> namedPrograms() const {
    int at = 0;
    return each(subject().effectivePrograms(), [&](const Program& program) {
      return NamedMeasures{programs[at++], program.name};
    });
  }
};
SHAPE(
    const Verdict, "Verdict", "The checker's word on a plan, with the plan's figures.",
    KEY_AS(valid, it.violations.empty()), KEY(violations),
    KEY(waived, "What the plan would break but for its waivers."), KEY(peakLoad), KEY(sumOfSquares),
    KEY_AS(programs, it.namedPrograms(), "One entry for a single degree."),
    KEY_AS(undesiredCourses, idsOf(it.undesiredCourses)), KEY(undesiredCost),
    KEY(facultyCost, "Every `balanceCost`, plus `undesiredCost`."),
    KEY_AS(movedCourses, idsOf(it.movedCourses),
           "With the electives of today that are swapped for others."),
    KEY_AS(seasonChanges, idsOf(it.seasonChanges),
           "The moved courses, placeholders apart, that are taught in another season than today."),
    KEY(disruption))

std::vector<std::string_view> kindsOfRule() {
  std::vector<std::string_view> names;
  for (int kind = 0; kind <= static_cast<int>(SuggestedRule::Kind::SharedSeason); ++kind)
    names.emplace_back(SuggestedRule{static_cast<SuggestedRule::Kind>(kind)}.kindName());
  return names;
}
NAMES(SuggestedRule::Kind, "", "", kindsOfRule())
SHAPE(const SuggestedRule, "", "", KEY_AS(rule, it.ruleName()),
      KEY_AS(courses, idsOf(it.courses())), KEY_AS(openTerms, it.openTerms(subject())),
      KEY_AS(text, it.text(subject())))
SHAPE(
    const ListedRule, "SuggestedRule", "A rule that a file leaves out because everyone knows it.",
    KEY_AS(id, it.parts[0].id(subject()), "It stays the same when other courses are edited."),
    KEY_AS(kind, it.parts[0].kind), KEY_AS(text, it.text(subject())),
    KEY_AS(
        courses, idsOf(it.courses()),
        "The courses that it holds. Of two that it ties, the second is the earlier or the larger."),
    MAYBE_AS(
        term, it.term(),
        "The earliest term of a final course, the latest of a first-year one, or the light term."),
    KEY_AS(dropped, it.parts[0].dropped),
    MAYBE_AS(yields, onlyIf(!it.parts[0].yieldsTo.empty(), it.yieldText(subject())),
             "Why it cannot apply, as a sentence."),
    KEY(parts, "The ordinary rules that it becomes, each as a violation would name it."))

struct Suggestions {
  std::vector<SuggestedRule> rules;
};
SHAPE(const Suggestions, "Suggestions", "", KEY_AS(rules, listRules(subject(), it.rules)),
      KEY_AS(curriculum, withRules(subject(), it.rules),
             "With the rules that apply, as ordinary rules. Solving it adds no more."))

struct CostsById {
  PeakCost total;
  Record<PeakCost> rules;
};
SHAPE(const CostsById, "SuggestionCosts",
      "How far the lowest peak falls without the rules. Null where that was not proved.",
      KEY(total), KEY(rules, "By id, for each rule that applies, while the others hold."))

namespace {

/// About a millisecond.
constexpr double kWorkBetweenClockReadings = 30'000;

/// Whoever asks for a number of iterations gets them, however long they take.
double timeLimitOf(const Settings& settings) {
  return settings.timeLimit.value_or(settings.iterations ? std::numeric_limits<double>::infinity()
                                                         : kDefaultTimeLimit);
}

/// A run with a clock. Only time spent in the engine counts, so a pause costs nothing.
class TimedRun {
 public:
  TimedRun(const Curriculum& curriculum, Request request) : timeLimit_(timeLimitOf(request)) {
    const double began = now();
    if (request.firstPlan && !request.firstPlan->terms.empty())
      request.startFrom = byIndex(*request.firstPlan);
    if (request.assumptions().mayAddTo(curriculum)) {
      const std::vector<SuggestedRule> rules = request.rules();
      assumed_ = countRules(curriculum, rules);
      ruled_ = withRules(curriculum, rules);
    }
    run_.emplace(ruled_ ? *ruled_ : curriculum, request);
    seconds_ = now() - began;
  }

  Steps step(double work, bool quiet) {
    Steps steps;
    const double began = now() - seconds_;
    while (work > 0 && !finished()) {
      const auto slice = static_cast<Work>(std::ceil(std::min(work, kWorkBetweenClockReadings)));
      work -= static_cast<double>(run_->step(slice, quiet ? nullptr : &steps.events));
      seconds_ = now() - began;
      run_->noteSpent(seconds_ / timeLimit_);
    }
    steps.finished = finished();
    return steps;
  }

  [[nodiscard]] Outcome result() const {
    const double began = now();
    Outcome best;
    best.take(run_->result());
    best.planById = byId(best.plan);
    if (best.plan)
      best.messages.insert(best.messages.end(), assumed_.yields.begin(), assumed_.yields.end());
    best.suggestedRules = assumed_.suggestedRules;
    best.sharedSeasons = assumed_.sharedSeasons;
    best.seconds = seconds_ + now() - began;
    return best;
  }

 private:
  [[nodiscard]] bool finished() const { return run_->finished() || seconds_ >= timeLimit_; }

  std::optional<Curriculum> ruled_;
  std::optional<Run> run_;
  RuleCounts assumed_;
  double timeLimit_;
  double seconds_ = 0;
};

Job<Steps, Outcome> startRun(const Curriculum& curriculum, const Request& request, bool quiet) {
  const auto run = std::make_shared<TimedRun>(curriculum, request);
  return {[=](double work) { return run->step(work, quiet); }, [=] { return run->result(); }};
}

Outcome mergeTwo(const Outcome& one, const Outcome& other) {
  Outcome merged = beats(other.figures(), one.figures()) ? other : one;
  merged.take(merge(one.figures(), other.figures()));
  merged.seconds = std::max(one.seconds, other.seconds);
  return merged;
}

Outcome assessPlan(const Curriculum& curriculum, const PlanById& plan, const Request& request,
                   Outcome known) {
  known.take(assess(curriculum, byIndex(plan), request.goal, known.figures()));
  known.planById = plan;
  return known;
}

Verdict check(const Curriculum& curriculum, const PlanById& given, const Request& request) {
  const Plan plan = byIndex(given);
  std::vector<Violation> violations = checkPlan(curriculum, plan, request.goal);
  return {measurePlan(curriculum, plan, request.goal), std::move(violations),
          waivedViolations(curriculum, plan, request.goal)};
}

Suggestions assume(const Curriculum& /*curriculum*/, const Request& request) {
  return {request.rules()};
}

CostsById suggestionCosts(const Curriculum& curriculum, const Request& request) {
  std::vector<SuggestedRule> applied = request.rules();
  std::erase_if(applied, [](const SuggestedRule& rule) { return !rule.applies(); });
  const SuggestionCosts costs = costsOf(curriculum, applied, request.goal);
  int at = 0;
  return {costs.total, each(applied, [&](const SuggestedRule& rule) {
            return std::pair(rule.id(curriculum), costs.rules[at++]);
          })};
}

}  // namespace

void bindSolving() {
  expose("startRun", "curriculum, settings?, quiet?", startRun);
  expose("mergeTwo", "one, other", mergeTwo);
  expose(
      "assess", "curriculum, plan, settings, known", assessPlan,
      "The result of a valid `plan`, with all that `known`, under the same rules, proves of it.");
  expose("check", "curriculum, plan, settings?", check);
  expose("assume", "curriculum, settings?", assume,
         "What `solve` adds to the curriculum under these settings: suggested rules and shared "
         "seasons.");
  expose("suggestionCosts", "curriculum, settings?", suggestionCosts);
}

}  // namespace firefly::bindings
