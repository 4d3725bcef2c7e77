import type { Curriculum, Plan } from "../../../wasm/api/curriculum.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import { termOf } from "../../ui/plan-lookup.ts";

export function isEmpty(plan: Plan): boolean {
  return Object.keys(plan).length === 0;
}

export function samePlan(one: Plan, other: Plan): boolean {
  const entries = Object.entries(one);
  return (
    entries.length === Object.keys(other).length &&
    entries.every(([id, term]) => termOf(other, id) === term)
  );
}

/** The page's defaults. They are spelled out in a scenario, so that no link changes its meaning. */
export function usualSettings(curriculum: Curriculum): Settings {
  return currentPlan(curriculum) ? { objective: "gentle" } : {};
}

/** The part of a plan that still has a place after the curriculum changed. */
export function fitPlan(curriculum: Curriculum, plan: Plan): Plan {
  return Object.fromEntries(
    curriculum.courses.flatMap(({ id, completed }) => {
      const term = termOf(plan, id);
      return term && !completed && term <= (curriculum.terms ?? 0) ? [[id, term]] : [];
    }),
  );
}
