import type { Settings } from "../../wasm/api/engine-types.ts";
import type { Planner } from "../../wasm/api/index.ts";
import { figure, markdownTable, mean, seeds } from "./support/figures.ts";
import { type Instance, standardInstances } from "./support/public-data.ts";

const SEEDS = 10;
const BUDGETS = [10_000, 100_000, 1_000_000];
const METHODS: [string, Settings][] = [
  ["Paper, no local search", { method: "paper-no-lsm", iterations: 1e6 }],
  ["Paper", { method: "paper", iterations: 1e6 }],
  ["Tuned local search alone", { method: "local-search", exactSearch: false }],
  ["Tuned swarm", { exactSearch: false }],
  ["Tuned swarm and exact search", {}],
];

/** Credits above the optimum after each budget; null while there is no plan. */
function gaps(planner: Planner, instance: Instance, settings: Settings): (number | null)[] {
  const run = planner.start(
    instance.curriculum,
    { ...settings, objective: "peak" },
    { quiet: true },
  );
  let gap: number | null = null;
  const found = BUDGETS.map((budget, index) => {
    if (gap !== 0) run.step(budget - (BUDGETS[index - 1] ?? 0));
    const { cost } = run.result();
    gap = cost === null ? null : cost - Number(instance.expected.best_peak);
    return gap;
  });
  run.dispose();
  return found;
}

export async function ablationBenchmark(planner: Planner): Promise<string> {
  const instances = await standardInstances(planner);
  const rows = METHODS.map(([name, settings]) => {
    const runs = instances.flatMap((instance) =>
      seeds(SEEDS).map((seed) => gaps(planner, instance, { ...settings, seed })),
    );
    const cells = BUDGETS.map((_, index) => {
      const above = runs.flatMap((run) => run[index] ?? []);
      const share = above.filter((gap) => gap === 0).length / runs.length;
      return `${figure(100 * share)}% (+${mean(above).toFixed(2)})`;
    });
    return [name, ...cells];
  });
  return markdownTable(["Method", ...BUDGETS.map((budget) => `${figure(budget)} work`)], rows);
}
