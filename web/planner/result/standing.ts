import { currentPlan } from "../../../wasm/api/plans.ts";
import type { Result } from "../../../wasm/api/run-types.ts";
import { counted, describeResult, formatLoad, formatNumber } from "../../../wasm/api/wording.ts";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";

export interface Standing {
  headline: string;
  detail: string;
  /** The levels of the objective, each with whether this plan is proved best at it. */
  levels?: { name: string; proved: boolean }[];
}

/** How good the plan on the board is, given the best result `known` under the same rules. */
export function standingOf(scenario: Scenario, known: Result | undefined): Standing {
  const { curriculum, plan, verdict, settings, run } = scenario;
  if (curriculum.courses.length === 0) {
    return {
      headline: "No courses yet.",
      detail: "Add a course to begin, or paste a list of them.",
    };
  }
  if (known?.status === "infeasible" || (run && !run.result.plan && !verdict.valid)) {
    return describeResult(known as Result, settings);
  }
  if (!verdict.valid && isEmpty(plan)) {
    return {
      headline: "Ready when you are.",
      detail: "Check the terms and limits above, then press Balance.",
    };
  }
  if (!verdict.valid) return describeFaults(scenario);
  if (!known)
    return { headline: `${subject(scenario)} ${figure(scenario, undefined)}.`, detail: "" };
  const cost = known.objective === "faculty" ? verdict.facultyCost : verdict.peakLoad;
  if (known.cost === null || known.cost >= cost) return describeBest(scenario, known, cost);
  const better = `${formatNumber(known.cost)} is ${known.proved.cost ? "the lowest " : ""}possible`;
  return {
    headline: `${subject(scenario)} ${figure(scenario, known)}; ${better}.`,
    detail: "Press Balance to get there. Pin any course that must stay where it is.",
  };
}

function subject({ curriculum, verdict }: Scenario): string {
  const unchanged = verdict.movedCourses.length === 0 && currentPlan(curriculum);
  return unchanged ? "The current plan" : "This plan";
}

function figure({ verdict, settings }: Scenario, known: Result | undefined): string {
  return known?.objective === "faculty"
    ? `costs ${formatNumber(verdict.facultyCost)}`
    : `peaks at ${formatLoad(verdict.peakLoad, settings)}`;
}

function describeFaults(scenario: Scenario): Standing {
  const { violations } = scenario.verdict;
  const unplanned = violations.filter(({ rule }) => rule === "unplanned").length;
  const fault =
    unplanned > 0
      ? `leaves out ${counted(unplanned, "course")}`
      : `breaks ${counted(violations.length, "rule")}`;
  return {
    headline: `${subject(scenario)} ${fault}.`,
    detail: unplanned > 0 ? "Drag courses into terms, or press Balance to place them all." : "",
  };
}

/** The plan is as good as any known, so the engine's own words fit it. */
function describeBest({ verdict, settings }: Scenario, known: Result, cost: number): Standing {
  const costProved = cost <= known.lowerBound;
  const lessEven = known.cost === cost && verdict.sumOfSquares > (known.sumOfSquares ?? Infinity);
  const proved = { cost: costProved, evenness: known.proved.evenness && !lessEven };
  const status = costProved ? "optimal" : "feasible";
  const words = describeResult(
    { ...known, status, cost, peakLoad: verdict.peakLoad, proved },
    settings,
  );
  const levels = [{ name: known.objective === "faculty" ? "Cost" : "Peak", proved: costProved }];
  if (known.objective !== "balanced") return { ...words, levels };
  levels.push({ name: "Evenness", proved: proved.evenness });
  const detail = lessEven ? "The other terms could be more even: press Balance." : words.detail;
  return { headline: words.headline, detail, levels };
}
