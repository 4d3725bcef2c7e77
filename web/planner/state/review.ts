import { signal } from "@preact/signals";
import type { ReadOptions } from "#api";
import { view } from "../../shell/view.ts";
import { find } from "../storage/library.ts";
import { newDocument, newProgram } from "./document.ts";
import { openDocument, showSaved } from "./load.ts";
import { type Reading, read, sourceFrom, withReading } from "./reading.ts";
import { commit, inTurn, shown } from "./store.ts";

/** The reading that the review shows. Nothing is opened until the user accepts it. */
export const underReview = signal<Reading | null>(null);
/** Reviews that were left with corrections in them. They wait until the user discards them. */
export const pausedReviews = signal<Reading[]>([]);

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

/** It is read again, since the edits that it has to keep may have changed. Call it in turn. */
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
  const { board } = target;
  await commit(
    "the new reading",
    async (now) =>
      now && { ...now, document: await withReading(now.document, board, reading), board },
  );
}
