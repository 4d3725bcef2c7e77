import type { Explanation, Message, Plan, Planner } from "#api";
import {
  applies,
  counted,
  currentPlan,
  describeChange,
  describeFewestTerms,
  describeOnTime,
  formatLoad,
  formatNumber,
  type Label,
  labelIn,
  measureOf,
  movesBetween,
  movesFromToday,
  provedLevels,
} from "#shared";
import { describeSolution, type Solution } from "../solution.ts";
import { bullets, paragraphs, table } from "../terminal.ts";
import { movesLines, planLines, titleLine, tradeOffLines } from "./plan.ts";

/** The report that `solve` prints for people. */
export function solutionLines(planner: Planner, solution: Solution): string[] {
  const { curriculum, settings, result, explanation, tradeOff, shiftTradeOff } = solution;
  const { plan } = result;
  const label = labelIn(planner.outline(curriculum));
  return paragraphs([
    [titleLine(curriculum, solution.file, plan)],
    plan && comparisonLines(planner, solution, plan, label),
    plan && planLines(curriculum, plan, planner.check(curriculum, plan, settings), settings, label),
    choiceLines(solution),
    suggestionLines(solution),
    tradeOff && tradeOffLines(label, tradeOff, "maxMoves"),
    shiftTradeOff?.length ? tradeOffLines(label, shiftTradeOff, "maxShift") : null,
    plan && alternativeLines(solution, plan, label),
    solution.fewestTerms && describeFewestTerms(solution.fewestTerms),
    verdictLines(solution),
    explanation && explanationLines(explanation),
    warningLines(solution.warnings),
  ]);
}

export function verdictLines(solution: Solution): string[] {
  const { result, interrupted } = solution;
  const { headline, detail } = describeSolution(solution);
  const time =
    result.seconds < 1
      ? `${(result.seconds * 1000).toFixed(1)} ms`
      : `${result.seconds.toFixed(1)} s`;
  const effort = `${counted(result.iterations, "iteration")}, ${time}`;
  const ending = interrupted ? ", stopped by Ctrl-C" : "";
  const status = `Status: ${result.status} (${effort}${ending})`;
  const levels = result.plan ? provedLevels(result) : [];
  // The headline and its detail cover a goal of one or two levels.
  const saysAll = result.objective !== "recommended" && levels.length <= 2;
  const proofs = levels.flatMap(({ text }) => (saysAll || detail.includes(text) ? [] : text));
  return [headline, detail, ...proofs, status].filter(Boolean);
}

function choiceLines({ choices = [], onTime, result, settings }: Solution) {
  if (choices.length < 2) return null;
  const rows = choices.map(({ goal, name, valid, peakLoad, moves, seasonChanges }, at) => {
    const share = onTime?.shares[at];
    const flags = goal === "recommended" ? "by default" : `--objective ${goal}`;
    const way = goal === result.objective ? "shown above" : goal === "today" ? "" : flags;
    const withRules = way.startsWith("--") && result.suggestedRules ? " --suggested" : "";
    return [
      name + (valid ? "" : " (not valid)"),
      formatLoad(peakLoad, settings),
      ...[moves, seasonChanges].map(formatNumber),
      share == null ? "-" : String(Math.round(100 * share)),
      way + withRules,
    ];
  });
  return [
    ...table([
      ["Plan", "Heaviest term", "Courses moved", "To another season", "% on time", "To get it"],
      ...rows,
    ]),
    ...(onTime ? [describeOnTime(onTime)] : []),
  ];
}

function suggestionLines(solution: Solution) {
  const { suggestedRules: rules, suggestionCosts: costs, settings, result, listsRules } = solution;
  if (!rules || !result.plan) return null;
  if (rules.length === 0)
    return ["No rule was suggested: the names and the current plan give none."];
  const applied = rules.filter(applies);
  const total = costs?.total
    ? `, without which the heaviest term could be ${formatLoad(costs.total, settings)} lighter`
    : costs?.total === 0
      ? ", at no cost to the heaviest term"
      : "";
  const items = applied.flatMap(({ id, text }) => {
    const cost = costs?.rules[id];
    if (cost)
      return {
        text: `${text} Without it, the heaviest term could be ${formatLoad(cost, settings)} lighter.`,
      };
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

/** The reader's warnings also bear on the result, so they are repeated under it. */
export function warningLines(warnings: Message[] = []): string[] {
  if (warnings.length === 0) return [];
  return ["This rests on a reading of the file that is in doubt:", ...bullets(warnings)];
}

function comparisonLines(
  planner: Planner,
  { curriculum, settings, result }: Solution,
  plan: Plan,
  label: Label,
) {
  const current = currentPlan(curriculum);
  if (!current) return null;
  const today = planner.check(curriculum, current, settings);
  const now = planner.check(curriculum, plan, settings);
  const broken = today.violations.filter(({ rule }) => rule !== "unplanned").length;
  return [
    ...(broken > 0 ? [`The current plan breaks ${counted(broken, "rule")}.`] : []),
    describeChange(today, now, measureOf(result.objective === "faculty", settings)),
    ...movesLines(label, movesFromToday(curriculum, plan, now)),
  ];
}

function alternativeLines({ alternatives }: Solution, plan: Plan, label: Label) {
  if (alternatives?.length === 0) return ["No other plan as good as this one was found."];
  return alternatives?.flatMap((other, at) => {
    const moves = movesBetween(plan, other);
    const heading = `Alternative ${at + 1} is as good, and differs in ${counted(moves.length, "course")}:`;
    return [heading, ...movesLines(label, moves)];
  });
}

function explanationLines({ summary, conflict, remedies }: Explanation): string[] {
  return paragraphs([
    [summary, ...bullets(conflict)],
    remedies.length > 0 ? ["Any one of these helps (each was tried):", ...bullets(remedies)] : null,
  ]);
}
