import { importPeer } from "./installed.ts";
import type { LinearModel, Peer, Term } from "./linear-model.ts";

interface HighsModel {
  options: { set(options: Record<string, number | boolean>): void };
  run(): void;
  getModelStatus(): number;
  getObjectiveValue(): number;
}

interface Highs {
  constants: { modelStatus: { optimal: number; infeasible: number } };
  withModel<Value>(
    source: { format: "lp"; data: string },
    use: (model: HighsModel) => Value,
  ): Value;
}

function toLpText({ variables, rows, objective }: LinearModel): string {
  const sum = (terms: Term[]): string =>
    terms
      .map(([index, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${index}`)
      .join(" ") || "0 x0";
  const constraints = rows.flatMap(({ terms, low, high }) => {
    if (low === high) return [`${sum(terms)} = ${low}`];
    return [
      ...(low > -Infinity ? [`${sum(terms)} >= ${low}`] : []),
      ...(high < Infinity ? [`${sum(terms)} <= ${high}`] : []),
    ];
  });
  return [
    `Minimize\n cost: ${sum(objective)}\nSubject To`,
    ...constraints.map((text, index) => ` r${index}: ${text}`),
    "Bounds",
    ...variables.map(({ low, high }, index) => ` ${low} <= x${index} <= ${high}`),
    "Generals",
    ...variables.map((_, index) => ` x${index}`),
    "End",
  ].join("\n");
}

export async function loadHighs(): Promise<Peer> {
  const highs = await (await importPeer<{ default(): Promise<Highs> }>("highs")).default();
  const { optimal, infeasible } = highs.constants.modelStatus;
  return {
    name: "HiGHS",
    solve: async (model, timeLimit) =>
      highs.withModel({ format: "lp", data: toLpText(model) }, (loaded) => {
        loaded.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: 0 });
        const start = performance.now();
        loaded.run();
        const seconds = (performance.now() - start) / 1000;
        const status = loaded.getModelStatus();
        const value = loaded.getObjectiveValue();
        const found = status !== infeasible && Number.isFinite(value);
        const cost = found ? model.toCost(Math.round(value)) : null;
        return { proved: status === optimal || status === infeasible, cost, seconds };
      }),
  };
}
