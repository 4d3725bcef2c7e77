import type { Planner } from "#api";
import { currentPlan } from "#shared";
import type { Arguments } from "../command.ts";
import { readInput } from "../input.ts";
import { isInterrupted, unlessInterrupted } from "../interrupt.ts";
import type { Outcome } from "../outcome.ts";
import { search } from "../search.ts";
import { goalOf, settingsFrom } from "../settings-flags.ts";
import { findFewestTerms } from "../students.ts";
import { printMessages } from "../terminal.ts";

const MOST_THREADS = 64;
const MOST_ALTERNATIVES = 100;

/** Reads and solves one curriculum, and works out all that the flags ask about it. */
export async function solveOne(
  planner: Planner,
  paths: string[],
  isForPeople: boolean,
  args: Arguments,
): Promise<Outcome> {
  const flagged = settingsFrom(args);
  const threads = args.wholeNumber("threads", 1, MOST_THREADS) ?? 1;
  const others = args.wholeNumber("alternatives", 1, MOST_ALTERNATIVES);
  const input = await readInput(planner, paths, args);
  const settings = goalOf(input, flagged);
  const fewestTerms = args.has("fewest-terms")
    ? await findFewestTerms(planner, input.curriculum, settings)
    : undefined;
  const { curriculum } = fewestTerms ?? input;
  const result = await search(planner, curriculum, settings, threads);
  // The report for people lists the rules that yield beside those that hold.
  printMessages(result.messages.filter(({ code }) => !isForPeople || !code.endsWith("-yields")));
  const { curriculum: solved, rules } = planner.assume(curriculum, settings);
  const outcome = {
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
    planner.choices(curriculum, settings, result),
  );
  const plans = choices?.map((choice) => choice.plan) ?? [];
  const dropped = rules.flatMap(({ id, dropped }) => (dropped ? id : []));
  return {
    ...outcome,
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
