import type { Explanation } from "../../api/analysis-types.ts";
import type { Message, Plan } from "../../api/curriculum.ts";
import type { Planner } from "../../api/planner.ts";
import { currentPlan, movesBetween } from "../../api/plans.ts";
import { describeFewestTerms } from "../../api/students/wording.ts";
import {
  counted,
  formatLoad,
  formatNumber,
  type Label,
  labelIn,
  provedLevels,
} from "../../api/wording.ts";
import { describeOutcome, type Outcome } from "../outcome.ts";
import { bullets, paragraphs } from "../terminal.ts";
import { differenceLines, tradeOffLines } from "./moves.ts";
import { planLines, titleLine } from "./plan.ts";

/** The report that `solve` prints for people. */
export function outcomeLines(planner: Planner, outcome: Outcome): string[] {
  const { curriculum, settings, result, explanation, tradeOff, shiftTradeOff } = outcome;
  const { plan } = result;
  const label = labelIn(planner.outline(curriculum));
  return paragraphs([
    [titleLine(curriculum, outcome.file, plan)],
    plan && planLines(curriculum, plan, planner.check(curriculum, plan, settings), settings, label),
    plan && comparisonLines(planner, outcome, plan, label),
    suggestionLines(outcome),
    tradeOff && tradeOffLines(label, tradeOff, "maxMoves"),
    shiftTradeOff?.length ? tradeOffLines(label, shiftTradeOff, "maxShift") : null,
    plan && alternativeLines(outcome, plan, label),
    outcome.fewestTerms && describeFewestTerms(outcome.fewestTerms),
    verdictLines(outcome),
    explanation && explanationLines(explanation),
    warningLines(outcome.warnings),
  ]);
}

export function verdictLines(outcome: Outcome): string[] {
  const { result, interrupted } = outcome;
  const { headline, detail } = describeOutcome(outcome);
  const time =
    result.seconds < 1
      ? `${(result.seconds * 1000).toFixed(1)} ms`
      : `${result.seconds.toFixed(1)} s`;
  const effort = `${counted(result.iterations, "iteration")}, ${time}`;
  const ending = interrupted ? ", stopped by Ctrl-C" : "";
  const status = `Status: ${result.status} (${effort}${ending})`;
  return [headline, detail, levelsLine(outcome), gentlerLine(outcome), status].filter(Boolean);
}

/** The words above it cover two levels, and `gentle` has three. */
function levelsLine({ result }: Outcome): string {
  if (result.objective !== "gentle" || !result.plan) return "";
  const levels = provedLevels(result).map(
    ({ name, proved }) => `${name}: ${proved ? "proved" : "not proved"}.`,
  );
  return levels.join(" ");
}

function gentlerLine({ curriculum, gentlerPlan }: Outcome): string {
  if (!gentlerPlan) return "";
  const moves = movesBetween(currentPlan(curriculum) ?? {}, gentlerPlan);
  const longest = moves.reduce((most, { from, to }) => Math.max(most, Math.abs(to - from)), 0);
  const less = `less: ${counted(moves.length, "course")}, by at most ${counted(longest, "term")}`;
  return `With --objective gentle the peak is as low, and ${moves.length > 0 ? `it moves ${less}` : "nothing moves"}.`;
}

function suggestionLines({
  suggestedRules: rules,
  suggestionCosts: costs,
  settings,
  result,
}: Outcome) {
  if (!rules || !result.plan) return null;
  if (rules.length === 0)
    return ["No rule was suggested: the names and the current plan give none."];
  const total = costs?.total
    ? `, which raise the peak by ${formatLoad(costs.total, settings)}`
    : costs?.total === 0
      ? ", which cost nothing in peak"
      : "";
  const items = rules.map(({ id, text }) => {
    const cost = costs?.rules[id];
    return { text: cost ? `${text} Without it the peak is ${formatNumber(cost)} lower.` : text };
  });
  return [`Suggested rules${total}:`, ...bullets(items)];
}

/** Doubts about the reading are doubts about the result, so they are repeated under it. */
export function warningLines(warnings: Message[] = []): string[] {
  if (warnings.length === 0) return [];
  return ["This rests on a reading of the file that is in doubt:", ...bullets(warnings)];
}

function comparisonLines(
  planner: Planner,
  { curriculum, settings }: Outcome,
  plan: Plan,
  label: Label,
) {
  const current = currentPlan(curriculum);
  if (!current) return null;
  const { peakLoad, violations } = planner.check(curriculum, current, settings);
  const broken = violations.filter(({ rule }) => rule !== "unplanned").length;
  const faults = broken > 0 ? ` and breaks ${counted(broken, "rule")}` : "";
  const today = `The current plan peaks at ${formatLoad(peakLoad, settings)}${faults}.`;
  return differenceLines(label, current, plan, (count) =>
    count > 0 ? `${today} This one moves ${counted(count, "course")}:` : `${today} Nothing moves.`,
  );
}

function alternativeLines({ alternatives }: Outcome, plan: Plan, label: Label) {
  if (alternatives?.length === 0) return ["No other plan as good as this one was found."];
  return alternatives?.flatMap((other, at) =>
    differenceLines(
      label,
      plan,
      other,
      (count) => `Alternative ${at + 1} is as good, and differs in ${counted(count, "course")}:`,
    ),
  );
}

function explanationLines({ summary, conflict, remedies }: Explanation): string[] {
  return paragraphs([
    [summary, ...bullets(conflict)],
    remedies.length > 0 ? ["Any one of these helps (each was tried):", ...bullets(remedies)] : null,
  ]);
}
