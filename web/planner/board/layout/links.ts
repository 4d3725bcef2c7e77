import type { Course } from "#api";
import { optionsOf } from "#shared";

/** A requisite, from the course that is needed to the one that needs it. */
export interface Link {
  from: string;
  to: string;
  /** An either-or option or a corequisite, which is drawn dashed. */
  loose: boolean;
}

export function linksInto(course: Course): Link[] {
  const { id, prerequisites = [], corequisites = [], strictCorequisites = [] } = course;
  const earlier = [course.rightAfter ?? [], course.soonAfter ?? [], prerequisites].flat();
  const links = new Map<string, Link>();
  for (const [index, requisite] of [...earlier, ...corequisites, ...strictCorequisites].entries()) {
    const loose = index >= earlier.length || typeof requisite !== "string";
    for (const from of optionsOf(requisite)) {
      if (!loose || !links.has(from)) links.set(from, { from, to: id, loose });
    }
  }
  return [...links.values()];
}
