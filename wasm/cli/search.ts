import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Curriculum, Planner, Result, Settings } from "#api";
import { advance, formatNumber, type Lane, PlannerError, race } from "#shared";
import type { ThreadMethods } from "./engine-thread.ts";
import { interruption } from "./interrupt.ts";
import { printNotice, showProgress } from "./terminal.ts";

export const MOST_THREADS = 64;
/** A run that ends sooner is not worth a progress line. */
const QUIET_SECONDS = 0.25;

/** An engine on a thread of its own. It takes one call at a time, which Ctrl-C rejects. */
export class EngineThread {
  private readonly worker = new Worker(new URL("engine-thread.js", import.meta.url));

  async call<Name extends keyof ThreadMethods>(
    name: Name,
    ...args: Parameters<ThreadMethods[Name]>
  ): Promise<ReturnType<ThreadMethods[Name]>> {
    this.worker.postMessage([name, ...args]);
    const [{ value, refusal }] = await once(this.worker, "message", { signal: interruption });
    if (refusal) throw new PlannerError(refusal);
    return value;
  }

  close = () => this.worker.terminate();
}

/** Solves on up to `threads` threads. Ctrl-C ends the search with the best plan so far. */
export async function search(
  planner: Planner,
  curriculum: Curriculum,
  settings: Settings,
  threads = 1,
): Promise<Result> {
  const { merge } = planner;
  const started: EngineThread[] = [];
  const onThisThread = (own: Settings): Lane => {
    const run = planner.start(curriculum, own, { quiet: true });
    // Signals and other threads are heard only between two turns.
    const slice = () => nextTurn({ ...advance(run), result: run.result() });
    return { advance: slice, merge, close: run.dispose };
  };
  const onNewThread = async (own: Settings): Promise<Lane> => {
    const thread = new EngineThread();
    started.push(thread);
    await thread.call("start", curriculum, own);
    return { advance: () => thread.call("advance"), merge, close: thread.close };
  };
  try {
    return await race(settings, {
      lanes: threads,
      open: (own, lane) => (lane === 0 ? onThisThread(own) : onNewThread(own)),
      onSlice: (best) => best.seconds >= QUIET_SECONDS && showProgress(describeProgress(best)),
      onFailure: (error) =>
        interruption.aborted || printNotice("thread", `A thread failed: ${error}`),
      signal: interruption,
    });
  } finally {
    showProgress("");
    await Promise.all(started.map((thread) => thread.close()));
  }
}

function describeProgress({ seconds, iterations, cost, lowerBound }: Result): string {
  const best = cost === null ? "no plan yet" : `best ${formatNumber(cost)}`;
  const figures = `iteration ${iterations}, ${best}, lower bound ${formatNumber(lowerBound)}`;
  return `${seconds.toFixed(1)} s: ${figures} (Ctrl-C stops)`;
}
