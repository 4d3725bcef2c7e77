import type { TrialRunner } from "../../../wasm/api/classroom/experiment.ts";
import { type EngineWorker, engine } from "../../engine/client.ts";

export function runnerOf(workers: EngineWorker[], onTrial = () => {}): TrialRunner {
  return {
    workers: workers.map(
      (worker) => (curriculum, settings) => worker.call("runTrial", curriculum, settings),
    ),
    summarise: (groups, reference) => engine.call("summariseTrials", groups, reference),
    onTrial,
  };
}
