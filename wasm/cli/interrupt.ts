import { setMaxListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Message } from "#api";
import { notice } from "./terminal.ts";

const controller = new AbortController();

/** Aborted by Ctrl-C. Work that has found nothing yet throws its `reason`. */
export const interruption = controller.signal;
// Each file that is being read and each thread listens to it.
setMaxListeners(0, interruption);

/** While `work` runs, Ctrl-C does not end the program, so that it can print what it has found. */
export async function hearingInterrupt<Value>(work: () => Promise<Value>): Promise<Value> {
  const interrupt = () => controller.abort();
  // A launcher such as npx passes the signal on, so one Ctrl-C may arrive twice.
  process.on("SIGINT", interrupt);
  try {
    return await work();
  } finally {
    await isInterrupted();
    process.off("SIGINT", interrupt);
  }
}

/** Also hears a Ctrl-C that came while the engine was busy. */
export async function isInterrupted(): Promise<boolean> {
  // Signals are collected once in each turn, and this turn may be past that point.
  await nextTurn();
  await nextTurn();
  return interruption.aborted;
}

export async function throwIfInterrupted(): Promise<void> {
  if (await isInterrupted()) throw interruption.reason;
}

/** Starts nothing after Ctrl-C, and gives nothing for work that Ctrl-C cut short. */
export async function unlessInterrupted<Value>(
  work: () => Value | Promise<Value>,
): Promise<Value | undefined> {
  if (await isInterrupted()) return undefined;
  try {
    return await work();
  } catch (error) {
    if (isInterruption(error)) return undefined;
    throw error;
  }
}

function isInterruption(error: unknown): boolean {
  return interruption.aborted && error === interruption.reason;
}

export function skippedNotice(files: string[]): Message {
  const skipped = files.length > 0 ? ` Skipped: ${files.join(", ")}.` : "";
  return notice("interrupted", `Stopped by Ctrl-C.${skipped}`);
}

export const partialNotice = (done: string) =>
  notice("interrupted", `Stopped by Ctrl-C after ${done}.`);
