import type { Result } from "../../wasm/api/engine-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import { loadCpSat } from "./peers/cp-sat.ts";
import { loadHighs } from "./peers/highs.ts";
import { facultyModel } from "./peers/objectives.ts";
import { count, figure, markdownTable, median, seeds, sum, tableOf } from "./support/figures.ts";
import { seedCount } from "./support/options.ts";
import {
  type Instance,
  isWholeUdine,
  publicInstances,
  shortName,
  udineInstances,
} from "./support/public-data.ts";

const SEEDS = seedCount(5);
const PEER_TIME_LIMIT = 60;
const CP_SAT_WORKERS = 8;

/** The best that the solvers of the MiniZinc Challenge have published. */
const published = ({ expected }: Instance): number => Number(expected.published);
const costsOf = (results: Result[]): number[] => results.map(({ cost }) => cost ?? Infinity);

function solveEachSeed(planner: Planner, instance: Instance, timeLimit?: number): Result[] {
  const results = seeds(SEEDS).map((seed) =>
    planner.solve(instance.curriculum, { seed, timeLimit }),
  );
  const least = Math.min(...costsOf(results));
  const known = published(instance);
  const belowOptimum = instance.expected.proved === "yes" && least < known;
  if (belowOptimum || results.some(({ lowerBound }) => lowerBound > Math.min(known, least))) {
    throw new Error(`${instance.name}: a cost or a bound contradicts ${least} or ${known}.`);
  }
  return results;
}

function costTable(planner: Planner, instances: Instance[], timeLimit?: number): string {
  const whole: { cost: number; seconds: number; published: number; share: number }[] = [];
  const rows = instances.map((instance) => {
    const results = solveEachSeed(planner, instance, timeLimit);
    const costs = costsOf(results);
    const cost = median(costs);
    const bound = median(results.map(({ lowerBound }) => lowerBound));
    const seconds = median(results.map((result) => result.seconds));
    if (isWholeUdine(instance)) {
      whole.push({ cost, seconds, published: published(instance), share: bound / cost });
    }
    return {
      [timeLimit ? `At most ${timeLimit} s` : "No limit given"]: shortName(instance),
      Published: published(instance),
      Best: Math.min(...costs),
      Median: cost,
      Worst: Math.max(...costs),
      "Median bound": bound,
      [`Proved of ${SEEDS}`]: count(results, ({ status }) => status === "optimal"),
      "Median s": figure(seconds),
    };
  });
  const all = (key: keyof (typeof whole)[number]) => whole.map((row) => row[key]);
  return [
    `On the UD instances our medians sum to ${sum(all("cost"))}, and the best costs of the MiniZinc`,
    `Challenge to ${sum(all("published"))}. The median time is ${figure(median(all("seconds")))} s,`,
    `and the weakest bound is ${figure(100 * Math.min(...all("share")))}% of its cost.`,
    `\n${tableOf(rows)}`,
  ].join("\n");
}

/** With the default settings, under which a search stops once its gains have dried up. */
export async function facultyBenchmark(planner: Planner): Promise<string> {
  return costTable(planner, await publicInstances(planner, "gbacp"));
}

export async function facultyMinuteBenchmark(planner: Planner): Promise<string> {
  return costTable(planner, await udineInstances(planner), 60);
}

/** One second of ours against a minute of each peer. */
export async function facultyRaceBenchmark(planner: Planner): Promise<string> {
  const peers = [await loadHighs(), await loadCpSat(CP_SAT_WORKERS)];
  const rows = [];
  for (const instance of await udineInstances(planner)) {
    const ours = costsOf(solveEachSeed(planner, instance, 1));
    const theirs: (number | null)[] = [];
    for (const peer of peers) {
      theirs.push((await peer.solve(facultyModel(instance.curriculum), PEER_TIME_LIMIT)).cost);
    }
    const ratio = Math.min(...theirs.map((cost) => cost ?? Infinity)) / median(ours);
    const cells = [median(ours), Math.max(...ours), ...theirs.map((cost) => cost ?? "no plan")];
    rows.push([shortName(instance), ...cells, figure(ratio)]);
  }
  const peerHeadings = peers.map(({ name }) => `${name}, ${PEER_TIME_LIMIT} s`);
  return markdownTable(["Cost", "Median, 1 s", "Worst, 1 s", ...peerHeadings, "Ratio"], rows);
}
