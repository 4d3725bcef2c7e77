import { signal } from "@preact/signals";
import type { Curriculum, Plan } from "../../../wasm/api/curriculum.ts";
import { decodeLink } from "../../../wasm/api/link.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import { counted } from "../../../wasm/api/wording.ts";
import { classroomLink, view } from "../../shell/view.ts";
import { announce, notify } from "../../ui/toasts.tsx";
import { validated } from "./edits.ts";
import { startPageOpen } from "./focus.ts";
import { forgetCopies, newId, type Saved, savedScenarios } from "./library.ts";
import { keepBest } from "./run.ts";
import { commit, type Doubts, type Scenario, type UncheckedScenario } from "./scenario.ts";
import { inTurn } from "./turns.ts";

/** What the page is busy opening. */
export const opening = signal<string | null>(null);

/** Runs `action` in turn, and says meanwhile that `what` is being opened. */
export function whileOpening<T>(what: string, action: () => Promise<T>) {
  opening.value = what;
  return inTurn(async () => {
    opening.value = what;
    return action().finally(() => {
      opening.value = null;
    });
  });
}

/** Whatever was open stays in the library, and one Undo away. */
export async function openScenario(
  given: Omit<UncheckedScenario, "id"> & { id?: string },
): Promise<Scenario> {
  await keepBest();
  const opened = await commit("opening", { id: newId(), ...given });
  forgetCopies();
  startPageOpen.value = false;
  view.value = "Planner";
  scrollTo(0, 0);
  announce(`Opened ${counted(given.curriculum.courses.length, "course")}.`);
  return opened;
}

/** Opens a valid curriculum with the page's defaults. Call it in turn, as `whileOpening` does. */
export function openCurriculum(
  curriculum: Curriculum,
  plan?: Plan | null,
  doubts?: Doubts,
): Promise<Scenario> {
  return openScenario({
    curriculum,
    settings: {},
    plan: plan ?? currentPlan(curriculum) ?? {},
    suggested: { dropped: [] },
    doubts,
  });
}

export function openBlank() {
  return inTurn(() => openCurriculum({ name: "New curriculum", terms: 8, courses: [] }));
}

export function openSaved({ savedAt, ...saved }: Saved) {
  return whileOpening("your saved work", async () =>
    openScenario({ ...saved, curriculum: await validated(saved.curriculum) }),
  );
}

export function openLink(link: string) {
  return whileOpening("the link", async () => {
    const shared = decodeLink(link);
    const curriculum = await validated(shared.curriculum);
    if (shared.view !== undefined) {
      classroomLink.value = { ...shared, curriculum };
      view.value = "Classroom";
      return true;
    }
    await openScenario({ ...shared, curriculum, plan: shared.plan ?? {} });
    if (savedScenarios().length > 1) notify("Link opened. Your earlier work is kept, under Open.");
    return true;
  });
}
