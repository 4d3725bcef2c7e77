import type { Outline } from "../../wasm/api/analysis-types.ts";
import type { Course } from "../../wasm/api/curriculum.ts";

interface Named {
  outline: Outline;
}

export function termName({ outline }: Named, term: number): string {
  return outline.termNames[term - 1] ?? `Term ${term}`;
}

/** What people call a course, as the engine's messages do. */
export function labelOf({ outline: { labels } }: Named, id: string): string {
  return (Object.hasOwn(labels, id) && labels[id]) || id;
}

/** "CS201 Data Structures", or the name alone where it begins with the label. */
export function titleOf(scenario: Named, { id, name = "" }: Pick<Course, "id" | "name">): string {
  const label = labelOf(scenario, id);
  return name.startsWith(label) ? name : `${label} ${name}`.trimEnd();
}
