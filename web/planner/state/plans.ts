import type { Curriculum, Plan } from "#api";
import { termOf } from "../../ui/plan-lookup.ts";

export function isEmpty(plan: Plan): boolean {
  return Object.keys(plan).length === 0;
}

/** The part of a plan that has a place in the curriculum. It is the same plan if all of it has. */
export function fitPlan({ courses, terms = 0 }: Curriculum, plan: Plan): Plan {
  const entries = courses.flatMap(({ id, completed }) => {
    const term = termOf(plan, id);
    return term && !completed && term <= terms ? [[id, term]] : [];
  });
  return entries.length === Object.keys(plan).length ? plan : Object.fromEntries(entries);
}
