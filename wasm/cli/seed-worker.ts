import { parentPort, workerData } from "node:worker_threads";
import { createPlanner } from "#api";
import { drive } from "./drive.ts";
import type { SeedJob } from "./extra-seeds.ts";

const { curriculum, settings }: SeedJob = workerData;
let stopped = false;
parentPort?.once("message", () => {
  stopped = true;
});

const planner = await createPlanner();
const run = planner.start(curriculum, settings, { quiet: true });
parentPort?.postMessage(await drive(run, () => !stopped));
parentPort?.unref();
