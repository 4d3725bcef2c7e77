import type { Course, Curriculum, Plan } from "#api";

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
