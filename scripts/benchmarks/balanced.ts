import type { Result } from "../../wasm/api/engine-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import { loadCpSat } from "./peers/cp-sat.ts";
import { peakModel, squaresModel } from "./peers/objectives.ts";
import {
  count,
  figure,
  mean,
  median,
  milliseconds,
  type Row,
  seeds,
  shareOf,
  speedUp,
  tableOf,
} from "./support/figures.ts";
import { wantedPeers } from "./support/options.ts";
import { type Instance, publicInstances, standardInstances } from "./support/public-data.ts";
import { peerTime, requireAgreement } from "./support/race.ts";

const GOAL = { objective: "balanced" } as const;
const SEEDS = 5;
const PEER_TIME_LIMIT = 60;
const WARM_UP_CURRICULA = 3;

function solveBalanced(planner: Planner, { name, curriculum, expected }: Instance): Result[] {
  const results = seeds(SEEDS).map((seed) => planner.solve(curriculum, { ...GOAL, seed }));
  if (results.some(({ peakLoad }) => peakLoad !== Number(expected.best_peak))) {
    throw new Error(`${name}: a run missed the best peak, ${expected.best_peak}.`);
  }
  return results;
}

const timesOf = (results: Result[]): number[] => results.map(({ seconds }) => seconds);

function rowOf({ name }: Instance, results: Result[]): Row {
  return {
    Curriculum: name,
    Peak: results[0]?.peakLoad ?? "",
    Squares: Math.max(...results.map(({ sumOfSquares }) => sumOfSquares ?? Infinity)),
    [`Both proved, of ${SEEDS}`]: count(results, ({ proved }) => proved.evenness),
    "Mean ms": milliseconds(mean(timesOf(results))),
  };
}

function headline(results: Result[]): string {
  const times = timesOf(results);
  return `Every run has the best peak. It is proved in ${shareOf(results, ({ proved }) => proved.cost)}, and the squares in ${shareOf(results, ({ proved }) => proved.evenness)}. The median run takes ${milliseconds(median(times))} ms, and the slowest ${milliseconds(Math.max(...times))} ms.`;
}

/** The most even plan, against CP-SAT proving the peak and then the squares. */
export async function balancedBenchmark(planner: Planner): Promise<string> {
  const instances = await standardInstances(planner);
  for (const { curriculum } of instances.slice(0, WARM_UP_CURRICULA))
    planner.solve(curriculum, GOAL);
  // Ours are timed before CP-SAT starts its threads.
  const solved = instances.map((instance) => ({
    instance,
    ours: solveBalanced(planner, instance),
  }));
  const [cpSat] = await wantedPeers(loadCpSat);
  const ratios: number[] = [];
  const rows: Row[] = [];
  for (const { instance, ours } of solved) {
    const row = rowOf(instance, ours);
    rows.push(row);
    if (!cpSat) continue;
    const { name, curriculum, expected } = instance;
    const peak = await cpSat.solve(peakModel(curriculum), PEER_TIME_LIMIT);
    const model = squaresModel(curriculum, Number(expected.best_peak));
    const squares = await cpSat.solve(model, PEER_TIME_LIMIT);
    requireAgreement(name, [
      squares,
      ...ours.map(({ proved, sumOfSquares }) => ({ proved: proved.evenness, cost: sumOfSquares })),
    ]);
    const seconds = peak.seconds + squares.seconds;
    const ratio = seconds / mean(timesOf(ours));
    ratios.push(ratio);
    Object.assign(row, { "CP-SAT ms": peerTime({ ...squares, seconds }), Ratio: figure(ratio) });
  }
  const race = cpSat ? ` Against CP-SAT, for the peak and the squares: ${speedUp(ratios)}.` : "";
  return `${headline(solved.flatMap(({ ours }) => ours))}${race}\n\n${tableOf(rows)}`;
}

export async function degreesBenchmark(planner: Planner): Promise<string> {
  const degrees = await publicInstances(planner, "degree-plans");
  const solved = degrees.map((degree) => ({ degree, ours: solveBalanced(planner, degree) }));
  const rows = solved.map(({ degree, ours }) => rowOf(degree, ours));
  return `${headline(solved.flatMap(({ ours }) => ours))}\n\n${tableOf(rows)}`;
}
