import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Result, Settings } from "../../wasm/api/engine-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import {
  count,
  figure,
  geometricMean,
  median,
  milliseconds,
  seeds,
  tableOf,
} from "./support/figures.ts";
import { type Instance, MissingData, publicInstances } from "./support/public-data.ts";

const WARM_UP_CURRICULA = 10;
const TOLERATED_RATIO = 1.2;

interface Suite {
  name: string;
  folders: string[];
  settings: Settings;
  seedCount: number;
}

const SUITES: Suite[] = [
  {
    name: "public",
    folders: ["csplib", "minizinc-bacp"],
    settings: { objective: "peak" },
    seedCount: 50,
  },
  { name: "degrees", folders: ["degree-plans"], settings: { objective: "balanced" }, seedCount: 5 },
  { name: "faculty", folders: ["gbacp"], settings: {}, seedCount: 1 },
];

function summarise(results: Result[]) {
  return {
    cost: median(results.map(({ cost }) => cost ?? Infinity)),
    proofs: count(results, ({ proved }) => proved.cost) + count(results, (r) => r.proved.evenness),
    seconds: median(results.map(({ seconds }) => seconds)),
  };
}

/** The two builds take turns, so that a busy machine slows both alike. */
function compare(ours: Planner, other: Planner, { name, curriculum }: Instance, suite: Suite) {
  const now: Result[] = [];
  const before: Result[] = [];
  for (const seed of seeds(suite.seedCount)) {
    now.push(ours.solve(curriculum, { ...suite.settings, seed }));
    before.push(other.solve(curriculum, { ...suite.settings, seed }));
  }
  return { name, now: summarise(now), before: summarise(before) };
}

/** This build beside the one whose dist/node/index.js BENCH_OTHER names. */
export async function releasedBenchmark(planner: Planner): Promise<string> {
  const path = process.env.BENCH_OTHER;
  if (!path) throw new MissingData("BENCH_OTHER names no other build");
  const other: Planner = await (await import(pathToFileURL(resolve(path)).href)).createPlanner();
  const sections: string[] = [];
  for (const suite of SUITES) {
    // Read by the other build, which is the older, so that both understand them.
    const instances = await publicInstances(other, ...suite.folders);
    for (const instance of suite.seedCount > 1 ? instances.slice(0, WARM_UP_CURRICULA) : []) {
      compare(planner, other, instance, suite);
    }
    const pairs = instances.map((instance) => compare(planner, other, instance, suite));
    const ratios = pairs.map(({ now, before }) => now.seconds / before.seconds);
    const rows = pairs.map(({ name, now, before }) => ({
      Curriculum: name,
      Cost: now.cost,
      "Other's cost": before.cost,
      Proofs: now.proofs,
      "Other's proofs": before.proofs,
      "Median ms": milliseconds(now.seconds),
      "Other's ms": milliseconds(before.seconds),
      "Time ratio": figure(now.seconds / before.seconds),
    }));
    const slower = count(ratios, (ratio) => ratio > TOLERATED_RATIO);
    const dearer = count(pairs, ({ now, before }) => now.cost > before.cost);
    const lost = count(pairs, ({ now, before }) => now.proofs < before.proofs);
    sections.push(
      `### ${suite.name}\n\nThis build takes ${figure(geometricMean(ratios))} times the other's time in geometric mean. Of ${pairs.length} curricula, ${slower} take over ${TOLERATED_RATIO} times as long, ${dearer} have a higher cost, and ${lost} lose a proof.\n\n${tableOf(rows)}`,
    );
  }
  return sections.join("\n\n");
}
