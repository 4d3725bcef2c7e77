import type { Result } from "../../wasm/api/engine-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import { loadHighs } from "./peers/highs.ts";
import type { PeerResult } from "./peers/linear-model.ts";
import { disruptionModel, peakModel } from "./peers/objectives.ts";
import { figure, milliseconds, shareOf, speedUp, sum, tableOf } from "./support/figures.ts";
import { wantedPeers } from "./support/options.ts";
import { degreesWithPlans } from "./support/public-data.ts";
import { peerTime, requireAgreement } from "./support/race.ts";

const PEER_TIME_LIMIT = 10;
const WARM_UP_CURRICULA = 10;

interface Outcome {
  name: string;
  ours: Result;
  /** The least disruption at the best peak, and the time to prove both. */
  theirs?: PeerResult;
  /** For the disruption alone, given the peak. */
  theirSecondsGivenPeak?: number;
}

function headline(outcomes: Outcome[]): string {
  const ours = `The least disruption is proved on ${shareOf(outcomes, ({ ours }) => ours.proved.disruption)} degrees, and then the squares on ${shareOf(outcomes, ({ ours }) => ours.proved.evenness)}, in ${figure(sum(outcomes.map(({ ours }) => ours.seconds)))} s in all.`;
  const settled = outcomes.filter(({ theirs }) => theirs?.proved);
  if (settled.length === 0) return ours;
  const equal = shareOf(settled, ({ ours, theirs }) => ours.disruption === theirs?.cost);
  const ratios = (seconds: (outcome: Outcome) => number | undefined): string =>
    speedUp(outcomes.map((outcome) => (seconds(outcome) ?? 0) / outcome.ours.seconds));
  return `${ours} It equals HiGHS's optimum on ${equal}. Against HiGHS proving the peak and then the disruption: ${ratios(({ theirs }) => theirs?.seconds)}. Against HiGHS given the peak: ${ratios(({ theirSecondsGivenPeak }) => theirSecondsGivenPeak)}.`;
}

/** The `gentle` goal on the real degrees that have their own plan. */
export async function gentleBenchmark(planner: Planner): Promise<string> {
  const degrees = await degreesWithPlans(planner);
  const [highs] = await wantedPeers(loadHighs);
  for (const { curriculum } of degrees.slice(0, WARM_UP_CURRICULA)) {
    planner.solve(curriculum, { objective: "gentle" });
    await highs?.solve(peakModel(curriculum), 1);
  }
  const outcomes: Outcome[] = [];
  for (const { name, curriculum } of degrees) {
    const ours = planner.solve(curriculum, { objective: "gentle" });
    if (ours.peakLoad === null) throw new Error(`${name}: no plan was found.`);
    if (!highs) {
      outcomes.push({ name, ours });
      continue;
    }
    const peak = await highs.solve(peakModel(curriculum), PEER_TIME_LIMIT);
    requireAgreement(name, [peak, { proved: ours.proved.cost, cost: ours.peakLoad }]);
    const least = await highs.solve(disruptionModel(curriculum, ours.peakLoad), PEER_TIME_LIMIT);
    requireAgreement(name, [
      least,
      { proved: ours.proved.disruption ?? false, cost: ours.disruption ?? null },
    ]);
    const theirs = { ...least, seconds: peak.seconds + least.seconds };
    outcomes.push({ name, ours, theirs, theirSecondsGivenPeak: least.seconds });
  }
  const rows = outcomes.map(({ name, ours, theirs }) => ({
    Degree: name,
    Peak: ours.peakLoad ?? "",
    Disruption: ours.disruption ?? "",
    Proved: ours.proved.disruption ? "yes" : "no",
    ms: milliseconds(ours.seconds),
    ...(theirs && {
      HiGHS: theirs.cost ?? "no plan",
      "HiGHS ms": peerTime(theirs),
      Ratio: figure(theirs.seconds / ours.seconds),
    }),
  }));
  return `${headline(outcomes)}\n\n${tableOf(rows)}`;
}
