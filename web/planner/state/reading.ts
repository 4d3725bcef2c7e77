import type { Curriculum, InputFile, ReadOptions } from "#api";
import { type CorrectedFiles, counted, readWithCorrections } from "#shared";
import { engine } from "../../engine/client.ts";
import { find } from "../storage/library.ts";
import {
  curriculaOf,
  type Document,
  newProgram,
  openOf,
  type Source,
  withProgram,
} from "./document.ts";

/**
 * A saved program that is read again, and what its files gave when the review began. Whatever
 * differs from that is kept: the user's edits, and also another tab's correction.
 */
type Target = { id: string; board: number; read?: Curriculum | undefined };

/** Files as they were read, with what the target's edits make of them among the questions. */
export interface Reading extends CorrectedFiles {
  /** Without one it is new work. */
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

const readFiles = (files: InputFile[], options?: ReadOptions) =>
  engine.call("read", files, options);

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

/** Of a reading that has a curriculum. */
export function sourceFrom({ files, options, result, target }: Reading): Source {
  const { curriculum, format, warnings, messages, review } = result;
  const stem = format === "faculty" ? "Faculty" : files[0]?.name.replace(/\.\w+$/, "");
  const read = { name: target?.read?.name ?? stem, ...(curriculum as Curriculum) };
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
