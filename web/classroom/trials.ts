import { useEffect, useState } from "preact/hooks";
import type { TrialRunner } from "#shared";
import { engine } from "../engine/client.ts";
import { borrowWorker, returnWorker, workerCount } from "../engine/pool.ts";

/** A runner with a worker for every core. Aborting `ending` frees them, and their trials throw. */
export function runnerUntil(ending: AbortSignal): TrialRunner {
  const workers = Array.from({ length: workerCount() }, borrowWorker);
  ending.addEventListener("abort", () => workers.forEach(returnWorker));
  return {
    workers: workers.map((worker) => async (...trial) => {
      ending.throwIfAborted();
      return worker.call("runTrial", ...trial);
    }),
    summarise: (groups, reference) => engine.call("summariseTrials", groups, reference),
  };
}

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
      work(runnerUntil(signal), signal)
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
