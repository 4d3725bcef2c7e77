import { signal } from "@preact/signals";
import type { NamedFindings } from "#api";
import { COMPARED_METHODS, type Design, runExperiment } from "#shared";
import { EngineWorker } from "../../engine/client.ts";
import { announce, notify, reportError } from "../../ui/toasts.tsx";
import { chosen, place, settings } from "../state/lesson.ts";
import { plainCurriculumOf } from "../state/sources.ts";
import { runnerOf, workerCount } from "./trial-runner.ts";

interface ExperimentProgress {
  done: number;
  total: number;
  workers: EngineWorker[];
}

export const running = signal<ExperimentProgress | null>(null);
/** The last findings, which stay until a new experiment has some of its own. */
export const outcome = signal<{ design: Design; experiment: NamedFindings[] } | null>(null);

export async function startExperiment(): Promise<void> {
  const sources = chosen.value;
  const design = { methods: COMPARED_METHODS, runs: place.value.runs, settings: settings.value };
  const workers = Array.from({ length: workerCount() }, () => new EngineWorker());
  const isCurrent = () => running.value?.workers === workers;
  const runner = runnerOf(workers, () => {
    if (running.value && isCurrent())
      running.value = { ...running.value, done: running.value.done + 1 };
  });
  running.value = {
    done: 0,
    total: sources.length * design.methods.length * design.runs,
    workers,
  };

  let experiment: NamedFindings[] = [];
  try {
    for (const source of sources) {
      const curriculum = await plainCurriculumOf(source);
      if (!isCurrent()) return;
      const findings = await runExperiment(curriculum, design, runner);
      if (!isCurrent()) return;
      experiment = [...experiment, { name: source.title, ...findings }];
      outcome.value = { design, experiment };
    }
    announce("The experiment is finished. Its results follow.");
  } catch (error) {
    reportError(error);
  } finally {
    if (isCurrent()) endExperiment();
  }
}

function endExperiment(): void {
  for (const worker of running.value?.workers ?? []) worker.terminate();
  running.value = null;
}

export function cancelExperiment(): void {
  endExperiment();
  notify("The experiment is cancelled. Curricula that were complete keep their results.");
}
