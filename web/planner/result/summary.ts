import type { Result } from "#api";
import {
  counted,
  countRules,
  currentPlan,
  describeResult,
  formatLoad,
  formatNumber,
  provedLevels,
  samePlan,
} from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";

export interface Summary {
  headline: string;
  detail: string;
  /** The levels of the objective, each with whether this plan is proved best at it. */
  levels?: { name: string; proved: boolean }[];
}

/** How good the plan on the board is, given the best result `known` under the same rules. */
export function useSummary(scenario: Scenario, known: Result | undefined): Summary {
  const { solved, plan, settings, verdict, run } = scenario;
  const isKnown = plan === known?.plan;
  const assessed = useAnswer(
    () =>
      known && verdict.valid && !isKnown
        ? engine.call("assess", solved, plan, settings, known)
        : undefined,
    [scenario, known],
  );
  if (solved.courses.length === 0) {
    return {
      headline: "No courses yet.",
      detail: "Add a course to begin, or paste a list of them.",
    };
  }
  if (known && !known.plan && (known.status === "infeasible" || (run && !verdict.valid))) {
    return describeResult(known, settings);
  }
  if (!verdict.valid) return describeFaults(scenario);
  return describePlan(scenario, isKnown ? known : assessed, known);
}

function subject({ original, plan }: Scenario): string {
  const today = currentPlan(original);
  return today && samePlan(today, plan) ? "The current plan" : "This plan";
}

function describeFaults(scenario: Scenario): Summary {
  if (isEmpty(scenario.plan)) {
    return {
      headline: "Ready when you are.",
      detail: "Check the terms and limits above, then press Balance.",
    };
  }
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

/** `own` is the result of the plan on the board, once the engine has said. */
function describePlan(
  scenario: Scenario,
  own: Result | undefined,
  known: Result | undefined,
): Summary {
  const { curriculum, original, verdict, settings, suggestions } = scenario;
  const figure =
    known?.objective === "faculty"
      ? `costs ${formatNumber(verdict.facultyCost)}`
      : `peaks at ${formatLoad(verdict.peakLoad, settings)}`;
  if (!own || !known) return { headline: `${subject(scenario)} ${figure}.`, detail: "" };
  if (known.cost !== null && known.cost < (own.cost ?? 0)) {
    return describeBetter(`${subject(scenario)} ${figure}`, own, known);
  }
  const words = describeResult({ ...own, ...countRules(suggestions) }, settings, {
    curriculum,
    original,
  });
  const [levels, best] = [provedLevels(own), provedLevels(known)];
  const beaten = levels.some(({ proved }, index) => !proved && best[index]?.proved);
  // Of a proved peak, the detail says only what the levels do.
  const detail = own.proved.cost && own.objective !== "faculty" ? "" : words.detail;
  return {
    headline: words.headline,
    detail: beaten ? "Balance can still improve on it." : detail,
    levels,
  };
}

function describeBetter(opening: string, own: Result, known: Result): Summary {
  const pins = "Pin any course that must stay where it is.";
  const isFaculty = known.objective === "faculty";
  const best = (isFaculty ? known.cost : known.peakLoad) ?? 0;
  if (!isFaculty && best >= (own.peakLoad ?? 0)) {
    return { headline: `${opening}.`, detail: `Balance would move less. ${pins}` };
  }
  const isLowest = isFaculty ? known.proved.cost : best === known.lowestPeak;
  return {
    headline: `${opening}; ${formatNumber(best)} is ${isLowest ? "the lowest " : ""}possible.`,
    detail: `Press Balance to get there. ${pins}`,
  };
}
