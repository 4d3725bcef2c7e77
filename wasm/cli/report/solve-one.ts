import type { Curriculum, Plan } from "../../api/curriculum.ts";
import type { Planner } from "../../api/planner.ts";
import { currentPlan } from "../../api/plans.ts";
import type { Result, Settings } from "../../api/run-types.ts";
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
/** For a search that nobody asked for. */
const GENTLER_SECONDS = 0.3;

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
  const { settings, suggested } = goalOf(input, flagged, args);
  const fewestTerms = args.has("fewest-terms")
    ? await findFewestTerms(planner, input.curriculum, settings)
    : undefined;
  const { curriculum } = fewestTerms ?? input;
  const suggestions = suggested && planner.suggestRules(curriculum, settings, suggested.dropped);
  const solved = suggestions?.curriculum ?? curriculum;
  const result = await search(planner, solved, settings, threads);
  printMessages(result.messages);
  const outcome = {
    ...{ ...input, curriculum, file: paths.join(" + "), settings, result },
    ...{
      fewestTerms,
      suggested,
      suggestedRules: suggestions?.rules.filter(({ dropped }) => !dropped),
    },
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
  return {
    ...outcome,
    // The explanation holds a proof even where the method that was asked for has none.
    result: explanation && !plan ? { ...result, status: "infeasible" } : result,
    explanation,
    suggestionCosts: await analyse(suggested, () =>
      planner.suggestionCosts(curriculum, settings, suggested?.dropped),
    ),
    tradeOff: await analyse(explainsLimit("max-moves"), () => planner.tradeOff(solved, settings)),
    shiftTradeOff: await analyse(explainsLimit("max-shift"), () =>
      planner.tradeOff(solved, settings, "maxShift"),
    ),
    alternatives:
      plan && others
        ? await unlessInterrupted(() => planner.alternatives(solved, plan, others, settings))
        : undefined,
    gentlerPlan: await analyse(isForPeople, () => gentlerPlan(planner, solved, settings, result)),
    interrupted: await isInterrupted(),
  };
}

function gentlerPlan(
  planner: Planner,
  curriculum: Curriculum,
  { method, iterations, ...settings }: Settings,
  { objective, peakLoad, disruption }: Result,
): Plan | undefined {
  if (objective === "gentle" || !disruption) return undefined;
  const gentle = planner.solve(curriculum, {
    ...settings,
    objective: "gentle",
    timeLimit: GENTLER_SECONDS,
  });
  const isAsLow = (gentle.peakLoad ?? Infinity) <= (peakLoad ?? 0);
  return isAsLow && (gentle.disruption ?? 0) < disruption ? (gentle.plan ?? undefined) : undefined;
}
