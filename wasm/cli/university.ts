import type { Curriculum, Message } from "../api/curriculum.ts";
import type { Planner } from "../api/planner.ts";
import type { Settings } from "../api/run-types.ts";
import {
  describeUniversity,
  distinctNames,
  programName,
  sumUp,
} from "../api/university/summary.ts";
import type { PlannedProgram, SeparateMode } from "../api/university.ts";
import { type Arguments, ExitStatus, usageError } from "./command.ts";
import { readInput } from "./input.ts";
import { refusalRecord } from "./outcome.ts";
import { faultsOf, type Report } from "./report.ts";
import { settingsFrom } from "./settings-flags.ts";
import { findFewestTerms } from "./students.ts";
import { printMessages, toJsonLine, toText } from "./terminal.ts";
import { universityLines } from "./text/university.ts";

const FORMATS = ["text", "json", "xlsx", "csv"];
const FOR_ONE_PLAN = ["trade-off", "alternatives", "program"];
/** The whole has the status of its worst program. */
const WORST_FIRST = ["infeasible", "unknown", "feasible", "optimal"];

/** One file. It is set aside if it has no result, and its messages then say why. */
export interface Entry extends Partial<PlannedProgram> {
  file: string;
  messages: Message[];
  warnings?: Message[];
}

/** Plans each file as a program of its own. A file with a fault does not block the others. */
export async function reportOnUniversity(
  planner: Planner,
  paths: string[],
  shared: SeparateMode,
  format: string,
  args: Arguments,
): Promise<Report> {
  const misfit = FORMATS.includes(format)
    ? FOR_ONE_PLAN.find((flag) => args.has(flag))
    : `format ${format}`;
  if (misfit) {
    throw usageError(
      `--${misfit} is for one plan, and --shared ${shared} makes one for each file.`,
    );
  }
  const settings = settingsFrom(args);
  const entries: Entry[] = [];
  for (const path of paths) entries.push(await readEntry(planner, path, args));
  const read = entries.filter(({ curriculum }) => curriculum);
  const curricula = planner.shareCourses(
    read.flatMap(({ curriculum }) => curriculum ?? []),
    shared,
  );
  for (const [at, entry] of read.entries()) {
    await solveEntry(planner, entry, curricula[at] as Curriculum, {
      settings,
      args,
      among: read.length,
    });
  }

  const names = distinctNames(entries);
  const programs = entries.flatMap(({ curriculum, result }, at) =>
    curriculum && result ? { curriculum, result: { ...result, name: names[at] ?? "" } } : [],
  );
  const summary = summaryOf(entries);
  printMessages(summary);
  if (programs.length > 0 && (args.has("output") || !["text", "json"].includes(format))) {
    const { headline, detail } = describeUniversity(
      programs.map(({ result }) => result),
      settings,
    );
    process.stderr.write(toText([headline, detail]));
  }
  const status = entries.some(({ result }) => !result)
    ? ExitStatus.badInput
    : ExitStatus[programs.every(({ result }) => result.plan) ? "ok" : "noPlan"];
  const refused = programs.length === 0;
  if (format === "json") {
    return { status, refused, content: toJsonLine(universityRecord(entries, shared, summary)) };
  }
  if (refused) return { status, refused, content: "" };
  if (format === "text") {
    return {
      status,
      content: toText(universityLines(planner, entries, programs, shared, settings)),
    };
  }
  const file = await planner.writeUniversity(programs, format as "xlsx" | "csv");
  return { status, content: file.bytes };
}

async function readEntry(planner: Planner, file: string, args: Arguments): Promise<Entry> {
  try {
    const { curriculum, notices, warnings } = await readInput(planner, [file], args, {
      quiet: true,
    });
    const name = programName(curriculum.name, file);
    return { file, curriculum: { ...curriculum, name }, messages: notices, warnings };
  } catch (error) {
    return { file, messages: faultsOf(error) };
  }
}

async function solveEntry(
  planner: Planner,
  entry: Entry,
  given: Curriculum,
  { settings, args, among }: { settings: Settings; args: Arguments; among: number },
): Promise<void> {
  try {
    const program = args.has("fewest-terms")
      ? (await findFewestTerms(planner, given, settings)).curriculum
      : given;
    const suggested = args.has("suggested") ? { dropped: [] } : undefined;
    const result = planner.solveProgram(program, settings, { suggested, among });
    const reason = result.plan ? null : planner.explain(program, settings, result);
    entry.result = reason ? { ...result, status: "infeasible" } : result;
    entry.messages.push(...result.messages);
    if (reason)
      entry.messages.push({ severity: "error", code: "explanation", text: reason.summary });
  } catch (error) {
    entry.messages.push(...faultsOf(error));
  }
}

/** Every file that has an error is named. Notices are summed up over all the files. */
function summaryOf(entries: Entry[]): Message[] {
  const isError = ({ severity }: Message) => severity === "error";
  const placed = ({ file, messages }: Entry) => messages.map((message) => ({ file, ...message }));
  const text = "Set aside: the other files are planned without it.";
  const errors = entries.flatMap((entry): Message[] => [
    ...sumUp(placed(entry).filter(isError)),
    ...(entry.result
      ? []
      : [{ severity: "error", code: "set-aside", file: entry.file, text } as const]),
  ]);
  const notices = entries.filter(({ result }) => result).flatMap(placed);
  return [...errors, ...sumUp(notices.filter((message) => !isError(message)))];
}

function universityRecord(entries: Entry[], shared: SeparateMode, messages: Message[]): object {
  const results = entries.flatMap(({ result }) => result ?? []);
  const peaks = results.flatMap(({ peakLoad }) => peakLoad ?? []);
  return {
    file: entries.map(({ file }) => file).join(" + "),
    status:
      WORST_FIRST.find((worst) => results.some(({ status }) => status === worst)) ?? "unknown",
    shared,
    peakLoad: peaks.length > 0 ? Math.max(...peaks) : null,
    seconds: results.reduce((sum, { seconds }) => sum + seconds, 0),
    // A file that was set aside keeps its place, so that programs and files still pair up.
    programs: entries.map(({ file, result, messages }) =>
      result
        ? { file, ...result, messages }
        : { name: programName(undefined, file), ...refusalRecord(file, messages), setAside: true },
    ),
    messages,
  };
}
