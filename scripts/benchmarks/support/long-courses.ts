import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { oneTo } from "./figures.ts";
import { Dice } from "./generator.ts";

/** The credits that the courses of one degree draw from, whatever their length. */
const CREDIT_SYSTEMS = [
  [3, 6, 6, 6, 6, 9, 12],
  [2.5, 5, 5, 7.5, 7.5, 10, 15],
  [3, 4, 4.5, 5, 6, 7.5, 8, 9, 10, 12],
  [10, 15, 15, 20, 20, 30, 40],
  [1, 2, 3, 3, 3, 4, 4, 5, 6, 8],
];
const SPAN_MIXES = [[2], [2], [2, 2, 2, 3], [2, 2, 3, 4]];

/**
 * A degree of 6 to 12 terms, in which 20 to 90% of the courses last for several. Up to three are
 * projects, which take much of each of their terms. Some degrees have requisites, or seasons.
 */
export function degreeWithLongCourses(seed: number): Curriculum {
  const dice = new Dice(seed);
  const terms = dice.pick([6, 7, 8, 8, 8, 9, 10, 12]) ?? 8;
  const sizes = dice.pick(CREDIT_SYSTEMS) ?? [];
  const spans = dice.pick(SPAN_MIXES) ?? [];
  const longShare = 0.2 + 0.7 * dice.fraction();
  const linkedShare = dice.pick([0, 0.2, 0.5]) ?? 0;
  const seasonalShare = dice.pick([0, 0, 0.3]) ?? 0;
  const count = Math.round(terms * (1.5 + 3 * dice.fraction()));
  const projects = dice.below(4);

  // Requisites and seasons follow a hidden plan, so that the degree has one.
  const hidden = oneTo(count).map((number) => {
    const isProject = number <= projects;
    const span = isProject || dice.fraction() < longShare ? (dice.pick(spans) ?? 2) : 1;
    const credits = (dice.pick(sizes) ?? 0) * (isProject ? 2 + dice.below(3) : 1);
    return { id: `c${number}`, credits, span, start: 1 + dice.below(terms + 1 - span) };
  });
  const courses = hidden.map(({ start, ...course }): Course => {
    const ended = hidden.filter((other) => other.start + other.span <= start);
    const needs = dice.fraction() < linkedShare ? 1 + dice.below(2) : 0;
    const prerequisites = dice.shuffled(ended.map(({ id }) => id)).slice(0, needs);
    const seasonal = dice.fraction() < seasonalShare;
    return { ...course, prerequisites, ...(seasonal && { allowedSeasons: [2 - (start % 2)] }) };
  });
  return { version: 2, terms, courses: dice.shuffled(courses) };
}
