import type { Course, Curriculum } from "./curriculum.ts";
import { optionsOf } from "./plans.ts";

/**
 * Whether a list of electives is to be left out whole, so that a plan is short of the degree. A list
 * that the plan's placeholders or totals account for has `credits: 0` instead.
 */
export function isWithoutElectives({ courses, electives = [] }: Curriculum): boolean {
  const requisitesOf = (course: Course) =>
    [course.prerequisites, course.corequisites, course.strictCorequisites].flatMap((list = []) =>
      list.flatMap(optionsOf),
    );
  // Such a list may instead hold what other groups' options bring along, such as their labs.
  const inOtherGroups = new Set(
    electives.flatMap((group) => (group.count === 0 ? [] : group.courses)),
  );
  const brought = new Set(courses.filter(({ id }) => inOtherGroups.has(id)).flatMap(requisitesOf));
  return electives.some(
    (group) => group.count === 0 && group.courses.some((id) => !brought.has(id)),
  );
}
