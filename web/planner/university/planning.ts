import { effect, signal } from "@preact/signals";
import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import { withSuggested } from "../../../wasm/api/suggestions.ts";
import type { SharedMode } from "../../../wasm/api/university.ts";
import { Cancelled, type EngineWorker } from "../../engine/client.ts";
import { borrowWorker, returnWorker } from "../../engine/pool.ts";
import { reportError } from "../../ui/toasts.tsx";
import { whileOpening } from "../state/load.ts";
import { openInputs } from "../state/open.ts";
import { goTo, joining, overviewShown, showOverview, university, update } from "./state.ts";
import type { Program, University } from "./storage.ts";

const REDRAW_MILLISECONDS = 250;

/** The worker that is planning the programs, one after another. */
export const planner = signal<EngineWorker | null>(null);

export function stopPlanning(): void {
  planner.value?.terminate();
  planner.value = null;
}

export function sharedCurricula(
  worker: EngineWorker,
  { programs, shared }: University,
): Promise<Curriculum[]> {
  const curricula = programs.map(({ curriculum }) => curriculum);
  return worker.call("shareCourses", curricula, shared === "season" ? shared : "free");
}

/** Plans the programs that have no result yet. */
export async function planRemaining(): Promise<void> {
  stopPlanning();
  const start = university.value;
  if (!start || start.shared === "term" || start.programs.every(({ result }) => result)) return;
  const worker = borrowWorker();
  planner.value = worker;
  const found = new Map<number, Program["result"]>();
  // What the user has done on a board meanwhile is kept.
  const merged = (programs: Program[]) =>
    programs.map((program, at) =>
      program.result || !found.has(at) ? program : { ...program, result: found.get(at) },
    );
  const redraw = setInterval(() => {
    const now = university.value;
    if (now && planner.value === worker)
      university.value = { ...now, programs: merged(now.programs) };
  }, REDRAW_MILLISECONDS);
  try {
    const curricula = await sharedCurricula(worker, start);
    for (const [at, curriculum] of curricula.entries()) {
      const { result, dropped = [] } = start.programs[at] as Program;
      if (result) continue;
      const options = {
        suggested: start.suggested ? { dropped } : undefined,
        among: curricula.length,
      };
      found.set(
        at,
        await worker
          .call("solveProgram", curriculum, withSuggested(start.settings), options)
          .catch(refused(curriculum)),
      );
    }
  } catch (error) {
    reportError(error);
  } finally {
    clearInterval(redraw);
    if (planner.value === worker) {
      planner.value = null;
      update({ programs: merged(university.value?.programs ?? []) });
    }
    returnWorker(worker);
  }
}

/** A program that the engine refuses is named, and does not hold up the others. */
const refused =
  ({ name }: Curriculum) =>
  (error: Error) => {
    if (error instanceof Cancelled) throw error;
    reportError(new Error(`${name}: ${error.message}`));
    return undefined;
  };

/** Every program is planned again under the new choice. */
export function replan(
  choice: Partial<Pick<University, "shared" | "settings" | "suggested">>,
): void {
  stopPlanning();
  const programs = university.value?.programs.map(({ file, curriculum, dropped }) => ({
    file,
    curriculum,
    dropped,
  }));
  update({ ...choice, programs: programs ?? [] });
  goTo({ board: undefined });
  void planRemaining();
}

export function shareBy(shared: SharedMode) {
  return whileOpening("the programs", async () => {
    replan({ shared });
    const now = university.value;
    if (!now) return;
    if (shared !== "term") return showOverview(now);
    goTo({ overview: false });
    joining.value = true;
    await openInputs(
      now.programs.map(({ file, curriculum }) => ({
        name: file,
        content: JSON.stringify(curriculum),
      })),
    );
  });
}

let plannedId: string | undefined;

// Planning starts, or after a reload goes on, once the overview of a university is shown.
effect(() => {
  const id = university.value?.id;
  if (id === plannedId) return;
  queueMicrotask(overviewShown.value ? planRemaining : stopPlanning);
  plannedId = overviewShown.value ? id : undefined;
});
