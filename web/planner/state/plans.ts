import type { Curriculum, Plan } from "../../../wasm/api/curriculum.ts";
import { termOf } from "../../ui/plan-lookup.ts";

export { samePlan } from "../../../wasm/api/plans.ts";

export function isEmpty(plan: Plan): boolean {
  return Object.keys(plan).length === 0;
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
