import { useEffect, useState } from "preact/hooks";
import type { TrialRunner } from "#shared";
import { borrowWorker, returnWorker } from "../../engine/pool.ts";
import { runnerOf, workerCount } from "./trial-runner.ts";

/** A slider that is being dragged should not start workers at every stop. */
const SETTLING_MILLISECONDS = 150;

/**
 * Gives `work` a runner on every core, and ends it when `inputs` change or the view goes: its
 * trials then throw. Returns why the engine refused, if it did.
 */
export function useTrials(
  work: false | ((runner: TrialRunner, dropped: AbortSignal) => Promise<void>),
  inputs: unknown[],
): string | undefined {
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    setProblem(undefined);
    if (!work) return;
    const ending = new AbortController();
    const { signal } = ending;
    const timer = setTimeout(() => {
      const workers = Array.from({ length: workerCount() }, borrowWorker);
      signal.addEventListener("abort", () => workers.forEach(returnWorker));
      const runner = runnerOf(workers);
      runner.workers = runner.workers.map((run) => async (curriculum, settings) => {
        signal.throwIfAborted();
        return run(curriculum, settings);
      });
      work(runner, signal)
        .catch((error) => signal.aborted || setProblem(error.message))
        .finally(() => ending.abort());
    }, SETTLING_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      ending.abort();
    };
  }, [...inputs, !work]);
  return problem;
}
