import type { Curriculum } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, Result, RunEvent, Settings } from "./engine-types.ts";

/** One solve, done in bounded steps. */
export interface Run<Found extends Result = Result> {
  /** Works for about `work` units (30 ns each). Slicing does not change the run. */
  step(work: number): { events: RunEvent[]; finished: boolean };
  /** The best known so far. */
  result(): Found;
  /** Frees the run's WebAssembly memory. */
  dispose(): void;
}

export interface SolveApi extends Pick<Bindings, "check"> {
  /** A `quiet` run reports no events, and saves their cost. */
  start(curriculum: Curriculum, settings?: Settings, options?: { quiet?: boolean }): Run;
  solve(curriculum: Curriculum, settings?: Settings, onEvent?: (event: RunEvent) => void): Result;
}

/** What is proved of a plan is decided by the engine alone. */
export interface ResultsApi extends Pick<Bindings, "assess"> {
  /** Runs of one problem as one result: the best plan, with the bounds and proofs of them all. */
  merge(first: Result, ...others: Result[]): Result;
}

/** About 10 ms, so that a listener hears of events as they happen. */
const WORK_BETWEEN_REPORTS = 300_000;

export function createSolveApi(engine: Engine): SolveApi & ResultsApi {
  const { startRun, mergeTwo, assess, check } = engine.bindings;
  const start: SolveApi["start"] = (curriculum, settings, { quiet } = {}) =>
    engine.steps(startRun(curriculum, settings, quiet));

  return {
    start,
    check,
    assess,
    merge: (first, ...others) => others.reduce((best, other) => mergeTwo(best, other), first),
    solve(curriculum, settings, onEvent) {
      const run = start(curriculum, settings, { quiet: !onEvent });
      try {
        for (;;) {
          const { events, finished } = run.step(WORK_BETWEEN_REPORTS);
          for (const event of events) onEvent?.(event);
          if (finished) return run.result();
        }
      } finally {
        run.dispose();
      }
    },
  };
}
