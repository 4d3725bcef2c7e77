import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Curriculum, Message, Settings, Trial } from "#api";
import { PlannerError } from "#shared";

export interface TrialJob {
  curriculum: Curriculum;
  settings: Settings;
}

export type TrialReply = { trial: Trial } | { refusal: Message[] };

/** An engine on a thread of its own, which runs one trial at a time. */
export class TrialThread {
  private readonly worker = new Worker(new URL("trial-worker.js", import.meta.url));

  async run(job: TrialJob, signal: AbortSignal): Promise<Trial> {
    this.worker.postMessage(job);
    const [reply] = (await once(this.worker, "message", { signal })) as [TrialReply];
    if ("refusal" in reply) throw new PlannerError(reply.refusal);
    return reply.trial;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}
