import type { Curriculum } from "#api";

const known = new WeakMap<Curriculum, Map<string, number[]>>();

/** The indices of the programs that take each course. */
export function programsByCourse(curriculum: Curriculum): Map<string, number[]> {
  const cached = known.get(curriculum);
  if (cached) return cached;
  const takers = new Map(curriculum.courses.map(({ id }): [string, number[]] => [id, []]));
  for (const [index, { courses }] of curriculum.programs?.entries() ?? []) {
    for (const id of courses) takers.get(id)?.push(index);
  }
  known.set(curriculum, takers);
  return takers;
}
