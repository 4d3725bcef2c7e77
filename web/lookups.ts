import type { Course, Curriculum, Outline, Plan } from "#api";
import { labelIn, termIn, titleIn } from "#shared";

export function termOf(plan: Plan | null, id: string): number | undefined {
  return plan && Object.hasOwn(plan, id) ? plan[id] : undefined;
}

/** The courses of one program, or all of them where there are no programs. */
export function coursesOf(curriculum: Curriculum, program: number): Course[] {
  const listed = curriculum.programs?.[program]?.courses;
  if (!listed) return curriculum.courses;
  const members = new Set(listed);
  return curriculum.courses.filter((course) => members.has(course.id));
}

export function isEmpty(plan: Plan): boolean {
  return Object.keys(plan).length === 0;
}

/** The part of a plan that has a place in the curriculum. It is the same plan if all of it has. */
export function fitPlan({ courses, terms = 0 }: Curriculum, plan: Plan): Plan {
  const entries = courses.flatMap(({ id, completed }) => {
    const term = termOf(plan, id);
    return term && !completed && term <= terms ? [[id, term]] : [];
  });
  return entries.length === Object.keys(plan).length ? plan : Object.fromEntries(entries);
}

interface Named {
  outline: Outline;
}

export function termName({ outline }: Named, term: number): string {
  return termIn(outline, term);
}

/** What people call a course, as the engine's messages do. */
export function labelOf({ outline }: Named, id: string): string {
  return labelIn(outline)(id);
}

/** "CS201 Data Structures", or the name alone where it begins with the label. */
export function titleOf({ outline }: Named, course: Course): string {
  return titleIn(outline, course);
}

/** 1, 2, ... up to the last term. */
export function termsOf(curriculum: Curriculum): number[] {
  return Array.from({ length: curriculum.terms ?? 0 }, (_, index) => index + 1);
}

export function curriculumName(curriculum: Curriculum): string {
  return curriculum.name || "Untitled curriculum";
}

function perCurriculum<Value>(work: (curriculum: Curriculum) => Value) {
  const known = new WeakMap<Curriculum, Value>();
  return (curriculum: Curriculum) => {
    if (!known.has(curriculum)) known.set(curriculum, work(curriculum));
    return known.get(curriculum) as Value;
  };
}

/** The indices of the programs that take each course. */
export const programsByCourse = perCurriculum(({ courses, programs = [] }) => {
  const takers = new Map(courses.map(({ id }): [string, number[]] => [id, []]));
  for (const [index, program] of programs.entries()) {
    for (const id of program.courses) takers.get(id)?.push(index);
  }
  return takers;
});

const groupsByCourse = perCurriculum(
  ({ electives }) => new Map(electives?.flatMap((group) => group.courses.map((id) => [id, group]))),
);

export const electiveGroupOf = (curriculum: Curriculum, id: string) =>
  groupsByCourse(curriculum).get(id);

export function withTerm(plan: Plan, id: string, term: number): Plan {
  return Object.fromEntries([...Object.entries(plan), [id, term]]);
}
