// The script of a worker thread. It holds one engine, and answers an `EngineThread`.

import { parentPort } from "node:worker_threads";
import { type Curriculum, createPlanner, type Run, type Settings } from "#api";
import { advance, PlannerError } from "#shared";

const planner = await createPlanner();
let run: Run;

const methods = {
  runTrial: planner.runTrial,
  start(curriculum: Curriculum, settings: Settings) {
    run = planner.start(curriculum, settings, { quiet: true });
  },
  advance: () => ({ ...advance(run), result: run.result() }),
};

export type ThreadMethods = typeof methods;

parentPort?.on("message", ([name, ...args]: [keyof ThreadMethods, never, never]) => {
  try {
    parentPort?.postMessage({ value: methods[name](...args) });
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    parentPort?.postMessage({ refusal: error.messages });
  }
});
