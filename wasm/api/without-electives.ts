import type { Curriculum } from "./curriculum.ts";

/**
 * Whether a list of electives is to be left out whole, so that a plan is short of the degree. A list
 * that the plan's placeholders or totals account for has `credits: 0` instead.
 */
export function isWithoutElectives({ electives = [] }: Curriculum): boolean {
  return electives.some(({ count, courses }) => count === 0 && courses.length > 0);
}
