import { signal } from "@preact/signals";
import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import type { InputFile, ReadOptions } from "../../../wasm/api/file-types.ts";
import { type CorrectedFiles, readWithCorrections } from "../../../wasm/api/files/corrections.ts";
import { counted } from "../../../wasm/api/wording.ts";
import { engine } from "../../engine/client.ts";
import { view } from "../../shell/view.ts";
import {
  type Document,
  membersOf,
  newDocument,
  newProgram,
  openOf,
  type Source,
  withProgram,
} from "./document.ts";
import { find } from "./library.ts";
import { openDocument, showSaved } from "./load.ts";
import { commit, shown } from "./store.ts";
import { inTurn } from "./turns.ts";

/** Files as they were read, with what the user's edits make of them among the questions. */
export interface Reading extends CorrectedFiles {
  /**
   * The saved program that it is a reading of, and what its files gave when the review began.
   * Whatever differs from that is kept, also another tab's correction. Without one it is new work.
   */
  target?: { id: string; board: number; read?: Curriculum | undefined } | undefined;
  /** The same files before the last correction, and after the one that was last undone. */
  earlier?: Reading | undefined;
  later?: Reading | undefined;
}

/** The reading that the review shows. Nothing is opened until the user accepts it. */
export const underReview = signal<Reading | null>(null);
/** Reviews that were left with corrections in them. They wait until the user discards them. */
export const pausedReviews = signal<Reading[]>([]);

export function sourceOf({ files }: Pick<Reading, "files">): string {
  return files.length === 1 ? (files[0]?.name ?? "") : counted(files.length, "file");
}

export async function read(
  files: InputFile[],
  options: ReadOptions = {},
  target?: Reading["target"],
) {
  return withEdits({ files, options, target, result: await engine.call("read", files, options) });
}

/** Reads `files` in the place of an earlier reading's, and keeps its corrections. */
export async function readInstead(earlier: Reading, files: InputFile[]): Promise<Reading> {
  const next = await readWithCorrections(
    (...given) => engine.call("read", ...given),
    earlier,
    files,
  );
  return withEdits({ ...next, target: earlier.target, earlier });
}

/** Adds what would come of carrying the target's edits over: conflicts, or a refusal. */
async function withEdits(reading: Reading): Promise<Reading> {
  const { result, target, options } = reading;
  const program = target && (await find(target.id))?.programs[target.board];
  if (!program || !target.read || !result.curriculum) return reading;
  const named = { name: target.read.name, ...result.curriculum };
  const carried = await engine.call(
    "carryOver",
    target.read,
    openOf(program),
    named,
    options.answers,
  );
  const questions = [...carried.questions, ...result.questions];
  const messages = [...carried.messages, ...result.messages];
  const curriculum = carried.curriculum && result.curriculum;
  return { ...reading, result: { ...result, curriculum, questions, messages } };
}

export function isClean({ result: { curriculum, warnings, questions } }: Reading): boolean {
  return curriculum !== null && warnings.length === 0 && questions.length === 0;
}

/** Null closes the review. One that it replaces is kept if it holds corrections. */
export function showReview(reading: Reading | null): void {
  const left = underReview.peek();
  const isLeft = left?.earlier && left !== reading?.earlier;
  pausedReviews.value = [...pausedReviews.peek(), ...(isLeft ? [left] : [])];
  underReview.value = reading;
  if (!reading) return;
  view.value = "Planner";
  scrollTo(0, 0);
}

export function discardReview(paused: Reading): void {
  pausedReviews.value = pausedReviews.peek().filter((other) => other !== paused);
}

/** It is read again, since the edits that it has to keep may have changed. */
export function resumeReview(paused: Reading) {
  return inTurn(async () => {
    showReview({ ...paused, ...(await read(paused.files, paused.options, paused.target)) });
    discardReview(paused);
  });
}

/** The files of the program on the board, read as they were. */
export async function readShown(): Promise<Reading | undefined> {
  const { document, board = -1 } = shown.peek() ?? {};
  const source = document?.sources[board];
  if (!document || !source?.files.length) return undefined;
  return read(source.files, source.options, { id: document.id, board, read: source.read });
}

/** Takes the review to another reading, unless the user has left it meanwhile. */
export function reviewNext(next: (now: Reading) => Reading | undefined | Promise<Reading>) {
  return inTurn(async () => {
    const now = underReview.peek() ?? pausedReviews.peek().at(-1);
    const reading = (now && (await next(now))) ?? now ?? null;
    if (underReview.peek() === now) underReview.value = reading;
    else pausedReviews.value = pausedReviews.peek().map((it) => (it === now && reading) || it);
  });
}

/** Reads the files under review again, with a correction. */
export const correct = (change: (options: ReadOptions) => ReadOptions) =>
  reviewNext(async (earlier) => ({
    ...(await read(earlier.files, change(earlier.options), earlier.target)),
    earlier,
  }));

export function finishReview() {
  return inTurn(async () => {
    const reading = underReview.peek();
    if (!reading?.result.curriculum) return;
    const { target, files, earlier } = reading;
    const source = target && (await find(target.id))?.sources[target.board];
    if (earlier || files !== source?.files) await accept(reading);
    underReview.value = null;
  });
}

/** Opens a reading that has a curriculum, or gives it to its target. Call it in turn. */
export async function accept(reading: Reading): Promise<void> {
  const { target } = reading;
  if (!target || !(await showSaved(target.id, shown.peek()?.board))) {
    const source = sourceFrom(reading);
    return openDocument(newDocument(newProgram(source.read), source));
  }
  await commit("the new reading", async (now) => {
    return now && { document: await withReading(now.document, target.board, reading), ...target };
  });
}

export function sourceFrom({ files, options, result }: Reading, name?: string): Source {
  const { curriculum, format, warnings, messages, review } = result;
  name ??= format === "faculty" ? "Faculty" : files[0]?.name.replace(/\.\w+$/, "");
  const read = { name, ...(curriculum as Curriculum) };
  const counts = `Read ${counted(read.courses.length, "course")} from ${sourceOf({ files })}.`;
  const agreement = messages.find(({ code }) => code === "totals-agree")?.text;
  const remark = review || messages.length > 0 ? (agreement ?? counts) : undefined;
  // The answer to a conflict is about this reading alone.
  const kept = Object.entries(options.answers ?? {}).filter(([id]) => !id.startsWith("edit:"));
  const corrections = { ...options, answers: Object.fromEntries(kept) };
  return { name: sourceOf({ files }), files, options: corrections, read, warnings, remark };
}

/** The document in which this is the reading of program `board`, with all its edits carried over. */
export async function withReading(document: Document, board: number, reading: Reading) {
  const [old, before] = [document.programs[board], document.sources[board]];
  const source = sourceFrom(reading, before?.read.name);
  const carry = async (edited: { curriculum: Curriculum }) => {
    const from = reading.target?.read ?? source.read;
    const { answers } = reading.options;
    const { curriculum, plan, messages } = await engine.call(
      "carryOver",
      from,
      edited,
      source.read,
      answers,
    );
    if (!curriculum) throw new Error(messages.map(({ text }) => text).join(" "));
    return { ...edited, curriculum, plan: plan ?? {} };
  };
  const program = old && {
    ...old,
    original: (await carry({ curriculum: old.original })).curriculum,
    alternatives: await Promise.all(
      old.alternatives.map(async (it) => ({ ...it, ...(await carry(it)) })),
    ),
    result: undefined,
  };
  let { university } = document;
  if (board === university?.members) {
    const isAgain = university.shared === "term";
    source.joined = isAgain ? before?.joined : curriculaOf(document);
    university = { ...university, shared: "term" };
  }
  const sources = document.sources.toSpliced(board, 1, source);
  return {
    ...withProgram(document, board, program ?? newProgram(source.read)),
    sources,
    university,
  };
}

export const curriculaOf = (document: Document) =>
  JSON.stringify(membersOf(document).map((program) => openOf(program).curriculum));
