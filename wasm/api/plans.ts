import type { Course, Curriculum, Plan, Requisite } from "./curriculum.ts";
import type { Move, Verdict } from "./engine-types.ts";

/** The plan in use today, or null if no course has a current term. */
export function currentPlan({ courses }: Curriculum): Plan | null {
  const entries = courses.flatMap(({ id, currentTerm, completed }) =>
    currentTerm === undefined || completed ? [] : [[id, currentTerm] as const],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}

/** The curriculum in which `plan` is the one in use today. */
export function withCurrentPlan(curriculum: Curriculum, plan: Plan): Curriculum {
  const terms = new Map(Object.entries(plan));
  const courses = curriculum.courses.map((course) => ({
    ...course,
    currentTerm: terms.get(course.id),
  }));
  return { ...curriculum, courses };
}

/** The courses that both plans place, in different terms. */
export function movesBetween(before: Plan, after: Plan): Move[] {
  const terms = new Map(Object.entries(after));
  return Object.entries(before)
    .map(([course, from]) => ({ course, from, to: terms.get(course) ?? from }))
    .filter(({ from, to }) => from !== to);
}

/** The moves from the current plan, as the checker's verdict on `plan` counts them. */
export function movesFromToday(
  curriculum: Curriculum,
  plan: Plan,
  { movedCourses }: Pick<Verdict, "movedCourses">,
): Move[] {
  const before = new Map(Object.entries(currentPlan(curriculum) ?? {}));
  const after = new Map(Object.entries(plan));
  return movedCourses.map((course) => ({
    course,
    from: before.get(course) ?? 0,
    to: after.get(course) ?? 0,
  }));
}

export function samePlan(one: Plan, other: Plan): boolean {
  const terms = new Map(Object.entries(other));
  const entries = Object.entries(one);
  return entries.length === terms.size && entries.every(([id, term]) => terms.get(id) === term);
}

/** The ids that a requisite names. */
export function optionsOf(requisite: Requisite): string[] {
  if (typeof requisite === "string") return [requisite];
  return requisite.anyOf.map((option) => (typeof option === "string" ? option : option.course));
}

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
