// What a plan changes, how good it is, and what is proved of it, in words.

import type { Choice } from "../api/choices.ts";
import type { Curriculum } from "../api/curriculum.ts";
import type { Result, Settings, Verdict } from "../api/engine-types.ts";
import { currentPlan, isWithoutElectives, samePlan } from "../api/plans.ts";
import { counted, formatLoad, formatNumber, listed } from "./wording.ts";

/** What a plan is judged by first: its heaviest term, or for a faculty its penalty. */
export function measureOf(isFaculty: boolean, settings: Settings) {
  return isFaculty
    ? {
        subject: "The penalty for uneven and undesired terms",
        of: (verdict: Verdict) => verdict.facultyCost,
        format: (amount: number) => counted(amount, "point"),
      }
    : {
        subject: "The heaviest term",
        of: (verdict: Verdict) => verdict.peakLoad,
        format: (amount: number) => formatLoad(amount, settings),
      };
}

export type Measure = ReturnType<typeof measureOf>;

function totalOf({ programs }: Verdict): string {
  const terms = programs.flatMap((program) => program.terms);
  return formatNumber(terms.reduce((sum, { load }) => sum + load, 0));
}

/** "The heaviest term falls from 19 credits to 17, by moving 5 courses." */
export function describeChange(today: Verdict, now: Verdict, measure: Measure): string {
  const { subject, of, format } = measure;
  const [from, to] = [of(today), of(now)];
  const moves = now.movedCourses.length;
  const trend =
    from === to
      ? `stays at ${format(to)}`
      : `${to < from ? "falls" : "rises"} from ${format(from)} to ${formatNumber(to)}`;
  // Where courses were added or dropped too, the moves cannot take all the credit.
  const isGain = to < from && moves > 0 && totalOf(today) === totalOf(now);
  return `${subject} ${trend}, ${isGain ? `by moving ${counted(moves, "course")}` : `and ${coursesMove(moves)}`}.`;
}

/** "no course moves", "1 course moves", "5 courses move". */
export function coursesMove(count: number): string {
  return count > 1 ? `${count} courses move` : `${count || "no"} course moves`;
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
    return describePenalty(result, result.cost, settings, scope);
  }
  const original = context.original ?? context.curriculum;
  const today = original && currentPlan(original);
  const isCurrent = Boolean(today && result.plan && samePlan(today, result.plan));
  const peak = result.peakLoad ?? 0;
  const keepsToday = result.objective === "gentle" || result.objective === "recommended";
  if (keepsToday && isCurrent && peak === result.lowestPeak) {
    return {
      headline: `The heaviest term is already as light as it can be${scope}: ${formatLoad(peak, settings)}.`,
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
    return { headline: `No term is above ${peak}.`, detail: sentenceOn("Trade-off", false) };
  }
  return {
    headline: isCurrent
      ? `The current plan is the recommended one${scope}. Its heaviest term has ${peak}.`
      : `No term is above ${peak}, and going lower is not worth the further moves${scope}.`,
    detail: "",
  };
}

function describePeak(result: Result, peak: number, settings: Settings, scope: string) {
  const opening = `No term is above ${formatLoad(peak, settings)}`;
  if (peak !== result.lowestPeak) {
    const gap = formatLoad(peak - result.lowerBound, settings);
    return {
      headline: `${opening}, which is within ${gap} of the lowest possible${scope}.`,
      detail: `No plan can go below ${formatLoad(result.lowerBound, settings)}, and it is not known whether one gets there.`,
    };
  }
  return {
    headline: `${opening}, which is the lowest possible${scope}.`,
    detail: describeSecondLevel(result),
  };
}

function describeSecondLevel({ objective, proved, disruption }: Result): string {
  if ((objective === "gentle" || objective === "recommended") && disruption) {
    return sentenceOn("Disruption", proved.disruption === true);
  }
  return objective === "balanced" ? sentenceOn("Evenness", proved.evenness) : "";
}

function describePenalty(result: Result, cost: number, settings: Settings, scope: string) {
  const { subject, format } = measureOf(true, settings);
  const standing =
    result.status === "optimal"
      ? "which is the lowest possible"
      : `and no plan can go below ${format(result.lowerBound)}`;
  return {
    headline: `${subject} is ${format(cost)}, ${standing}${scope}.`,
    detail: `No term of any program is above ${formatLoad(result.peakLoad ?? 0, settings)}.`,
  };
}

/** The limits on moves that the settings give, each to follow "with". */
export function moveLimits({ maxMoves, maxShift, keepSeasons }: Settings): string[] {
  return [
    maxMoves !== undefined && `at most ${counted(maxMoves, "move")}`,
    maxShift !== undefined && `moves of at most ${counted(maxShift, "term")}`,
    keepSeasons && "every course kept in its season",
  ].filter((limit) => typeof limit === "string");
}

type AddedRules = Pick<Result, "suggestedRules" | "sharedSeasons">;

function limitsOf(settings: Settings, { sharedSeasons }: AddedRules): string[] {
  return [
    ...moveLimits(settings),
    ...(sharedSeasons ? ["shared courses kept in their seasons"] : []),
  ];
}

/** What a proof assumes, to follow "the lowest possible". */
export function scopeOf(settings: Settings, added: AddedRules): string {
  const limits = limitsOf(settings, added);
  const rules = added.suggestedRules ? " under the suggested rules" : "";
  return (limits.length > 0 ? ` with ${limits.join(" and ")}` : "") + rules;
}

/** The same as a sentence of its own. It is empty if a proof assumes only the curriculum. */
export function describeScope(settings: Settings, added: AddedRules): string {
  const limits = listed(limitsOf(settings, added));
  if (!added.suggestedRules) return limits && `This holds for plans with ${limits}.`;
  return `This holds for plans that keep the suggested rules${limits && `, with ${limits}`}.`;
}

/** What a proof of each level rules out. A later level compares only plans that tie on the earlier. */
const BETTER_PLANS = {
  Peak: ["plan", "has a lighter heaviest term"],
  Cost: ["plan", "has a lower penalty"],
  "Trade-off": [
    "plan",
    "strikes a better balance between lightening the heaviest term and moving courses",
  ],
  Disruption: ["equally light plan", "stays closer to the current one"],
  Evenness: ["equally good plan", "has more even terms"],
  "Undesired terms": ["equally even plan", "has fewer courses in undesired terms"],
} as const;

type LevelName = keyof typeof BETTER_PLANS;

/** To follow "it is proved that". */
export const claimOf = (level: LevelName) => `no ${BETTER_PLANS[level].join(" ")}`;

function sentenceOn(level: LevelName, proved: boolean): string {
  const [plan, isBetter] = BETTER_PLANS[level];
  return proved
    ? `It is proved that ${claimOf(level)}.`
    : `There may be another ${plan} that ${isBetter}.`;
}

export interface ProvedLevel {
  name: string;
  proved: boolean;
  /** The same as a sentence. */
  text: string;
}

/** The levels of the result's objective in their order, each with whether it is proved best. */
export function provedLevels({ objective, proved, undesired }: Result): ProvedLevel[] {
  const level = (name: LevelName, isProved = false) => ({
    name,
    proved: isProved,
    text: sentenceOn(name, isProved),
  });
  const ties = [
    level("Evenness", proved.evenness),
    // With no course in an undesired term, there is nothing to prove.
    ...(undesired ? [level("Undesired terms", proved.undesired)] : []),
  ];
  return {
    peak: [level("Peak", proved.cost)],
    faculty: [level("Cost", proved.cost)],
    balanced: [level("Peak", proved.cost), ...ties],
    gentle: [level("Peak", proved.cost), level("Disruption", proved.disruption), ...ties],
    recommended: [level("Trade-off", proved.cost), ...ties],
  }[objective];
}

/** What it would take to go below `peak`. It is empty if no choice does. */
export function describeLowerPeak(choices: Choice[], peak: number, settings: Settings): string {
  const lower = choices.find(({ result, peakLoad }) => result && peakLoad < peak);
  if (!lower) return "";
  return `Moving ${counted(lower.moves, "course")} would bring the heaviest term down to ${formatLoad(lower.peakLoad, settings)}.`;
}
