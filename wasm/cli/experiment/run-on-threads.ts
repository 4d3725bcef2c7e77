import { setMaxListeners } from "node:events";
import { type Design, runExperiment } from "../../api/classroom/experiment.ts";
import type { NamedFindings } from "../../api/classroom/experiment-types.ts";
import type { Curriculum } from "../../api/curriculum.ts";
import type { Planner } from "../../api/planner.ts";
import { printMessages } from "../terminal.ts";
import { showProgress } from "./progress.ts";
import { TrialThread } from "./trial-thread.ts";

export interface NamedCurriculum {
  name: string;
  curriculum: Curriculum;
}

/** Ctrl-C ends it early, with the findings on the curricula that are complete. */
export async function runOnThreads(
  planner: Planner,
  curricula: NamedCurriculum[],
  design: Design,
  threadCount: number,
): Promise<NamedFindings[]> {
  const interrupt = new AbortController();
  setMaxListeners(threadCount, interrupt.signal);
  process.once("SIGINT", () => interrupt.abort());
  const threads = Array.from({ length: threadCount }, () => new TrialThread());
  const total = curricula.length * design.methods.length * design.runs;
  const experiment: NamedFindings[] = [];
  let done = 0;
  try {
    for (const { name, curriculum } of curricula) {
      const findings = await runExperiment(curriculum, design, {
        workers: threads.map(
          (thread) => (curriculum, settings) =>
            thread.run({ curriculum, settings }, interrupt.signal),
        ),
        summarise: planner.summariseTrials,
        onTrial: () => showProgress(`Run ${++done} of ${total}`),
      });
      experiment.push({ name, ...findings });
    }
  } catch (error) {
    if (!interrupt.signal.aborted) throw error;
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
    showProgress("");
  }
  if (interrupt.signal.aborted) {
    const text = `Stopped after ${experiment.length} of ${curricula.length} files.`;
    printMessages([{ severity: "notice", code: "interrupted", text }]);
  }
  return experiment;
}
