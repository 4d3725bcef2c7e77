import { loadChart } from "../../shared/charts/bars.ts";
import { wholePercent } from "../../shared/students.ts";
import { countRules, nameSuggestions } from "../../shared/suggestions.ts";
import {
  counted,
  describeResult,
  formatLoad,
  formatNumber,
  moveLimits,
  termIn,
  titleIn,
} from "../../shared/wording.ts";
import type { Curriculum, Limits, Plan } from "../curriculum.ts";
import type { Engine } from "../engine/engine.ts";
import type { Outline, Result, Settings } from "../engine-types.ts";
import { PlannerError } from "../planner-error.ts";
import { currentPlan } from "../plans.ts";
import { createRevisionApi, type PlanChanges } from "../revision.ts";
import { createSolveApi } from "../solve.ts";
import { createStudentsApi } from "../students/students.ts";
import type { OnTime } from "../students/types.ts";
import { createSuggestionsApi } from "../suggestions.ts";
import type { ProposalContent } from "./proposal-sheet.ts";

export interface ProposalOptions {
  settings?: Settings;
  /** The curriculum before it was edited, whose plan and rules are today's. */
  original?: Curriculum | undefined;
  /** Applies the suggested rules, but for these, whatever the settings say. */
  suggested?: { dropped: string[] } | undefined;
  /** A result under the same rules, for what it proves. Without one, a short search is run. */
  known?: Result | undefined;
  /** Of a faculty, the program whose loads and moves are shown. */
  program?: number | undefined;
}

const SEARCH_SECONDS = 1;

/** What a committee is told about replacing the current plan by `plan`. */
export function proposalContent(
  engine: Engine,
  { curriculum, plan }: { curriculum: Curriculum; plan: Plan },
  { settings = {}, original = curriculum, suggested, known, program = 0 }: ProposalOptions,
): ProposalContent {
  const current = currentPlan(original);
  if (!current) {
    throw PlannerError.of(
      "no-current-plan",
      "A proposal needs a current plan: give the courses their terms of today.",
    );
  }
  const { check, solve, assess } = createSolveApi(engine);
  const { curriculum: solved, rules } = createSuggestionsApi(engine).assume(curriculum, {
    ...settings,
    suggested: suggested ?? settings.suggested,
  });
  const today = check(original, current, settings);
  const proposed = nameSuggestions(check(solved, plan, settings), rules);
  const standing = () => {
    const best = known ?? solve(solved, { ...settings, timeLimit: SEARCH_SECONDS });
    const result = assess(solved, plan, settings, best);
    const words = describeResult({ ...result, ...countRules(rules) }, settings, {
      curriculum,
      original,
    });
    return `${words.headline} ${words.detail}`;
  };

  const { outline: outlineOf } = engine.bindings;
  const outline = outlineOf(curriculum);
  const part = curriculum.programs?.[program];
  const taken = new Set(part?.courses ?? Object.keys(plan));
  const takenToday = new Set(original.programs?.[program]?.courses ?? Object.keys(current));
  const all = createRevisionApi(engine).planChanges(original, curriculum, plan);
  const moved = new Set(all.moves.map(({ course }) => course));
  const explained = engine.bindings.explainMoves(solved, plan, settings, original);
  const effects = new Map(explained.map(({ course, effect }) => [course, effect]));
  const moves = explained.filter(({ course }) => taken.has(course) && moved.has(course));
  const placed = all.placed.filter(({ course }) => taken.has(course));
  const dropped = all.dropped.filter(({ course }) => takenToday.has(course));
  const [now, old] = [rowsIn(curriculum, outline), rowsIn(original, outlineOf(original))];
  const chart = loadChart([today, proposed], program, settings);
  const [before = 0, after = 0] = chart.bars.map(({ values }) => Math.max(...values));
  const change =
    before === after
      ? `The heaviest term stays at ${formatLoad(after, settings)}.`
      : `The heaviest term goes from ${formatNumber(before)} to ${formatLoad(after, settings)}.`;
  return {
    subject: part?.name || curriculum.name || "Curriculum",
    summary: `${describeChanges({ moves, placed, dropped })} ${change}`,
    standing: proposed.valid ? standing() : "This plan is not valid.",
    // A program that was added has no students today.
    students: today.programs[program]
      ? describeEffect(
          createStudentsApi(engine).onTime(curriculum, [current, plan], { program }, original),
        )
      : "",
    faults: proposed.violations.map(({ text }) => text),
    chart,
    moves: [
      ...moves.map((move) => now(move, move.effect)),
      ...placed.map((change) => now(change, "It is not in today’s plan.")),
      ...dropped.map((change) =>
        old(change, effects.get(change.course) ?? "It is no longer in the plan."),
      ),
    ],
    rules: [
      ...ownRules(curriculum, outline, { ...curriculum.limits, ...part?.limits }, settings),
      ...proposed.waived.map(({ text }) => `Waived: ${text}`),
      ...rules
        .filter(({ dropped }) => !dropped)
        .filter(
          ({ courses }) => !part || courses.length === 0 || courses.some((id) => taken.has(id)),
        )
        .map(({ text, yields }) => (yields ? `Not kept: ${text} ${yields}` : `Suggested: ${text}`)),
    ],
  };
}

function describeEffect(onTime: OnTime): string {
  const [before, after] = onTime.shares;
  if (before == null || after == null) return "";
  return `In a simulation, ${wholePercent(after)} of students graduate on time under this plan, and ${wholePercent(before)} under today's, with up to ${counted(onTime.maxCredits, "credit")} a term under both.`;
}

function describeChanges({ moves, placed, dropped }: PlanChanges): string {
  const sentences = Object.entries({ Move: moves, Place: placed, Drop: dropped })
    .filter(([, courses]) => courses.length > 0)
    .map(([verb, courses]) => `${verb} ${counted(courses.length, "course")}.`);
  return sentences.join(" ") || "No course moves.";
}

/** Gives the row of one course's change, in the words of this curriculum. */
function rowsIn({ courses }: Curriculum, outline: Outline) {
  const byId = new Map(courses.map((course) => [course.id, course]));
  return (change: { course: string; from?: number; to?: number }, effect: string) => {
    const course = byId.get(change.course) ?? { id: change.course, credits: 0 };
    const terms = [change.from, change.to].map((term) => (term ? termIn(outline, term) : "–"));
    return [titleIn(outline, course), formatNumber(course.credits), ...terms, effect];
  };
}

function ownRules(
  curriculum: Curriculum,
  outline: Outline,
  limits: Limits,
  settings: Settings,
): string[] {
  const { courses, terms = 0, termLimits = [], electives = [] } = curriculum;
  const limit = (words: string, amount: number | undefined, noun: string) =>
    amount === undefined ? [] : `${words} ${counted(amount, noun)} a term.`;
  const pinned = courses.filter(({ pinnedTerm }) => pinnedTerm !== undefined);
  const seasonal = courses.filter((course) => course.allowedSeasons ?? course.allowedTerms);
  return [
    `${counted(terms, "term")}, and every requisite that the curriculum lists.`,
    limit("At least", limits.minCredits, "credit"),
    limit("At most", limits.maxCredits, "credit"),
    limit("At least", limits.minCourses, "course"),
    limit("At most", limits.maxCourses, "course"),
    termLimits.length > 0
      ? `Limits of their own in ${termLimits.map(({ term }) => termIn(outline, term)).join(", ")}.`
      : [],
    seasonal.length > 0
      ? `The terms or seasons in which ${counted(seasonal.length, "course")} can be taught.`
      : [],
    pinned.map(
      (course) =>
        `${titleIn(outline, course)} is pinned to ${termIn(outline, course.pinnedTerm ?? 0)}.`,
    ),
    electives.map(
      ({ name }) => `The courses taken from ${name || "the electives"} are one possible choice.`,
    ),
    settings.useDifficulty ? "Loads are weighted by difficulty." : [],
    moveLimits(settings).map((words) => `Limit on change: ${words}.`),
  ].flat();
}
