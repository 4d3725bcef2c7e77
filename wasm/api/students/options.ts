import type { Plan } from "../curriculum.ts";
import type { ParsedCurriculum } from "../engine/parsed-curriculum.ts";
import { PlannerError } from "../planner-error.ts";
import type { CohortOptions, ImprovementOptions, Transcript } from "./types.ts";

export type AnyOptions = CohortOptions & ImprovementOptions & Transcript;

type Kind = [expected: string, fits: (value: unknown) => boolean];

const LARGEST = 10 ** 9;
const isNumber = (value: unknown) => typeof value === "number" && value >= 0 && value <= LARGEST;
const NUMBER: Kind = [`a number from 0 to ${LARGEST}`, isNumber];
const WHOLE: Kind = [
  `a whole number from 0 to ${LARGEST}`,
  (value) => isNumber(value) && Number.isInteger(value),
];

/** The types. The engine checks the ranges. */
const KINDS: Record<keyof AnyOptions, Kind> = {
  program: WHOLE,
  maxCredits: NUMBER,
  termsDone: WHOLE,
  passed: ["a list of ids", Array.isArray],
  editable: ["a curriculum", (value) => typeof value === "object"],
  students: WHOLE,
  attempts: WHOLE,
  passRate: NUMBER,
  leavingRates: ["a list of shares", (value) => Array.isArray(value) && value.every(isNumber)],
  seed: ["a whole number below 2^32", (value) => value === Number(value) >>> 0],
  terms: WHOLE,
};

export function indexOf({ ids }: ParsedCurriculum, id: string): number {
  const index = ids.indexOf(id);
  if (index < 0) throw PlannerError.of("unknown-course", `There is no course ${id}.`);
  return index;
}

/** A plan and its options as the engine takes them. */
export function encodeOptions(parsed: ParsedCurriculum, plan: Plan, options: AnyOptions): string {
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(KINDS, key)) {
      const known = Object.keys(KINDS).join(", ");
      throw PlannerError.of("bad-setting", `There is no option ${key}. There are ${known}.`);
    }
    const [expected, fits] = KINDS[key as keyof AnyOptions];
    if (fits(value)) continue;
    const text = `The option ${key} must be ${expected}, not ${JSON.stringify(value)}.`;
    throw PlannerError.of("bad-setting", text);
  }
  return JSON.stringify({
    ...options,
    plan: JSON.parse(parsed.encode(plan)),
    passed: options.passed?.map((id) => indexOf(parsed, id)),
    editable: options.editable && JSON.stringify(options.editable),
  });
}
