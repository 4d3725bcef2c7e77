import { parentPort } from "node:worker_threads";
import { createPlanner } from "#api";
import { PlannerError } from "#shared";
import type { TrialJob, TrialReply } from "./trial-thread.ts";

const planner = await createPlanner();

function replyTo({ curriculum, settings }: TrialJob): TrialReply {
  try {
    return { trial: planner.runTrial(curriculum, settings) };
  } catch (error) {
    if (error instanceof PlannerError) return { refusal: error.messages };
    throw error;
  }
}

parentPort?.on("message", (job: TrialJob) => parentPort?.postMessage(replyTo(job)));
