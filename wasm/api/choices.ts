import { yardstick } from "../shared/search.ts";
import { countRules } from "../shared/suggestions.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Result, RunEvent, Settings, Suggestions } from "./engine-types.ts";
import { currentPlan, samePlan } from "./plans.ts";
import { createSolveApi } from "./solve.ts";
import { createSuggestionsApi } from "./suggestions.ts";

/** One of the plans that a department could take. */
export interface Choice {
  /** The goal that gives it, or "today". */
  goal: "today" | "recommended" | "gentle" | "balanced";
  /** The name says "lightest" or "most" only where that is proved. */
  name: string;
  plan: Plan;
  valid: boolean;
  peakLoad: number;
  sumOfSquares: number;
  moves: number;
  /** How many courses, placeholders apart, are taught in another season than today. */
  seasonChanges: number;
  /** Absent for today's plan. */
  result?: Result;
  /** The events of its search. They are empty if its result was already known. */
  events: RunEvent[];
}

export interface ChoicesApi {
  /**
   * Today's plan, the recommended one, the lowest peak and the most even, without those that add
   * nothing. Empty unless the curriculum is one program with a current plan. A `known` result
   * under the same rules stands for its own goal. Where the curriculum was edited, `original` gives
   * today's plan, loads and rules. A caller that has the answer of `assume` can pass it on.
   */
  choices(
    curriculum: Curriculum,
    settings?: Settings,
    known?: Result,
    original?: Curriculum,
    assumed?: Suggestions,
  ): Choice[];
}

const GOALS = ["recommended", "gentle", "balanced"] as const;

function nameOf(goal: (typeof GOALS)[number], { proved }: Result): string {
  if (goal === "recommended") return "Recommended";
  if (goal === "gentle") return proved.cost ? "Lightest" : "Lighter";
  return proved.evenness ? "Most even" : "More even";
}

export function createChoicesApi(engine: Engine): ChoicesApi {
  const { solve, check } = createSolveApi(engine);
  const { assume } = createSuggestionsApi(engine);
  return {
    choices(curriculum, settings = {}, known, original = curriculum, assumed) {
      const today = currentPlan(original);
      if (!today || (curriculum.programs?.length ?? 1) > 1) return [];
      const { curriculum: ruled, rules } = assumed ?? assume(curriculum, settings);
      const figures = (plan: Plan, under = curriculum) => {
        const verdict = check(under, plan, settings);
        const { valid, peakLoad, sumOfSquares, movedCourses, seasonChanges } = verdict;
        const changes = { moves: movedCourses.length, seasonChanges: seasonChanges.length };
        return { plan, valid, peakLoad, sumOfSquares, ...changes };
      };
      const choices: Choice[] = [
        { goal: "today", name: "Today", ...figures(today, original), events: [] },
      ];
      for (const goal of GOALS) {
        const isKnown = known?.objective === goal;
        const events: RunEvent[] = [];
        const brief = yardstick({ ...settings, objective: goal });
        const found = isKnown ? known : solve(ruled, brief, (event) => events.push(event));
        if (!found.plan) continue;
        const result = { ...found, ...countRules(rules) };
        const choice = { goal, name: nameOf(goal, result), ...figures(found.plan), result, events };
        const isNew = !choices.some(
          ({ plan, peakLoad }) => samePlan(plan, choice.plan) && peakLoad === choice.peakLoad,
        );
        if (goal === "recommended" && !isNew) {
          choices[0] = { ...choice, name: "Today, recommended" };
        } else if (isNew && (isKnown || gainsOn(choices, choice))) {
          choices.push(choice);
        }
      }
      return choices;
    },
  };
}

/** Whether it is better than all the plans found before it, at what it is meant for. */
function gainsOn(earlier: Choice[], { goal, peakLoad, sumOfSquares }: Choice): boolean {
  return earlier.every(
    (other) =>
      !other.result ||
      peakLoad < other.peakLoad ||
      (goal === "balanced" && sumOfSquares < other.sumOfSquares),
  );
}
