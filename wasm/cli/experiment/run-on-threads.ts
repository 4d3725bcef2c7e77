import type { Curriculum, NamedFindings, Planner } from "#api";
import { type Design, runExperiment } from "#shared";
import { interruption, partialNotice, skippedNotice } from "../interrupt.ts";
import { printMessages } from "../terminal.ts";
import { showProgress } from "./progress.ts";
import { TrialThread } from "./trial-thread.ts";

export interface NamedCurriculum {
  name: string;
  curriculum: Curriculum;
}

/** Ctrl-C ends it early, with the findings of the runs that are complete. */
export async function runOnThreads(
  planner: Planner,
  curricula: NamedCurriculum[],
  design: Design,
  threadCount: number,
): Promise<NamedFindings[]> {
  const threads = Array.from({ length: threadCount }, () => new TrialThread());
  const total = curricula.length * design.methods.length * design.runs;
  const experiment: NamedFindings[] = [];
  let done = 0;
  try {
    for (const { name, curriculum } of curricula) {
      const findings = await runExperiment(curriculum, design, {
        workers: threads.map(
          (thread) => (curriculum, settings) => thread.run({ curriculum, settings }, interruption),
        ),
        summarise: planner.summariseTrials,
        onTrial: () => showProgress(`Run ${++done} of ${total}`),
        signal: interruption,
      });
      experiment.push({ name, ...findings });
    }
  } catch (error) {
    if (!interruption.aborted) throw error;
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
    showProgress("");
  }
  const last = experiment.at(-1);
  const runs = last?.methods[0]?.runs ?? design.runs;
  if (runs < design.runs) {
    printMessages([partialNotice(`${runs} of ${design.runs} runs on ${last?.name}`)]);
  }
  const skipped = curricula.slice(experiment.length).map(({ name }) => name);
  if (skipped.length > 0) printMessages([skippedNotice(skipped)]);
  return experiment;
}
