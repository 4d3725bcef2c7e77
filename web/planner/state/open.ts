import { signal } from "@preact/signals";
import type { InputFile, ReadOptions, ReadResult } from "../../../wasm/api/file-types.ts";
import { MAX_FILE_BYTES } from "../../../wasm/api/files/limits.ts";
import { decodeLink } from "../../../wasm/api/link.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import { counted } from "../../../wasm/api/wording.ts";
import { engine } from "../../engine/client.ts";
import { classroomLink, view } from "../../shell/view.ts";
import { announce, notify } from "../../ui/toasts.tsx";
import { validated } from "./edits.ts";
import { startPageOpen } from "./focus.ts";
import { forget, forgetCopies, newId, type Saved, savedWork } from "./library.ts";
import { balance, keepBest } from "./run.ts";
import { inTurn } from "./turns.ts";
import { commit, type Draft, type Work, work } from "./work.ts";

/** The files last read, kept so that they can be read again with corrections. */
export interface Reading {
  files: InputFile[];
  options: ReadOptions;
  result: ReadResult;
  /** What they became, unless they had errors. */
  opened: Work | undefined;
}

export const reading = signal<Reading | null>(null);
/** What the page is busy opening. */
export const opening = signal<string | null>(null);

const LINK = /^\s*[^\s"]*#v\d+\./;

/** Whatever was open stays in the library, and one Undo away. */
async function open(draft: Omit<Draft, "id"> & { id?: string }): Promise<Work> {
  await keepBest();
  const opened = await commit("opening", { id: newId(), ...draft });
  forgetCopies();
  reading.value = null;
  startPageOpen.value = false;
  view.value = "Planner";
  scrollTo(0, 0);
  announce(`Opened ${counted(draft.curriculum.courses.length, "course")}.`);
  return opened;
}

function whileOpening<T>(what: string, action: () => Promise<T>) {
  opening.value = what;
  return inTurn(async () => {
    opening.value = what;
    return action().finally(() => {
      opening.value = null;
    });
  });
}

async function read(files: InputFile[], options: ReadOptions = {}) {
  const result = await engine.call("read", files, options);
  const { plan } = result;
  const curriculum = result.curriculum && { name: nameAfter(files), ...result.curriculum };
  const opened = curriculum
    ? await open({ curriculum, settings: {}, plan: plan ?? currentPlan(curriculum) ?? {} })
    : undefined;
  reading.value = { files, options, result, opened };
  view.value = "Planner";
  scrollTo(0, 0);
  return opened;
}

/** For a curriculum that does not name itself. */
function nameAfter([first, ...others]: InputFile[]): string {
  return others.length > 0 ? "Faculty" : (first?.name.replace(/\.\w+$/, "") ?? "");
}

export function openFiles(chosen: File[]) {
  const load = async (file: File) => ({
    name: file.name,
    // One byte too many is enough for the reader to refuse a huge file.
    content: new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()),
  });
  const names = chosen.map(({ name }) => name).join(", ");
  return whileOpening(names, async () => read(await Promise.all(chosen.map(load))));
}

export const openInputs = (files: InputFile[]) => read(files);

/** Reads the same files with corrections, in place of the last attempt if that is untouched. */
export function readAgain(correct: (options: ReadOptions) => ReadOptions) {
  return inTurn(async () => {
    if (!reading.value) return;
    const { files, options, opened } = reading.value;
    const untouched = opened === work.value ? opened : undefined;
    if ((await read(files, correct(options))) && untouched) forget(untouched.id);
  });
}

export async function openExample(file: InputFile) {
  if (await whileOpening(file.name, () => read([file]))) await balance();
}

/** Takes a share link, cells from a spreadsheet, or the text of any file. */
export function openPasted(text: string) {
  if (LINK.test(text)) return openLink(text.trim());
  return whileOpening("the pasted text", () => read([{ name: "Pasted text", content: text }]));
}

export function openBlank() {
  const blank = { name: "New curriculum", terms: 8, courses: [] };
  return inTurn(() => open({ curriculum: blank, settings: {}, plan: {} }));
}

export function openSaved({ id, curriculum, settings, plan }: Saved) {
  return whileOpening("your saved work", async () =>
    open({ id, curriculum: await validated(curriculum), settings, plan }),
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
    await open({ curriculum, settings: shared.settings, plan: shared.plan ?? {} });
    if (savedWork().length > 1) notify("Link opened. Your earlier work is kept, under Open.");
    return true;
  });
}
