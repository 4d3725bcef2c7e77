import type { Move } from "./analysis-types.ts";
import type { Curriculum, Plan, Requisite } from "./curriculum.ts";

/** The plan in use today, or null if no course has a current term. */
export function currentPlan({ courses }: Curriculum): Plan | null {
  const entries = courses.flatMap(({ id, currentTerm, completed }) =>
    currentTerm === undefined || completed ? [] : [[id, currentTerm] as const],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}

/** The courses that both plans place, in different terms. */
export function movesBetween(before: Plan, after: Plan): Move[] {
  const terms = new Map(Object.entries(after));
  return Object.entries(before)
    .map(([course, from]) => ({ course, from, to: terms.get(course) ?? from }))
    .filter(({ from, to }) => from !== to);
}

/** The ids that a requisite names. */
export function optionsOf(requisite: Requisite): string[] {
  if (typeof requisite === "string") return [requisite];
  return requisite.anyOf.map((option) => (typeof option === "string" ? option : option.course));
}
