export type * from "./curriculum-types.ts";

/**
 * The term of each planned course, by id. Ids are users' text and may be `__proto__`: read with
 * `Object.hasOwn` or `Object.entries`, and build with `Object.fromEntries`.
 */
export type Plan = Record<string, number>;
