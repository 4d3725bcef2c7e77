import type { Course, Outline } from "#api";
import { labelIn, termIn, titleIn } from "#shared";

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
