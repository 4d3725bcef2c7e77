import type { Method, Settings } from "../../wasm/api/engine-types.ts";
import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { assemblyLines } from "./salbp.ts";
import { figure, mean, seeds, sum, tableOf } from "./support/figures.ts";
import { udineInstances } from "./support/public-data.ts";

/** Rare bad runs spread the costs widely, so a small gain shows only over many seeds. */
const SEEDS = 200;
/** Student's t for 95%, with 199 degrees of freedom. */
const T_95 = 1.972;
const FACULTY_WORK = 4_000_000;
const LINE_WORK = 300_000;
const EVERY_NTH_LINE = 10;

function costAfter(planner: Planner, curriculum: Curriculum, settings: Settings, work: number) {
  const run = planner.start(
    curriculum,
    { ...settings, exactSearch: false, timeLimit: 1e6 },
    { quiet: true },
  );
  run.step(work);
  const { cost } = run.result();
  run.dispose();
  return cost ?? Infinity;
}

function withInterval(values: number[]): string {
  const middle = mean(values);
  const variance = sum(values.map((value) => (value - middle) ** 2)) / (values.length - 1);
  return `${figure(middle)} ± ${figure(T_95 * Math.sqrt(variance / values.length))}`;
}

/** For each seed, the mean gap in percent to the best cost that either method found. */
function compare(planner: Planner, curricula: Curriculum[], settings: Settings, work: number) {
  const methods: Method[] = ["local-search", "tuned"];
  const gaps = curricula.map((curriculum) => {
    const costs = methods.map((method) =>
      seeds(SEEDS).map((seed) =>
        costAfter(planner, curriculum, { ...settings, method, seed }, work),
      ),
    );
    const best = Math.min(...costs.flat());
    return costs.map((runs) => runs.map((cost) => 100 * (cost / best - 1)));
  });
  const [alone = [], swarm = []] = methods.map((_, method) =>
    seeds(SEEDS).map((_seed, run) => mean(gaps.map((byMethod) => byMethod[method]?.[run] ?? NaN))),
  );
  return {
    Work: figure(work),
    "Local search alone": withInterval(alone),
    "With attraction": withInterval(swarm),
    Gain: withInterval(alone.map((gap, run) => gap - (swarm[run] ?? NaN))),
  };
}

/** The swarm against the same search without attraction, at equal work, with 95% intervals. */
export async function attractionBenchmark(planner: Planner): Promise<string> {
  const open = (await udineInstances(planner)).filter(({ expected }) => expected.proved !== "yes");
  const faculties = open.map(({ curriculum }) => curriculum);
  const lines = assemblyLines().filter((_, index) => index % EVERY_NTH_LINE === 0);
  const curricula = lines.map(({ curriculum }) => curriculum);
  return tableOf([
    {
      "Gap to the best found, %": "UD, unproved",
      ...compare(planner, faculties, {}, FACULTY_WORK),
    },
    {
      "Gap to the best found, %": "SALBP-2",
      ...compare(planner, curricula, { objective: "peak" }, LINE_WORK),
    },
  ]);
}
