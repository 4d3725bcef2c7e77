import type { Choice } from "../api/choices.ts";
import type { Course, Curriculum, Plan } from "../api/curriculum.ts";
import type { Message, Outline, Result, Settings } from "../api/engine-types.ts";
import type { ReadResult, Review } from "../api/file-types.ts";
import { currentPlan, isWithoutElectives, samePlan } from "../api/plans.ts";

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

/** What a result was found under, beyond its settings. */
export interface ResultContext {
  /** Lets the words say that the plan is the current one. */
  curriculum?: Curriculum;
  /** Where the curriculum was edited, the one whose plan is today's. */
  original?: Curriculum;
}

/** How good a result is, in plain words: a headline, then a sentence or none on the next level. */
export function describeResult(
  result: Result,
  settings: Settings = {},
  context: ResultContext = {},
): { headline: string; detail: string } {
  if (result.status === "infeasible") {
    return { headline: "No plan can meet all of these rules.", detail: "" };
  }
  if (result.cost === null) {
    return {
      headline: "The search stopped before it found a plan.",
      detail: "One may still exist: allow more time, or loosen a limit.",
    };
  }
  const isShort = context.curriculum && isWithoutElectives(context.curriculum);
  const scope = scopeOf(settings, result) + (isShort ? " without electives" : "");
  if (result.objective === "faculty") {
    return describeFacultyCost(result, result.cost, settings, scope);
  }
  const original = context.original ?? context.curriculum;
  const today = original && currentPlan(original);
  const isCurrent = Boolean(today && result.plan && samePlan(today, result.plan));
  const peak = result.peakLoad ?? 0;
  const keepsToday = result.objective === "gentle" || result.objective === "recommended";
  if (keepsToday && isCurrent && peak === result.lowestPeak) {
    return {
      headline: `The current plan is already at its lowest peak${scope}: ${formatLoad(peak, settings)}.`,
      detail: "Nothing needs to move.",
    };
  }
  if (result.objective === "recommended" && peak !== result.lowestPeak) {
    return describeTradeOff(result, formatLoad(peak, settings), isCurrent, scope);
  }
  return describePeak(result, peak, settings, scope);
}

function describeTradeOff({ status }: Result, peak: string, isCurrent: boolean, scope: string) {
  if (status !== "optimal") {
    return {
      headline: `No term is above ${peak}.`,
      detail: "It is not proved that no plan gains more for its moves.",
    };
  }
  return {
    headline: isCurrent
      ? `The current plan is the recommended one${scope}, and peaks at ${peak}.`
      : `No term is above ${peak}, and a lower peak is not worth its moves${scope}.`,
    detail: "",
  };
}

function describePeak(result: Result, peak: number, settings: Settings, scope: string) {
  const opening = `No term is above ${formatLoad(peak, settings)}`;
  if (peak !== result.lowestPeak) {
    const bound = formatNumber(result.lowerBound);
    const gap = formatLoad(peak - result.lowerBound, settings);
    return {
      headline: `${opening}, which is within ${gap} of the lowest possible${scope}.`,
      detail: `No plan can go below ${bound}, and it is not known whether one reaches ${bound}.`,
    };
  }
  return {
    headline: `${opening}, and ${formatNumber(peak)} is the lowest possible${scope}.`,
    detail: describeSecondLevel(result),
  };
}

function describeSecondLevel({ objective, proved, disruption }: Result): string {
  if ((objective === "gentle" || objective === "recommended") && disruption) {
    return proved.disruption
      ? "No plan with this peak disrupts the current one less."
      : "It is not proved that no plan with this peak disrupts less.";
  }
  if (objective !== "balanced") return "";
  return proved.evenness
    ? "The other terms are as even as they can be."
    : "It is not proved that the other terms are as even as they can be.";
}

function describeFacultyCost(result: Result, cost: number, settings: Settings, scope: string) {
  const standing =
    result.status === "optimal"
      ? "that is the lowest possible"
      : `no plan can cost less than ${formatNumber(result.lowerBound)}`;
  return {
    headline: `The plan costs ${formatNumber(cost)}, and ${standing}${scope}.`,
    detail: `No term of any program is above ${formatLoad(result.peakLoad ?? 0, settings)}.`,
  };
}

/** The limits on moves that the settings give: "at most 3 moves", "seasons kept". */
export function moveLimits({ maxMoves, maxShift, keepSeasons }: Settings): string[] {
  return [
    maxMoves !== undefined && `at most ${counted(maxMoves, "move")}`,
    maxShift !== undefined && `moves of at most ${counted(maxShift, "term")}`,
    keepSeasons && "seasons kept",
  ].filter((limit) => typeof limit === "string");
}

/** What a proof assumes, to follow "the lowest possible". */
export function scopeOf(
  settings: Settings,
  { suggestedRules, sharedSeasons }: Pick<Result, "suggestedRules" | "sharedSeasons">,
): string {
  const limits = [...moveLimits(settings), ...(sharedSeasons ? ["shared seasons"] : [])];
  const rules = suggestedRules ? " under the suggested rules" : "";
  return (limits.length > 0 ? ` with ${limits.join(" and ")}` : "") + rules;
}

/** The levels of the result's objective in their order, each with whether it is proved best. */
export function provedLevels(result: Result): { name: string; proved: boolean }[] {
  const { objective, proved } = result;
  const first = (name: string) => ({ name, proved: proved.cost });
  const disruption = { name: "Disruption", proved: proved.disruption === true };
  const ties = [
    { name: "Evenness", proved: proved.evenness },
    // With no course in an undesired term, there is nothing to prove.
    ...(result.undesired ? [{ name: "Undesired terms", proved: proved.undesired === true }] : []),
  ];
  return {
    peak: [first("Peak")],
    faculty: [first("Cost")],
    balanced: [first("Peak"), ...ties],
    gentle: [first("Peak"), disruption, ...ties],
    recommended: [first("Trade-off"), ...ties],
  }[objective];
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

/** "15 credits is possible, with 13 moves." Empty if no choice has a peak below this one. */
export function describeLowerPeak(choices: Choice[], peak: number, settings: Settings): string {
  const lower = choices.find(({ result, peakLoad }) => result && peakLoad < peak);
  if (!lower) return "";
  return `${formatLoad(lower.peakLoad, settings)} is possible, with ${counted(lower.moves, "move")}.`;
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
