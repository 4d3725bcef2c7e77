// What a curriculum plans, counted here and not taken from the reader's own review.

import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { sum } from "../support/figures.ts";

export function requiredCourses({ courses, electives = [] }: Curriculum): Course[] {
  const optional = new Set(electives.flatMap((group) => group.courses));
  return courses.filter(({ id }) => !optional.has(id));
}

/**
 * The required courses, and of each group as much as it asks for, those with a term first. A course
 * that is in several groups counts for one of them.
 */
export function takenCourses(curriculum: Curriculum): Course[] {
  const taken = requiredCourses(curriculum);
  for (const group of curriculum.electives ?? []) {
    const options = curriculum.courses
      .filter((course) => group.courses.includes(course.id) && !taken.includes(course))
      .sort((a, b) => Number(!a.currentTerm) - Number(!b.currentTerm));
    const own: Course[] = [];
    for (const course of options) {
      const held = sum(own.map(({ credits }) => credits));
      if (own.length < (group.count ?? 0) || held < (group.credits ?? 0)) own.push(course);
    }
    taken.push(...own);
  }
  return taken;
}

export function prerequisitesOf({ prerequisites = [] }: Course): string[] {
  const options = prerequisites.flatMap((item) => (typeof item === "string" ? [item] : item.anyOf));
  return options.filter((option) => typeof option === "string");
}

export const rounded = (credits: number): number => Number(credits.toFixed(3));

/** The credits of each term up to the last in use. A course shares its own among its terms. */
export function termLoads(courses: Course[]): number[] {
  const loads: number[] = [];
  for (const { currentTerm, span = 1, credits } of courses) {
    if (!currentTerm) continue;
    for (let at = currentTerm - 1; at < currentTerm - 1 + span; at++)
      loads[at] = (loads[at] ?? 0) + credits / span;
  }
  return Array.from(loads, (load = 0) => rounded(load));
}
