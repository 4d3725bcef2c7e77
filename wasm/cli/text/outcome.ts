import type { Explanation, Message, Plan, Planner } from "#api";
import {
  applies,
  counted,
  currentPlan,
  describeFewestTerms,
  describeOnTime,
  formatLoad,
  formatNumber,
  type Label,
  labelIn,
  movesFromToday,
  provedLevels,
} from "#shared";
import { describeOutcome, type Outcome } from "../outcome.ts";
import { bullets, paragraphs, table } from "../terminal.ts";
import { differenceLines, movesLines, planLines, titleLine, tradeOffLines } from "./plan.ts";

/** The report that `solve` prints for people. */
export function outcomeLines(planner: Planner, outcome: Outcome): string[] {
  const { curriculum, settings, result, explanation, tradeOff, shiftTradeOff } = outcome;
  const { plan } = result;
  const label = labelIn(planner.outline(curriculum));
  return paragraphs([
    [titleLine(curriculum, outcome.file, plan)],
    plan && planLines(curriculum, plan, planner.check(curriculum, plan, settings), settings, label),
    plan && comparisonLines(planner, outcome, plan, label),
    choiceLines(outcome),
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
  return [headline, detail, levelsLine(outcome), status].filter(Boolean);
}

/** The words above it cover two levels at most. */
function levelsLine({ result }: Outcome): string {
  const saysAll = result.objective !== "recommended" && provedLevels(result).length <= 2;
  if (saysAll || !result.plan) return "";
  const levels = provedLevels(result).map(
    ({ name, proved }) => `${name}: ${proved ? "proved" : "not proved"}.`,
  );
  return levels.join(" ");
}

function choiceLines({ choices = [], onTime, result }: Outcome) {
  if (choices.length < 2) return null;
  const rows = choices.map(({ goal, name, valid, peakLoad, moves, seasonChanges }, at) => {
    const share = onTime?.shares[at];
    const flags = goal === "recommended" ? "by default" : `--objective ${goal}`;
    const way = goal === result.objective ? "shown above" : goal === "today" ? "" : flags;
    const withRules = way.startsWith("--") && result.suggestedRules ? " --suggested" : "";
    return [
      name + (valid ? "" : " (not valid)"),
      ...[peakLoad, moves, seasonChanges].map(formatNumber),
      share == null ? "-" : String(Math.round(100 * share)),
      way + withRules,
    ];
  });
  return [
    ...table([["Plan", "Peak", "Moves", "Season changes", "% on time", "To get it"], ...rows]),
    ...(onTime ? [describeOnTime(onTime)] : []),
  ];
}

function suggestionLines(outcome: Outcome) {
  const { suggestedRules: rules, suggestionCosts: costs, settings, result, listsRules } = outcome;
  if (!rules || !result.plan) return null;
  if (rules.length === 0)
    return ["No rule was suggested: the names and the current plan give none."];
  const applied = rules.filter(applies);
  const total = costs?.total
    ? `, at a cost of ${formatLoad(costs.total, settings)} in the lowest peak`
    : costs?.total === 0
      ? ", at no cost in peak"
      : "";
  const items = applied.flatMap(({ id, text }) => {
    const cost = costs?.rules[id];
    if (cost) return { text: `${text} Without it the peak can be ${formatNumber(cost)} lower.` };
    return listsRules ? { text } : [];
  });
  const yielding = rules.flatMap(({ text, yields }) =>
    yields ? { text: `${text} ${yields}` } : [],
  );
  return [
    listsRules
      ? `Suggested rules${total}:`
      : `This assumes ${counted(applied.length, "suggested rule")}${total}. --explain lists them, and --no-suggested leaves them out.`,
    ...bullets(items),
    ...(yielding.length > 0 ? ["These cannot be kept:", ...bullets(yielding)] : []),
  ];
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
  const moves = movesFromToday(curriculum, plan, planner.check(curriculum, plan, settings));
  const change =
    moves.length > 0 ? `This one moves ${counted(moves.length, "course")}:` : "Nothing moves.";
  return [`${today} ${change}`, ...movesLines(label, moves)];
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
