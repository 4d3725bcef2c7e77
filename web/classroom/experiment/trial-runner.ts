import type { TrialRunner } from "#shared";
import { type EngineWorker, engine } from "../../engine/client.ts";

const MOST_WORKERS = 8;

export const workerCount = () => Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);

export function runnerOf(workers: EngineWorker[], onTrial = () => {}): TrialRunner {
  return {
    workers: workers.map(
      (worker) => (curriculum, settings) => worker.call("runTrial", curriculum, settings),
    ),
    summarise: (groups, reference) => engine.call("summariseTrials", groups, reference),
    onTrial,
  };
}
