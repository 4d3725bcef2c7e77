import { signal } from "@preact/signals";
import { decodeLink } from "#shared";
import { classroomLink, view } from "../../shell/view.ts";
import { announce, notify } from "../../ui/index.ts";
import { find, remove, removeCopies, savedWork } from "../storage/library.ts";
import { type Document, describe, newDocument, newProgram } from "./document.ts";
import { validated } from "./edits.ts";
import { startPageOpen } from "./focus.ts";
import { keepBest } from "./run.ts";
import { close, commit, inTurn, work } from "./store.ts";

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

function showPlanner(): void {
  startPageOpen.value = false;
  view.value = "Planner";
  scrollTo(0, 0);
}

/** Whatever was open stays in the library, and one Undo away. Call it inside `inTurn`. */
export async function openDocument(document: Document): Promise<void> {
  await keepBest();
  await commit("opening", () => ({ document }), showPlanner);
  announce(`Opened ${Object.values(describe(document)).join(": ")}.`);
  await removeCopies(document);
}

/** Shows a program of a saved document, or its overview. Call it inside `inTurn`. */
export async function showSaved(id: string, board?: number, onShown = showPlanner) {
  await keepBest();
  const label = work.peek()?.id === id ? undefined : "opening";
  const place = async () => {
    const document = await find(id);
    return document && { document, board };
  };
  return commit(label, place, onShown);
}

export const openSaved = (id: string, board?: number) =>
  whileOpening(board === undefined ? "your work" : "the program", () => showSaved(id, board));

export function deleteSaved(id: string) {
  return inTurn(async () => {
    await keepBest();
    await remove(id);
    close(id);
  });
}

export function openBlank() {
  const blank = newProgram({ name: "New curriculum", terms: 8, courses: [] });
  return inTurn(() => openDocument(newDocument(blank)));
}

export function openLink(link: string) {
  return whileOpening("the link", async () => {
    const shared = decodeLink(link);
    const curriculum = await validated(shared.curriculum);
    if (shared.view !== undefined) {
      for (const other of shared.others ?? []) other.curriculum = await validated(other.curriculum);
      classroomLink.value = { ...shared, curriculum };
      view.value = "Classroom";
      return true;
    }
    const { settings, plan, suggested } = shared;
    const original = shared.original ? await validated(shared.original) : curriculum;
    const program = newProgram(original, { curriculum, settings, plan: plan ?? {}, suggested });
    await openDocument(newDocument(program));
    if (savedWork.peek().length > 1) notify("Link opened. Your earlier work is kept, under Open.");
    return true;
  });
}
