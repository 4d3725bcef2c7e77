import type { Message } from "../curriculum.ts";
import type { ReadResult, Review } from "../file-types.ts";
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

/** Whether one of a reading's messages is among its warnings too. */
export function isWarning({ code, text }: Message, { warnings }: ReadResult): boolean {
  return warnings.some((warning) => warning.code === code && warning.text === text);
}
