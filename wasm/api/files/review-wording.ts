import type { Review } from "../file-types.ts";
import { counted } from "../wording.ts";

/** "38 courses", "122 credits" and so on. */
export function describeCounts({ courses, credits, links, terms }: Review["counts"]): string[] {
  return [
    counted(courses, "course"),
    counted(Number(credits.toFixed(3)), "credit"),
    counted(links, "prerequisite link"),
    ...(terms > 0 ? [counted(terms, "term")] : []),
  ];
}
