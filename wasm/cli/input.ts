import { createReadStream, existsSync } from "node:fs";
import { addAbortSignal } from "node:stream";
import type { Curriculum, InputFile, Limits, Message, Plan, Planner, Shared } from "#api";
import { currentPlan, decodeLink, isLink, isWarning, MAX_FILE_BYTES, PlannerError } from "#shared";
import { type Arguments, type Flags, usageError } from "./command.ts";
import { interruption, throwIfInterrupted } from "./interrupt.ts";
import { readingFlags, readWithFlags } from "./reading/flags.ts";
import { readingMessages } from "./reading/messages.ts";
import { reviewLines } from "./reading/review.ts";
import { causeOf, printMessages, toText } from "./terminal.ts";

export const curriculumFlags = {
  terms: { value: "N", help: "the number of terms" },
  "min-credits": { value: "N", help: "at least N credits in each term" },
  "max-credits": { value: "N", help: "at most N credits in each term" },
  "min-courses": { value: "N", help: "at least N courses in each term" },
  "max-courses": { value: "N", help: "at most N courses in each term" },
  ...readingFlags,
} satisfies Flags;

export interface Input extends Partial<Pick<Shared, "settings" | "suggested">> {
  curriculum: Curriculum;
  /** The plan in a link, or in a file that this product exported. */
  plan: Plan | null;
  notices: Message[];
  /** The notices that are warnings, which a result repeats. */
  warnings: Message[];
}

/** `path` may be "-" for standard input, a share link, or a file that holds one. */
export async function readInputFile(path: string): Promise<InputFile & { link?: Shared }> {
  const isAddress = isLink(path) && !existsSync(path);
  const content = isAddress ? Buffer.from(path) : await bytesOf(path);
  const name = isAddress ? "the link" : path === "-" ? "standard input" : path;
  if (!isLink(content.toString("latin1", 0, 4096))) return { name, content };
  const link = decodeLink(content.toString());
  return { name, link, content: JSON.stringify({ ...link.curriculum, plan: link.plan ?? {} }) };
}

const bytesRead = new Map<string, Promise<Buffer>>();

/** Joined files are read alone and then together, and a pipe gives its bytes only once. */
function bytesOf(path: string): Promise<Buffer> {
  const bytes = bytesRead.get(path) ?? readBytes(path);
  bytesRead.set(path, bytes);
  return bytes;
}

async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === "-" ? process.stdin : createReadStream(path);
    for await (const chunk of addAbortSignal(interruption, stream)) {
      chunks.push(chunk);
      size += chunk.length;
      // That is enough for the reader to refuse it.
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    interruption.throwIfAborted();
    throw PlannerError.of("cannot-read", `Cannot read ${path}: ${causeOf(error)}.`);
  }
  // Ctrl-C also ends the program that fills a pipe, which leaves half a file.
  await throwIfInterrupted();
  return Buffer.concat(chunks);
}

/** One curriculum from the files, as the flags amend it. Prints notices, and throws errors. */
export async function readInput(
  planner: Planner,
  paths: string[],
  args: Arguments,
  { quiet = false } = {},
): Promise<Input> {
  const limits = limitsFrom(args);
  const given = await Promise.all(paths.map(readInputFile));
  // As part of the JSON, a link's plan would take the place of the current one.
  const files = given.map(({ name, content, link }) => ({
    name,
    content: link ? JSON.stringify(link.curriculum) : content,
  }));
  const reading = await readWithFlags(planner, files, args);
  await throwIfInterrupted();
  if (args.has("review") && !quiet) process.stderr.write(toText(reviewLines(reading, files)));
  const notices = readingMessages(reading, files, args);
  if (!reading.curriculum) throw new PlannerError(notices);
  const { warnings } = reading;
  if (!quiet)
    printMessages(
      notices.map((notice) =>
        isWarning(notice, reading) ? { ...notice, severity: "warning" } : notice,
      ),
    );
  const curriculum = withLimits(reading.curriculum, limits);
  const { plan = reading.plan, settings, suggested } = (given.length === 1 && given[0]?.link) || {};
  return { curriculum, plan, notices, warnings, settings, suggested };
}

/** The plan in the file at `path`, or without one the input's own. */
export async function readPlanOf(planner: Planner, input: Input, command: string, path?: string) {
  if (path === undefined) {
    const own = input.plan ?? currentPlan(input.curriculum);
    if (own) return own;
    throw usageError(`This file holds no plan. Usage: firefly-planner ${command} FILE PLAN`);
  }
  const { plan, messages } = await planner.readPlan(input.curriculum, await readInputFile(path));
  if (!plan) throw new PlannerError(messages);
  printMessages(messages);
  return plan;
}

function limitsFrom(args: Arguments): Limits {
  const limits = {
    minCredits: args.number("min-credits"),
    maxCredits: args.number("max-credits"),
    minCourses: args.wholeNumber("min-courses"),
    maxCourses: args.wholeNumber("max-courses"),
  };
  return Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== undefined));
}

/** The limits replace those of every program. Limits for single terms stay as they are. */
function withLimits(curriculum: Curriculum, limits: Limits): Curriculum {
  const programs = curriculum.programs?.map((program) =>
    program.limits ? { ...program, limits: { ...program.limits, ...limits } } : program,
  );
  return { ...curriculum, limits: { ...curriculum.limits, ...limits }, programs };
}
