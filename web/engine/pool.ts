import { EngineWorker } from "./client.ts";

/** Workers beyond these are ended when they are given back, which frees their memory. */
const KEPT_IDLE = 2;

const idle: EngineWorker[] = [];

/** A worker of one's own, for work that takes longer than a frame or two. */
export function borrowWorker(): EngineWorker {
  return idle.pop() ?? new EngineWorker();
}

/** Cancels whatever the worker is still doing. */
export function returnWorker(worker: EngineWorker): void {
  if (worker.busy || idle.length >= KEPT_IDLE) worker.terminate();
  else idle.push(worker);
}

/** Has one worker ready, so that the first run starts at once. */
export function warmUpPool(): void {
  const worker = borrowWorker();
  worker.warmUp();
  returnWorker(worker);
}

const MOST_WORKERS = 8;

/** One worker for each core, within reason. */
export const workerCount = () => Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
