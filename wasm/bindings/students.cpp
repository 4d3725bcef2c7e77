#include <algorithm>

#include "analysis/students/cohort.hpp"
#include "analysis/students/fewest_terms.hpp"
#include "analysis/students/improvements.hpp"
#include "analysis/students/replacements.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

using namespace students;
using experiment::Estimate;

/// One set of options serves every analysis, and each takes what concerns it.
struct AnalysisOptions : CohortSettings {
  int program = 0;
  std::optional<double> maxCredits;
  int termsDone = 0;
  std::vector<std::string> passed;
  std::optional<Curriculum> editable;

  [[nodiscard]] Degree degree(const PlanById& plan) const {
    return {subject(), byIndex(plan), {program, creditsOption(maxCredits)}};
  }
};
SHAPE_OF_USER(
    AnalysisOptions, "AnalysisOptions", "", "option",
    MAYBE(program, "Which program of a faculty, by index. By default the first."),
    MAYBE(maxCredits,
          "The most that a student takes in a term. By default the credit limit, or else the "
          "largest of today's peak, the plan's peak, and a fifth above the mean."),
    MAYBE(
        termsDone,
        "How many of the curriculum's terms are over. The rest starts in the season of the next."),
    MAYBE(passed,
          "Ids, beside those that the curriculum marks as completed, and the old codes that its "
          "courses replace."),
    MAYBE(editable,
          "Where the curriculum is a copy with rules added, the original: only its rules are "
          "changed."),
    MAYBE(students, "By default 10,000."),
    MAYBE(attempts, "A student who fails one course this often leaves. By default 3."),
    MAYBE(passRate,
          "From 0 to 1, assumed for courses that have none of their own. By default 0.9."),
    MAYBE(leavingRates,
          "The share who leave by chance after each term, from term 1. By default nobody does."),
    MAYBE(seed),
    MAYBE(terms,
          "Follows them at least this long. Never less than two years, or four terms, past the "
          "plan."))

struct StepsDone {
  int done;
  int total;
};
SHAPE(const StepsDone, "AnalysisProgress", "", KEY(done),
      KEY(total, "It may grow. The work is finished when `done` reaches it."))

SHAPE(const Explanation, "", "", KEY(summary), KEY(conflict))
SHAPE(const FewestTerms, "FewestTerms", "",
      KEY_AS(terms, it.finish.term, "Null if no plan was found for any number of terms."),
      KEY_AS(proved, it.finish.proved,
             "No plan needs fewer; or, without a number, there is none at all."),
      KEY(curriculum, "Over that many terms: solve it to balance within them."),
      KEY(reason, "The chain or the limit that prevents an earlier finish."))

/// Only a degree with no planned course has none.
double creditLimitOf(const Degree& degree) {
  return toDouble(degree.curriculum.limits.maxCredits.value_or(0));
}

struct TermCredits {
  int term;
  double maxCredits;
};
SHAPE(const TermCredits, "", "", KEY(term), KEY(maxCredits))

std::vector<TermCredits> otherLimitsOf(const Degree& degree) {
  std::vector<TermCredits> others;
  for (int term = 1; term <= degree.curriculum.terms; ++term) {
    const std::optional<Milli> own = degree.curriculum.limitsFor({}, term).maxCredits;
    if (own && own != degree.curriculum.limits.maxCredits) others.push_back({term, toDouble(*own)});
  }
  return others;
}

SHAPE(const Risk, "Risk",
      "What it costs to follow the plan through one course, fail only it, and replan at best.",
      KEY_AS(id, idOf(it.course)),
      KEY(delay, "Terms past the plan's last. Null if no way to finish was found."),
      KEY(proved, "No replanning loses less."))
using Risks = const RiskAnalysis*;
SHAPE(const Risks, "Risks", "", KEY_AS(courses, it->risks()),
      KEY_AS(lastTerm, it->degree().end(), "The last term that holds a course."),
      KEY_AS(maxCredits, creditLimitOf(it->degree())),
      KEY_AS(termLimits, otherLimitsOf(it->degree()), "The terms that have another limit."))

struct Recovery : Risk {
  int failedIn;
  std::optional<Plan> plan;
};
SHAPE(const Recovery, "Recovery", "A `Risk`, with the way to finish.", KEY_AS(id, idOf(it.course)),
      KEY(delay), KEY(proved), KEY(failedIn),
      KEY_AS(
          plan, byId(it.plan),
          "The whole way, moving least, with the failed course in the term of its second attempt."))

struct MadeImprovement : Improvement {
  Curriculum curriculum;
};
NAMES(RuleChange::Kind, "", "", {"seasons", "alongside", "credits"})
SHAPE(const MadeImprovement, "Improvement",
      "One change of the rules, and the delay that it was found to remove.",
      KEY_AS(kind, it.change.kind), KEY_AS(text, it.change.text),
      KEY(termsSaved, "Summed over `courses`, whose failure then costs less."),
      KEY_AS(courses, idsOf(it.courses)), KEY(curriculum, "With the change made."))

struct RatedOutcome : CourseOutcome {
  std::optional<double> ownRate;
  double usualRate;
};
SHAPE(const RatedOutcome, "CourseOutcome", "Counts over the whole cohort.",
      KEY_AS(id, idOf(it.course)), KEY_AS(passRate, it.ownRate.value_or(it.usualRate)),
      KEY_AS(assumed, !it.ownRate, "The course has no pass rate of its own."), KEY(failures),
      KEY(dropouts, "Students who used their last attempt on it."),
      KEY(termsHeld,
          "Terms spent after failing it until it is passed, or late and waiting for it to be "
          "offered."))

std::vector<RatedOutcome> outcomesOf(const Cohort& cohort) {
  return each(cohort.degree().plannedCourses(), [&](int course) {
    return RatedOutcome{cohort.courses()[course], subject().courses[course].passRate,
                        cohort.settings().passRate};
  });
}
using Simulated = const Cohort*;
SHAPE(const Simulated, "Cohort", "",
      KEY_AS(graduatedByTerm, each(it->graduatedByTerm(), &Estimate::value),
             "The cumulative share, from term 1."),
      KEY_AS(low, each(it->graduatedByTerm(), &Estimate::low),
             "The ends of each share's 95% interval, which covers the luck of the draw and nothing "
             "else."),
      KEY_AS(high, each(it->graduatedByTerm(), &Estimate::high)), KEY_AS(students, it->done()),
      KEY_AS(left, it->left(), "Those who left, by chance or out of attempts."),
      KEY_AS(attempts, it->settings().attempts), KEY_AS(seed, it->settings().seed),
      KEY_AS(lastTerm, it->degree().end(), "The last term that holds a course."),
      KEY_AS(maxCredits, creditLimitOf(it->degree())),
      KEY_AS(termLimits, otherLimitsOf(it->degree()), "The terms that have another limit."),
      KEY_AS(courses, outcomesOf(*it)))

namespace {

template <typename Kind, typename Answer>
auto jobOf(const std::shared_ptr<Kind>& analysis, Answer answer) {
  const auto step = [analysis](double /*work*/) {
    if (!analysis->finished()) analysis->step();
    return StepsDone{analysis->done(), analysis->total()};
  };
  const auto result = [analysis, answer] { return std::invoke(answer, *analysis); };
  return Job<StepsDone, decltype(result())>{step, result};
}

auto startFewestTerms(const Curriculum& curriculum, const Request& request) {
  return jobOf(std::make_shared<FewestTermsSearch>(Scenario{curriculum, request.goal}),
               &FewestTermsSearch::result);
}

auto startRestOfTheWay(const Curriculum& curriculum, const PlanById& plan,
                       const AnalysisOptions& options) {
  const Transcript transcript{options.termsDone, passedCourses(curriculum, options.passed)};
  return jobOf(std::make_shared<FewestTermsSearch>(options.degree(plan), transcript),
               &FewestTermsSearch::result);
}

auto startRisks(const Curriculum& /*curriculum*/, const PlanById& plan,
                const AnalysisOptions& options) {
  return jobOf(std::make_shared<RiskAnalysis>(options.degree(plan)),
               [](const RiskAnalysis& analysis) { return &analysis; });
}

auto startImprovements(const Curriculum& curriculum, const PlanById& plan,
                       const AnalysisOptions& options) {
  const Curriculum editable = options.editable.value_or(curriculum);
  if (each(editable.courses, &Course::id) != each(curriculum.courses, &Course::id))
    throw InputError("bad-setting", "The option editable must have the same courses.");
  const auto made = [editable](const Improvement& improvement) {
    MadeImprovement result{improvement, editable};
    improvement.change.apply(result.curriculum);
    return result;
  };
  return jobOf(std::make_shared<ImprovementSearch>(options.degree(plan), editable),
               [made](const ImprovementSearch& search) { return each(search.best(), made); });
}

auto startSimulation(const Curriculum& /*curriculum*/, const PlanById& plan,
                     const AnalysisOptions& options) {
  return jobOf(std::make_shared<Cohort>(options.degree(plan), options),
               [](const Cohort& cohort) { return &cohort; });
}

double creditLimit(const Curriculum& /*curriculum*/, const PlanById& plan,
                   const AnalysisOptions& options) {
  return creditLimitOf(options.degree(plan));
}

Recovery recovery(const Curriculum& /*curriculum*/, const PlanById& plan, const std::string& id,
                  const AnalysisOptions& options) {
  const int course = indexOf(id);
  const Degree degree = options.degree(plan).withoutUnplanned();
  const Risk risk = riskOf(degree, course);
  return {risk, degree.endOf(course), recoveryPlan(degree, risk)};
}

}  // namespace

void bindStudents() {
  expose("startFewestTerms", "curriculum, settings?", startFewestTerms);
  expose("startRestOfTheWay", "curriculum, plan, options?", startRestOfTheWay);
  expose("startRisks", "curriculum, plan, options?", startRisks);
  expose("startImprovements", "curriculum, plan, options?", startImprovements);
  expose("startSimulation", "curriculum, plan, options?", startSimulation);
  expose("creditLimit", "curriculum, plan, options?", creditLimit);
  expose("recovery", "curriculum, plan, course, options?", recovery);
}

}  // namespace firefly::bindings
