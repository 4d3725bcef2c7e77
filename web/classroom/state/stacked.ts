import type { Curriculum, Outline, Plan, Snapshot, Verdict } from "#api";
import { termOf } from "../../ui/plan-lookup.ts";
import { termsOf } from "../../ui/words.ts";
import { rowOf } from "./recording.ts";

/** A checked plan in the form of a firefly's: a row for each course in each of its terms. */
export function stacked(curriculum: Curriculum, outline: Outline, plan: Plan, verdict: Verdict) {
  const parts = curriculum.courses.flatMap((course) => {
    const first = termOf(plan, course.id);
    const length = first ? (course.span ?? 1) : 0;
    return Array.from({ length }, (_, part) => ({ course, term: (first ?? 0) + part }));
  });
  const loads = termsOf(curriculum).map((term) =>
    Math.max(...verdict.programs.map(({ terms }) => terms[term - 1]?.load ?? 0)),
  );
  const rows = parts.map(({ course }) => ({ ...rowOf([course], outline), id: course.id }));
  const snapshot: Snapshot = {
    terms: parts.map(({ term }) => term),
    loads,
    peak: verdict.peakLoad,
  };
  return { rows, plan: snapshot };
}
