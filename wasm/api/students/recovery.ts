import type { Curriculum, Plan } from "../curriculum.ts";
import type { Recovery } from "./types.ts";

/** With enough terms to name all those of the recovery. */
export function reaching(curriculum: Curriculum, { plan }: Recovery): Curriculum {
  return { ...curriculum, terms: Math.max(curriculum.terms ?? 1, ...Object.values(plan ?? {})) };
}

/** The courses that start in each term after the failure. `changed` ones were not planned there. */
export function recoveryTerms(planned: Plan, { plan, failedIn }: Recovery) {
  const before = new Map(Object.entries(planned));
  const entries = Object.entries(plan ?? {});
  const last = entries.reduce((most, [, term]) => Math.max(most, term), failedIn);
  return Array.from({ length: last - failedIn }, (_, index) => failedIn + 1 + index).map(
    (term) => ({
      term,
      courses: entries
        .filter(([, start]) => start === term)
        .map(([id]) => ({ id, changed: before.get(id) !== term })),
    }),
  );
}
