import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Curriculum, Result, Settings } from "#api";
import { printMessages } from "./terminal.ts";

export interface SeedJob {
  curriculum: Curriculum;
  settings: Settings;
}

/** Runs of the same problem with the following seeds, each on a thread of its own. */
export class ExtraSeeds {
  /** One of them has a result that no other can improve. */
  settled = false;
  private readonly waiting: SeedJob[];
  private readonly workers: Worker[] = [];
  private readonly replies: Promise<Result[]>[] = [];

  constructor(curriculum: Curriculum, settings: Settings, count: number) {
    this.waiting = Array.from({ length: count }, (_, index) => ({
      curriculum,
      settings: { ...settings, seed: ((settings.seed ?? 1) + index + 1) % 2 ** 32 },
    }));
  }

  /** Only the first call starts anything. */
  start(): void {
    for (const job of this.waiting.splice(0)) {
      const worker = new Worker(new URL("seed-worker.js", import.meta.url), { workerData: job });
      this.workers.push(worker);
      this.replies.push(this.replyOf(worker));
    }
  }

  stop(): void {
    for (const worker of this.workers) worker.postMessage("stop");
  }

  async results(): Promise<Result[]> {
    return (await Promise.all(this.replies)).flat();
  }

  private async replyOf(worker: Worker): Promise<Result[]> {
    try {
      const results: Result[] = await once(worker, "message");
      this.settled ||= results.some(({ settled }) => settled);
      return results;
    } catch (error) {
      // The other seeds still give a plan.
      printMessages([{ severity: "notice", code: "thread", text: `A thread failed: ${error}` }]);
      return [];
    }
  }
}
