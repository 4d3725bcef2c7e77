import { importPeer } from "./installed.ts";
import type { Peer, Term } from "./linear-model.ts";

interface CpModel {
  newIntVar(low: number, high: number): object;
  addLinearConstraint(expression: object, low: number, high: number): void;
  minimize(expression: object): void;
}

interface CpSolver {
  readonly wallTime: number;
  solve(model: CpModel, parameters: Record<string, number>): Promise<unknown>;
  statusName(status: unknown): string;
  objectiveValue(): number;
}

interface CpSat {
  CpModel: new () => CpModel;
  CpSolver: new () => CpSolver;
  weightedSum(variables: unknown[], coefficients: number[]): object;
}

const UNBOUNDED = 2 ** 40;

export async function loadCpSat(workers = 1): Promise<Peer> {
  const cpSat = await importPeer<CpSat>("or-tools-wasm/cp-sat");
  return {
    name: workers === 1 ? "CP-SAT" : `CP-SAT, ${workers} workers`,
    async solve({ variables, rows, objective, toCost }, timeLimit) {
      const model = new cpSat.CpModel();
      const made = variables.map(({ low, high }) => model.newIntVar(low, high));
      const sum = (terms: Term[]): object =>
        cpSat.weightedSum(
          terms.map(([index]) => made[index]),
          terms.map(([, factor]) => factor),
        );
      for (const { terms, low, high } of rows) {
        model.addLinearConstraint(sum(terms), Math.max(low, -UNBOUNDED), Math.min(high, UNBOUNDED));
      }
      model.minimize(sum(objective));
      const solver = new cpSat.CpSolver();
      const status = solver.statusName(
        await solver.solve(model, { numWorkers: workers, maxTimeInSeconds: timeLimit }),
      );
      return {
        proved: status === "OPTIMAL" || status === "INFEASIBLE",
        cost:
          status === "OPTIMAL" || status === "FEASIBLE" ? toCost(solver.objectiveValue()) : null,
        seconds: solver.wallTime,
      };
    },
  };
}
