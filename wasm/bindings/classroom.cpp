#include <cmath>

#include "analysis/experiment/bound_steps.hpp"
#include "analysis/experiment/summary.hpp"
#include "analysis/experiment/trace.hpp"
#include "shapes.hpp"

// The paper's method, laid open. Fireflies and rows count from 0, and terms from 1.

namespace firefly::bindings {

using namespace experiment;

std::vector<int> fromOne(const Assignment& terms) {
  return each(terms, [](int term) { return term + 1; });
}

SHAPE(const paper::Parameters, "SwarmParameters", "", KEY(swarmSize), KEY(iterations), KEY(alpha),
      KEY(beta0), KEY(gamma))
SHAPE(const Snapshot, "Snapshot", "A plan that passed the checker.",
      KEY_AS(terms, fromOne(it.terms), "By row."),
      KEY(loads, "By term; of the busiest program where there are several."), KEY(peak))
SHAPE(
    const FireflyState, "FireflyState", "", KEY(plan),
    KEY_AS(
        x, it.spot.x,
        "A place in the plane, at distances from the others that approximate those between plans."),
    KEY_AS(y, it.spot.y),
    KEY(toward, "The brighter fireflies that it moved toward to get here, in order."))
SHAPE(const Frame, "Frame", "The swarm after an iteration.", KEY(fireflies),
      KEY(best, "The lowest peak so far."), KEY(mean), KEY(evaluations),
      KEY(improved, "The firefly that the local search made brighter."))
SHAPE(
    const History, "SwarmHistory", "Fireflies and rows count from 0, and terms from 1.",
    KEY_AS(
        rows, each(it.rows, idsOf),
        "The course ids in each row of a firefly's matrix: several where they must share a term."),
    KEY(lowerBound), KEY(frames, "The first is the starting swarm."))

NAMES(paper::Obstacle, "Obstacle", "",
      {"none", "requisite", "dependent", "closed", "max-credits", "max-courses", "minimum",
       "max-moves"})
NAMES(paper::Exchange::Outcome, "", "", {"same-term", "invalid", "no-better", "kept"})
SHAPE(const TracedMove, "TracedMove", "",
      KEY_AS(toward, it.pull.toward, "Null for the random move of a brightest firefly."),
      KEY_AS(distance, it.pull.distance), KEY_AS(attraction, it.pull.attraction),
      KEY_AS(position, it.position.cells, "After the move: row by row, a cell for each term."))
SHAPE(const paper::Fallback, "Fallback", "A term that a row preferred, and could not take.",
      KEY_AS(row, it.unit), KEY_AS(term, it.term + 1), KEY(obstacle))
SHAPE(const TracedExchange, "Exchange", "Two rows that swap their terms on trial.",
      KEY_AS(first, it.exchange.first), KEY_AS(second, it.exchange.second),
      KEY_AS(outcome, it.exchange.outcome), KEY_AS(obstacle, it.exchange.obstacle),
      KEY(peak, "With the exchange made, if that is valid."), KEY(before))
SHAPE(const Trace, "FireflyTrace",
      "One firefly through one iteration, and that iteration's local search.", KEY(moves),
      KEY_AS(sigmoid, it.sigmoid.cells),
      KEY_AS(chosen, fromOne(it.choice.assignment),
             "The term that each row took, up to any dead end."),
      KEY_AS(fallbacks, it.choice.fallbacks),
      KEY_AS(deadEnd, it.choice.deadEnd,
             "The row that could take no term. The firefly then keeps its plan."),
      KEY(landed, "Its plan before any local search."),
      KEY(searched, "The firefly that the local search worked on."), KEY(exchanges))

SHAPE(const BoundStep, "", "", KEY(bound), KEY(text))
SHAPE(const PeakProof, "PeakProof",
      "The lowest peak that the tuned method finds, and why no plan has a lower one.",
      KEY_AS(plan, byId(*it.result.plan)), KEY_AS(peak, it.result.peakLoad),
      KEY_AS(proved, it.result.status == Status::Optimal, "The last step's bound is the peak."),
      KEY(steps, "Arguments that no plan peaks below `bound`, from the simplest and weakest on."))

SHAPE(Point, "", "", KEY(iteration), KEY(evaluations), KEY(best))
SHAPE(TrialParameters, "TrialParameters",
      "What a run was made with, defaults included. The tuned method has none of the first five.",
      MAYBE_AS(swarmSize, it.swarm.size), MAYBE(iterations), MAYBE_AS(alpha, it.swarm.alpha),
      MAYBE_AS(beta0, it.swarm.beta0),
      MAYBE_AS(gamma, it.swarm.gamma,
               "Absent for the default with electives, which follows the courses chosen."),
      MAYBE(evaluations, "The most that it could make."),
      KEY(exactSearch, "If so, its count of evaluations compares with no other method's."))
SHAPE(Trial, "Trial", "One seeded run that minimises the peak.", KEY(seed),
      KEY(improvements, "Each time the best peak fell. Empty if the run found no plan."),
      KEY(iterations), KEY(evaluations), KEY(lowerBound), KEY(seconds), MAYBE(parameters))
SHAPE(const Spread, "Spread", "", KEY(lowest), KEY(median), KEY(mean), KEY(highest),
      KEY(deviation, "The standard deviation of a sample."))
SHAPE(const Estimate, "Estimate", "A value with its 95% confidence interval.", KEY(value), KEY(low),
      KEY(high))
SHAPE(const ReferencePeak, "", "", KEY(peak), KEY(proved))
SHAPE(const Frequency, "", "", KEY(peak), KEY(runs))
SHAPE(const Summary, "TrialSummary", "The spreads leave out runs that found no plan.", KEY(runs),
      KEY(runsWithPlan), KEY(peak),
      KEY(iterationsToBest, "Until a run first had its own final peak."),
      KEY(evaluationsToBest,
          "Null if an exact search took part, since its work is not evaluations."),
      KEY(seconds), KEY(runsAtOptimum),
      KEY(iterationsAtOptimum,
          "The share of a run's iterations after which its best so far is the optimum."),
      KEY(distribution),
      KEY(convergence, "The mean best peak so far, by iteration. The first is the start."))

namespace {

paper::Parameters swarmDefaults(const Curriculum& curriculum) {
  return {Problem(curriculum, {.objective = Objective::Peak}), {}};
}

History recordSwarm(const Curriculum& curriculum, const Request& request) {
  return recordHistory(curriculum, request);
}

Trace followFirefly(const Curriculum& curriculum, const Request& request, int iteration,
                    int firefly) {
  Trace trace = traceFirefly(curriculum, request, iteration, firefly);
  if (trace.choice.deadEnd) trace.choice.assignment.resize(*trace.choice.deadEnd);
  return trace;
}

std::optional<PeakProof> proofOfPeak(const Curriculum& curriculum) {
  const PeakProof proof = provePeak(curriculum);
  return onlyIf(proof.result.plan.has_value(), proof);
}

Trial timedTrial(const Curriculum& curriculum, const Request& request,
                 std::optional<int> evaluations) {
  const double began = now();
  Trial trial = runTrial(curriculum, request, evaluations);
  trial.seconds = now() - began;
  return trial;
}

std::optional<Estimate> compareTrials(const std::vector<Trial>& baseline,
                                      const std::vector<Trial>& changed) {
  const Estimate gain = pairedGain(baseline, changed);
  return onlyIf(std::isfinite(gain.high), gain);
}

}  // namespace

void bindClassroom() {
  expose("settleElectives", "curriculum", settleElectives,
         "The courses that a good plan takes, with no groups: the paper's method places every "
         "course.");
  expose("swarmDefaults", "curriculum", swarmDefaults,
         "The parameters that the paper's method takes for this curriculum when given none.");
  expose("recordSwarm", "curriculum, settings", recordSwarm,
         "A whole run of `paper`, or of `paper-no-lsm` if that is the method.");
  expose(
      "followFirefly", "curriculum, settings, iteration, firefly", followFirefly,
      "One firefly, from 0, through one iteration, from 1, of the run that `recordSwarm` gives.");
  expose("provePeak", "curriculum", proofOfPeak, "Null if no plan was found.");
  expose("runTrial", "curriculum, settings, evaluations?", timedTrial,
         "Given `evaluations`, any method stops at that many, ignores `iterations`, and runs no "
         "exact search.");
  expose("findTarget", "trials", targetOf);
  expose("summarise", "trials, target", summarise);
  expose("compareTrials", "baseline, changed", compareTrials);
}

}  // namespace firefly::bindings
