import { createReadStream } from "node:fs";
import type { Curriculum, Limits, Message, Plan } from "../api/curriculum.ts";
import type { InputFile, ReadOptions } from "../api/file-types.ts";
import { MAX_FILE_BYTES } from "../api/files/limits.ts";
import type { Planner } from "../api/planner.ts";
import { PlannerError } from "../api/planner-error.ts";
import { columnCorrections, describeColumns } from "./columns.ts";
import type { Arguments, Flags } from "./command.ts";
import { causeOf } from "./system-error.ts";
import { printMessages } from "./terminal.ts";

export const curriculumFlags = {
  terms: { value: "N", help: "the number of terms" },
  "min-credits": { value: "N", help: "at least N credits in each term" },
  "max-credits": { value: "N", help: "at most N credits in each term" },
  "min-courses": { value: "N", help: "at least N courses in each term" },
  "max-courses": { value: "N", help: "at most N courses in each term" },
  column: {
    value: "COLUMN=ROLE",
    help: 'say what a column holds, by heading or number: "ECTS=credits", "3=ignore"; repeatable',
  },
  fix: { help: "apply every fix that the messages offer" },
  "fix-only": { value: "ID", help: "apply one offered fix; repeatable" },
} satisfies Flags;

export interface Input {
  curriculum: Curriculum;
  /** The plan in a file that this product exported. */
  plan: Plan | null;
  notices: Message[];
}

export async function readInputFile(path: string): Promise<InputFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      // That is enough for the reader to refuse it.
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw PlannerError.of("cannot-read", `Cannot read ${path}: ${causeOf(error)}.`);
  }
  return { name: path === "-" ? "standard input" : path, content: Buffer.concat(chunks) };
}

/** One curriculum from the files, as the flags amend it. Prints notices, and throws errors. */
export async function readInput(
  planner: Planner,
  paths: string[],
  args: Arguments,
  { quiet = false } = {},
): Promise<Input> {
  const limits = limitsFrom(args);
  const options: ReadOptions = {
    terms: args.wholeNumber("terms", 1),
    fixes: args.has("fix") ? "all" : args.all("fix-only"),
  };
  const files = await Promise.all(paths.map(readInputFile));
  let reading = await planner.read(files, options);
  if (args.has("column")) {
    const columns = columnCorrections(args.all("column"), reading.tables);
    reading = await planner.read(files, { ...options, columns });
  }
  const understood = reading.format === "degree-plan" ? [] : reading.tables;
  const messages = [
    ...understood.map((table) => describeColumns(table, files)),
    ...reading.messages,
  ];
  if (!reading.curriculum) throw new PlannerError(messages);
  if (!quiet) printMessages(messages);
  const curriculum = withLimits(reading.curriculum, limits);
  return { curriculum, plan: reading.plan, notices: messages };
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
