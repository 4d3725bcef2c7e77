import type {
  Choice,
  Explanation,
  FewestTerms,
  Message,
  OnTime,
  Plan,
  Planner,
  Result,
  Settings,
  SuggestedRule,
  SuggestionCosts,
  TradeOffStep,
} from "#api";
import {
  applies,
  countRules,
  currentPlan,
  describeLowerPeak,
  describeResult,
  PlannerError,
  withSuggested,
} from "#shared";
import type { Arguments } from "./command.ts";
import { type Input, readInput } from "./input.ts";
import { isInterrupted, unlessInterrupted } from "./interrupt.ts";
import { MOST_THREADS, search } from "./search.ts";
import { goalOf, settingsFrom } from "./settings-flags.ts";
import { findFewestTerms } from "./students.ts";
import { notice, printMessages } from "./terminal.ts";

/** All that `solve` found out about one curriculum. */
export interface Solution extends Input {
  file: string;
  settings: Settings;
  result: Result;
  interrupted: boolean;
  explanation: Explanation | null;
  fewestTerms?: FewestTerms;
  suggestedRules?: SuggestedRule[];
  suggestionCosts?: SuggestionCosts;
  tradeOff?: TradeOffStep[];
  shiftTradeOff?: TradeOffStep[];
  alternatives?: Plan[];
  /** Every suggested rule is to be listed, and not only those that cost something or yield. */
  listsRules: boolean;
  choices?: Choice[];
  /** The share of students who finish on time, for each of the choices. */
  onTime?: OnTime;
}

export function describeSolution({ result, settings, curriculum, choices = [] }: Solution) {
  const { headline, detail } = describeResult(result, settings, { curriculum });
  const lower =
    result.objective === "recommended" &&
    describeLowerPeak(choices, result.peakLoad ?? 0, settings);
  return { headline, detail: [detail, lower].filter(Boolean).join(" ") };
}

/** Why there is no plan, or no better one, as messages. */
export function explanationMessages(solution: Solution): Message[] {
  const { result, explanation } = solution;
  const severity = result.plan ? "notice" : "error";
  const { headline, detail } = describeSolution(solution);
  const verdict: Message[] = result.plan
    ? []
    : [{ severity, code: result.status, text: `${headline} ${detail}`.trim() }];
  if (!explanation) return verdict;
  return [
    ...verdict,
    { severity, code: "explanation", text: explanation.summary },
    ...explanation.conflict.map(({ text }): Message => ({ severity, code: "conflict", text })),
    ...explanation.remedies.map(
      ({ text }): Message => ({ severity: "notice", code: "remedy", text }),
    ),
  ];
}

/** The line that `--format json` prints. */
export function resultRecord(solution: Solution): object {
  const { file, curriculum, notices, interrupted, tradeOff, shiftTradeOff, alternatives } =
    solution;
  const { fewestTerms: fewest, suggestionCosts: costs } = solution;
  const { status, peakLoad, cost, lowerBound, seconds, plan, messages, ...details } =
    solution.result;
  return {
    ...{ file, status, peakLoad, cost, lowerBound, seconds },
    ...{ ...details, interrupted, terms: curriculum.terms, plan, tradeOff, alternatives },
    shiftTradeOff,
    fewestTerms: fewest && { proved: fewest.proved, reason: fewest.reason },
    suggestedRules: solution.suggestedRules?.filter(applies).map(({ dropped, parts, ...rule }) => ({
      ...rule,
      peakCost: costs?.rules[rule.id] ?? null,
    })),
    messages: [...notices, ...messages, ...explanationMessages(solution)],
  };
}

/** The line for a file that could not be solved at all, so that lines and files still pair up. */
export function refusalRecord(file: string, messages: Message[]): object {
  const nothing = { plan: null, peakLoad: null, cost: null, lowerBound: 0, seconds: 0 };
  return { file, status: "unknown", ...nothing, messages };
}

const MOST_ALTERNATIVES = 100;

/** Reads and solves one curriculum, and works out all that the flags ask about it. */
export async function solveOne(
  planner: Planner,
  paths: string[],
  isForPeople: boolean,
  args: Arguments,
): Promise<Solution> {
  const flagged = settingsFrom(args);
  const threads = args.wholeNumber("threads", 1, MOST_THREADS) ?? 1;
  const others = args.wholeNumber("alternatives", 1, MOST_ALTERNATIVES);
  const input = await readInput(planner, paths, args);
  const settings = goalOf(input, flagged);
  const fewestTerms = args.has("fewest-terms")
    ? await findFewestTerms(planner, input.curriculum, settings)
    : undefined;
  const { curriculum } = fewestTerms ?? input;
  const began = performance.now();
  const assumed = planner.assume(curriculum, settings);
  const { rules } = assumed;
  const solved = rules.length > 0 ? assumed.curriculum : curriculum;
  const secondsForRules = (performance.now() - began) / 1000;
  const found = await search(planner, solved, withSuggested(settings), threads);
  const result = {
    ...found,
    ...countRules(rules),
    seconds: secondsForRules + found.seconds,
    messages: [...found.messages, ...(found.plan ? yieldNotices(rules) : [])],
  };
  // The report for people lists the rules that yield beside those that hold.
  printMessages(result.messages.filter(({ code }) => !isForPeople || !code.endsWith("-yields")));
  const solution = {
    ...{ ...input, curriculum, file: paths.join(" + "), settings, result, fewestTerms },
    suggestedRules: settings.suggested || rules.length > 0 ? rules : undefined,
    listsRules: args.has("suggested") || args.has("explain"),
  };

  const { plan } = result;
  const wantsReason = !plan || isForPeople || args.has("explain");
  const explainsLimit = (flag: string) =>
    args.has("trade-off") || (isForPeople && args.has(flag) && currentPlan(curriculum) !== null);
  /** After Ctrl-C, what is known so far is shown without the analyses that remain. */
  const analyse = async <Value>(isWanted: unknown, analysis: () => Value) =>
    isWanted ? await unlessInterrupted(analysis) : undefined;
  const explanation =
    (await analyse(wantsReason, () => planner.explain(curriculum, settings, result))) ?? null;
  const isTuned = (settings.method ?? "tuned") === "tuned";
  const choices = await analyse(isForPeople && plan && isTuned, () =>
    planner.choices(curriculum, settings, result, curriculum, assumed),
  );
  const plans = choices?.map((choice) => choice.plan) ?? [];
  const dropped = rules.flatMap(({ id, dropped }) => (dropped ? id : []));
  return {
    ...solution,
    // The explanation holds a proof even where the method that was asked for has none.
    result: explanation && !plan ? { ...result, status: "infeasible" } : result,
    explanation,
    suggestionCosts: await analyse(plan && result.suggestedRules, () =>
      planner.suggestionCosts(curriculum, settings, dropped),
    ),
    tradeOff: await analyse(explainsLimit("max-moves"), () => planner.tradeOff(solved, settings)),
    shiftTradeOff: await analyse(explainsLimit("max-shift"), () =>
      planner.tradeOff(solved, settings, "maxShift"),
    ),
    alternatives:
      plan && others
        ? await unlessInterrupted(() => planner.alternatives(solved, plan, others, settings))
        : undefined,
    choices,
    onTime: await analyse(plans.length > 1, () => planner.onTime(curriculum, plans)),
    interrupted: await isInterrupted(),
  };
}

function yieldNotices(rules: SuggestedRule[]): Message[] {
  return rules.flatMap(({ kind, text, yields }) => {
    const code = kind === "shared-season" ? "shared-season-yields" : "suggestion-yields";
    return yields ? notice(code, `Not kept: ${text} ${yields}`) : [];
  });
}

/** What `solve` has to show for one curriculum. */
export interface Report {
  status: number;
  content: string | Uint8Array;
  /** Nothing could be read, so the content holds no result. */
  refused?: boolean;
}

/** The messages of an error in one file. Any other error concerns all files, and is thrown on. */
export function faultsOf(error: unknown): Message[] {
  if (error instanceof PlannerError && error.messages[0]?.code !== "usage") return error.messages;
  throw error;
}
