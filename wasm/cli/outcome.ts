import type {
  Choice,
  Explanation,
  FewestTerms,
  Message,
  OnTime,
  Plan,
  Result,
  Settings,
  SuggestedRule,
  SuggestionCosts,
  TradeOffStep,
} from "#api";
import { applies, describeLowerPeak, describeResult } from "#shared";
import type { Input } from "./input.ts";

/** All that `solve` found out about one curriculum. */
export interface Outcome extends Input {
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
  /** For each of the choices. */
  onTime?: OnTime;
}

export function describeOutcome({ result, settings, curriculum, choices = [] }: Outcome) {
  const { headline, detail } = describeResult(result, settings, { curriculum });
  const lower =
    result.objective === "recommended" &&
    describeLowerPeak(choices, result.peakLoad ?? 0, settings);
  return { headline, detail: [detail, lower].filter(Boolean).join(" ") };
}

/** Why there is no plan, or no better one, as messages. */
export function explanationMessages(outcome: Outcome): Message[] {
  const { result, explanation } = outcome;
  const severity = result.plan ? "notice" : "error";
  const { headline, detail } = describeOutcome(outcome);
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
export function resultRecord(outcome: Outcome): object {
  const { file, curriculum, notices, interrupted, tradeOff, shiftTradeOff, alternatives } = outcome;
  const { fewestTerms: fewest, suggestionCosts: costs } = outcome;
  const { status, peakLoad, cost, lowerBound, seconds, plan, messages, ...details } =
    outcome.result;
  return {
    ...{ file, status, peakLoad, cost, lowerBound, seconds },
    ...{ ...details, interrupted, terms: curriculum.terms, plan, tradeOff, alternatives },
    shiftTradeOff,
    fewestTerms: fewest && { proved: fewest.proved, reason: fewest.reason },
    suggestedRules: outcome.suggestedRules?.filter(applies).map(({ dropped, parts, ...rule }) => ({
      ...rule,
      peakCost: costs?.rules[rule.id] ?? null,
    })),
    messages: [...notices, ...messages, ...explanationMessages(outcome)],
  };
}

/** The line for a file that could not be solved at all, so that lines and files still pair up. */
export function refusalRecord(file: string, messages: Message[]): object {
  const nothing = { plan: null, peakLoad: null, cost: null, lowerBound: 0, seconds: 0 };
  return { file, status: "unknown", ...nothing, messages };
}
