import type { Course } from "../../../wasm/api/index.ts";
import { sum } from "../support/figures.ts";

/** The terms in which a course may start, from 1. */
export interface Window {
  first: number;
  last: number;
}

/** `later` starts at least `gap` terms after `earlier` starts. */
export interface Link {
  earlier: string;
  later: string;
  gap: number;
}

export const spanOf = ({ span = 1 }: Course): number => span;

/** The requisites that name one course, and the ties to a start in the same or the next term. */
export function linksOf(courses: Course[]): Link[] {
  const spans = new Map(courses.map((course) => [course.id, spanOf(course)]));
  return courses.flatMap((course) => {
    const { id, prerequisites = [], corequisites = [], strictCorequisites = [] } = course;
    const after = (earlier: string, gap: number): Link => ({ earlier, later: id, gap });
    const tie = (other: string, gap: number): Link[] => [
      after(other, gap),
      { earlier: id, later: other, gap: -gap },
    ];
    const isPlain = (requisite: unknown): requisite is string => typeof requisite === "string";
    return [
      ...prerequisites.filter(isPlain).map((other) => after(other, spans.get(other) ?? 1)),
      ...corequisites.filter(isPlain).map((other) => after(other, 0)),
      ...strictCorequisites.flatMap((other) => tie(other, 0)),
      ...(course.soonAfter ? [after(course.soonAfter, spans.get(course.soonAfter) ?? 1)] : []),
      ...(course.rightAfter ? tie(course.rightAfter, spans.get(course.rightAfter) ?? 1) : []),
    ];
  });
}

/** Narrows the windows until they agree with every link, or one is empty. */
export function followLinks(windows: Map<string, Window>, links: Link[]): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const { earlier, later, gap } of links) {
      const before = windows.get(earlier);
      const after = windows.get(later);
      if (!before || !after || before.first > before.last || after.first > after.last) continue;
      changed ||= after.first < before.first + gap || before.last > after.last - gap;
      after.first = Math.max(after.first, before.first + gap);
      before.last = Math.min(before.last, after.last - gap);
    }
  }
}

/** Leaves terms enough, at `peak` each, for all that a course needs and all that needs it. */
export function leaveRoom(
  windows: Map<string, Window>,
  links: Link[],
  loads: Map<string, number>,
  { terms, peak }: { terms: number; peak: number },
): void {
  const termsFor = (id: string, from: "earlier" | "later", to: "earlier" | "later"): number => {
    const reached = new Set([id]);
    for (const next of reached) {
      for (const link of links) if (link[from] === next && link.gap >= 0) reached.add(link[to]);
    }
    return Math.ceil(sum([...reached].map((other) => loads.get(other) ?? 0)) / peak);
  };
  for (const [id, window] of windows) {
    window.first = Math.max(window.first, termsFor(id, "later", "earlier"));
    window.last = Math.min(window.last, terms + 1 - termsFor(id, "earlier", "later"));
  }
}
