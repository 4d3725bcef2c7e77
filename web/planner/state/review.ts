import { computed, effect, signal } from "@preact/signals";
import type { Curriculum, InputFile, ReadOptions } from "#api";
import { type CorrectedFiles, counted, readAgain, readWithCorrections } from "#shared";
import { engine } from "../../engine/client.ts";
import { view } from "../../shell/view.ts";
import { find } from "../storage/library.ts";
import {
  curriculaOf,
  type Document,
  newDocument,
  newProgram,
  openOf,
  type Source,
  withProgram,
} from "./document.ts";
import { openDocument, opening, showSaved } from "./load.ts";
import { pagesRead, readFiles } from "./pdf.ts";
import { commit, inTurn, shown, work } from "./store.ts";

/**
 * A saved program that is read again, and what its files gave when the review began. Whatever
 * differs from that is kept: the user's edits, and also another tab's correction.
 */
type Target = { id: string; board: number; read?: Curriculum | undefined };

/** Files as they were read, with what the target's edits make of them among the questions. */
export interface Reading extends CorrectedFiles {
  /** The saved program that is being read again. It is absent for new work. */
  target?: Target | undefined;
  /** The same files before the last correction, and after the one that was last undone. */
  earlier?: Reading | undefined;
  later?: Reading | undefined;
}

export function sourceOf({ files }: Pick<Reading, "files">): string {
  return files.length === 1 ? (files[0]?.name ?? "") : counted(files.length, "file");
}

export function isClean({ result: { curriculum, warnings, questions } }: Reading): boolean {
  return curriculum !== null && warnings.length === 0 && questions.length === 0;
}

/** The files gave nothing to open, and no cells to correct. */
export function isRefusal({ result, earlier, later }: Reading): boolean {
  return !(result.review || result.curriculum || earlier || later);
}

export async function read(files: InputFile[], options: ReadOptions = {}, target?: Target) {
  return withEdits({ files, options, target, result: await readFiles(files, options) });
}

/** Reads `files` in the place of an earlier reading's, and keeps its corrections. */
export async function readInstead(earlier: Reading, files: InputFile[]): Promise<Reading> {
  const next = await readWithCorrections(readFiles, earlier, files);
  return withEdits({ ...next, target: earlier.target, earlier });
}

function carryOver(edited: { curriculum: Curriculum }, reading: Reading) {
  const { read } = sourceFrom(reading);
  const { target, options } = reading;
  return engine.call("carryOver", target?.read ?? read, edited, read, options.answers);
}

/** Adds what would come of carrying the target's edits over: conflicts, or a refusal. */
async function withEdits(reading: Reading): Promise<Reading> {
  const { result, target } = reading;
  const program = target && (await find(target.id))?.programs[target.board];
  if (!program || !result.curriculum) return reading;
  const carried = await carryOver(openOf(program), reading);
  const questions = [...carried.questions, ...result.questions];
  const messages = [...carried.messages, ...result.messages];
  const curriculum = carried.curriculum && result.curriculum;
  return { ...reading, result: { ...result, curriculum, questions, messages } };
}

/** What is stored of a reading. The reading must have a curriculum. */
export function sourceFrom({ files, options, result, target }: Reading): Source {
  const { curriculum, format, warnings, messages, review } = result;
  const stem = format === "faculty" ? "Faculty" : files[0]?.name.replace(/\.\w+$/, "");
  const read = { name: target?.read?.name ?? stem, ...(curriculum as Curriculum) };
  const counts = `Read ${counted(read.courses.length, "course")} from ${sourceOf({ files })}.`;
  const agreement = messages.find(({ code }) => code === "totals-agree")?.text;
  const pages = messages.flatMap(({ code, text }) => (code === "pages" ? text : []));
  const remark =
    review || messages.length > 0
      ? [agreement ? `Read ${agreement}` : counts, ...pages].join(" ")
      : undefined;
  // The answer to a conflict is about this reading alone.
  const kept = Object.entries(options.answers ?? {}).filter(([id]) => !id.startsWith("edit:"));
  const corrections = { ...options, answers: Object.fromEntries(kept) };
  if (result.pdfs) corrections.pages = pagesRead(files, result);
  return { name: sourceOf({ files }), files, options: corrections, read, warnings, remark };
}

/** The document in which this is the reading of program `board`, with all its edits carried over. */
export async function withReading(document: Document, board: number, reading: Reading) {
  const [old, source] = [document.programs[board], sourceFrom(reading)];
  const carried = async <Edited extends { curriculum: Curriculum }>(edited: Edited) => {
    const { curriculum, plan, messages } = await carryOver(edited, reading);
    if (!curriculum) throw new Error(messages.map(({ text }) => text).join(" "));
    return { ...edited, curriculum, plan: plan ?? {} };
  };
  const program = old && {
    ...old,
    original: (await carried({ curriculum: old.original })).curriculum,
    alternatives: await Promise.all(old.alternatives.map(carried)),
    result: undefined,
  };
  let { university, sources } = document;
  if (board === university?.members) {
    source.joined = university.shared === "term" ? sources[board]?.joined : curriculaOf(document);
    university = { ...university, shared: "term" };
  }
  const { id, programs } = withProgram(document, board, program ?? newProgram(source.read));
  return { id, programs, sources: sources.toSpliced(board, 1, source), university };
}

/** The reading that the review shows. Nothing is opened until the user accepts it. */
export const underReview = signal<Reading | null>(null);
/** Reviews that were left with corrections in them. They wait until the user discards them. */
export const pausedReviews = signal<Reading[]>([]);

// A refusal is out of date once the user opens something else.
const workId = computed(() => work.value?.id);
const dropRefusal = () => {
  const reading = underReview.peek();
  if (reading && isRefusal(reading)) underReview.value = null;
};
effect(() => void (workId.value && dropRefusal()));
effect(() => void (opening.value && dropRefusal()));

/** Shows a reading, or closes the review for null. A replaced review with corrections is paused. */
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

/** It is read again, since the edits that it has to keep may have changed. Call it inside `inTurn`. */
export async function resumeReview(paused: Reading): Promise<void> {
  showReview({ ...paused, ...(await read(paused.files, paused.options, paused.target)) });
  discardReview(paused);
}

/** Reviews the files of the program on the board, from where their last review was left. */
export async function reviewShown(): Promise<void> {
  const { document, board } = shown.peek() ?? {};
  const paused = pausedReviews
    .peek()
    .find(({ target }) => target && target.id === document?.id && target.board === board);
  return paused ? resumeReview(paused) : showReview((await readShown()) ?? null);
}

/** The files of the program on the board, read as they were. */
export async function readShown(): Promise<Reading | undefined> {
  const { document, board = -1 } = shown.peek() ?? {};
  const source = document?.sources[board];
  if (!document || !source?.files.length) return undefined;
  return read(source.files, source.options, { id: document.id, board, read: source.read });
}

/** Takes the review to another reading, also if the user has left it meanwhile. */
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
  reviewNext(async (earlier) => {
    const next = await readAgain(readFiles, earlier, change(earlier.options));
    return withEdits({ ...next, target: earlier.target, earlier });
  });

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

/** Opens a reading that has a curriculum, or gives it to its target. Call it inside `inTurn`. */
export async function accept(reading: Reading): Promise<void> {
  const { target } = reading;
  if (!target || !(await showSaved(target.id, shown.peek()?.board))) {
    const source = sourceFrom(reading);
    return openDocument(newDocument(newProgram(source.read), source));
  }
  const { board } = target;
  await commit(
    "the new reading",
    async (now) =>
      now && { ...now, document: await withReading(now.document, board, reading), board },
  );
}
