import type { Course, Curriculum, Plan } from "../api/curriculum.ts";
import type { Message, Outline, Settings } from "../api/engine-types.ts";
import type { ReadResult, Review } from "../api/file-types.ts";

// The engine has these two for its own sentences. The page cannot borrow them: it words its labels
// while it draws, and the engine answers later, from a worker.

/** Exact to a thousandth, without floating-point noise: "17", "15.75". */
export function formatNumber(value: number): string {
  return String(Math.round(value * 1000) / 1000);
}

/** "1 course", "15.75 credits". */
export function counted(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "A, B and C". */
export function listed(items: string[], conjunction = "and"): string {
  const [most, last = ""] = [items.slice(0, -1), items.at(-1)];
  return most.length > 0 ? `${most.join(", ")} ${conjunction} ${last}` : last;
}

/** A term's load with its unit, which is not the credit once difficulty counts. */
export function formatLoad(load: number, settings: Settings): string {
  return counted(load, settings.useDifficulty ? "weighted credit" : "credit");
}

/** What people call a course, by its id. */
export type Label = (id: string) => string;

export function labelIn({ labels }: Pick<Outline, "labels">): Label {
  return (id) => (Object.hasOwn(labels, id) && labels[id]) || id;
}

/** "CS201 Data Structures", or the name alone where it says all. */
export function titleIn(outline: Pick<Outline, "labels">, { id, name = "" }: Course): string {
  const label = labelIn(outline)(id);
  return name.startsWith(label) ? name : `${label} ${name}`.trimEnd();
}

export function termIn({ termNames }: Pick<Outline, "termNames">, term: number): string {
  return term === 0 ? "Not taken" : (termNames[term - 1] ?? `Term ${term}`);
}

/** "38 courses", "122 credits" and so on. */
export function describeCounts({ courses, credits, links, terms }: Review["counts"]): string[] {
  return [
    counted(courses, "course"),
    counted(Number(credits.toFixed(3)), "credit"),
    counted(links, "prerequisite link"),
    ...(terms > 0 ? [counted(terms, "term")] : []),
  ];
}

/** Whether one of a reading's messages is among its warnings too. */
export function isWarning({ code, text }: Message, { warnings }: ReadResult): boolean {
  return warnings.some((warning) => warning.code === code && warning.text === text);
}

/** The courses that are still to be taken. Electives count if `plan` takes them. */
function coursesToTake({ courses, electives }: Curriculum, plan?: Plan | null): Course[] {
  const options = new Set(electives?.flatMap((group) => group.courses));
  return courses.filter(
    ({ id, completed }) => !completed && (!plan || !options.has(id) || Object.hasOwn(plan, id)),
  );
}

export function creditsOf(curriculum: Curriculum, plan?: Plan | null): number {
  const sum = coursesToTake(curriculum, plan).reduce((sum, { credits }) => sum + credits, 0);
  return Number(formatNumber(sum));
}

/** "46 courses" and "133 credits", or a faculty's programs. */
export function sizeOf(curriculum: Curriculum, plan?: Plan | null) {
  const { courses, programs = [] } = curriculum;
  return {
    courses: counted(coursesToTake(curriculum, plan).length, "course"),
    extent:
      programs.length > 1
        ? counted(programs.length, "program")
        : counted(creditsOf(curriculum, plan), "credit"),
    completed: courses.filter(({ completed }) => completed).length,
  };
}

export const isError = ({ severity }: Message) => severity === "error";

/** The items that have the same key, in the order in which the keys first appear. */
export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return [...groups.values()];
}
