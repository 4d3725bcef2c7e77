export type * from "./curriculum-types.ts";

/**
 * The term of each planned course, by id. Ids are users' text and may be `__proto__`: read with
 * `Object.hasOwn` or `Object.entries`, and build with `Object.fromEntries`.
 */
export type Plan = Record<string, number>;

export interface Message {
  severity: "notice" | "error";
  /** A stable kind, such as `unknown-course`. */
  code: string;
  text: string;
  /** Line or row, from 1. */
  line?: number;
  file?: string;
  /** A repair on offer: read the same input again with this id among `fixes`. */
  fix?: { id: string; label: string };
}
