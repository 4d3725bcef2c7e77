import type {
  Curriculum,
  Message,
  PlannedProgram,
  Planner,
  SeparateMode,
  Settings,
  SharedMode,
} from "#api";
import {
  advance,
  counted,
  describeUniversity,
  distinctNames,
  isError,
  labelIn,
  overviewRows,
  programName,
  runUniversity,
  SHARED_RULES,
  sumUp,
} from "#shared";
import { type Arguments, ExitStatus, usageError } from "./command.ts";
import { readInput } from "./input.ts";
import { interruption, isInterrupted, skippedNotice, unlessInterrupted } from "./interrupt.ts";
import { settingsFrom } from "./settings-flags.ts";
import { faultsOf, type Report, refusalRecord } from "./solution.ts";
import { findFewestTerms } from "./students.ts";
import { bullets, paragraphs, printMessages, table, toJsonLine, toText } from "./terminal.ts";
import { movesLines } from "./text/plan.ts";
import { warningLines } from "./text/solution.ts";

const FORMATS = ["text", "json", "xlsx", "csv"];
const FOR_ONE_PLAN = ["trade-off", "alternatives", "program"];
/** A university has the status of its worst program. */
const WORST_FIRST = ["infeasible", "unknown", "feasible", "optimal"];

/** One file. It is set aside if it has no result, and its messages then say why. */
export interface Entry extends Partial<PlannedProgram> {
  file: string;
  messages: Message[];
  warnings?: Message[];
  /** Ctrl-C came before its turn. */
  skipped?: boolean;
}

/**
 * Plans each file as a program of its own. A file with a fault does not block the others. It gives
 * nothing where a shared course is to have one term, since the files then make one curriculum.
 */
export async function reportOnUniversity(
  planner: Planner,
  paths: string[],
  format: string,
  args: Arguments,
): Promise<Report | undefined> {
  const settings = settingsFrom(args);
  const picks = paths.length > 1 && (settings.objective ?? "recommended") === "recommended";
  const asked = args.text("shared") as SharedMode | undefined;
  if (asked ? asked === "term" : !picks) return undefined;
  const entries: Entry[] = [];
  for (const path of paths) entries.push(await readEntry(planner, path, args));
  const read = entries.filter(({ curriculum }) => curriculum);
  const own = read.flatMap(({ curriculum }) => curriculum ?? []);
  const shared = asked ?? planner.measureSharing(own).fits;
  if (shared === "term") return undefined;
  const misfit = FORMATS.includes(format)
    ? FOR_ONE_PLAN.find((flag) => args.has(flag))
    : `format ${format}`;
  if (misfit) {
    throw usageError(
      `--${misfit} is for one plan, and --shared ${shared} makes one for each file. For one plan, give --shared term.`,
    );
  }
  await runUniversity(own, shared, {
    shareCourses: planner.shareCourses,
    plan: (program, at, among) =>
      unlessInterrupted(() =>
        solveEntry(planner, read[at] as Entry, program, { settings, args, among }),
      ),
    onRefusal: (error, at) => read[at]?.messages.push(...faultsOf(error)),
    atOnce: 1,
  });
  for (const entry of read) entry.skipped = !entry.result && !entry.messages.some(isError);

  const names = distinctNames(entries);
  const programs = entries.flatMap(({ curriculum, result }, at) =>
    curriculum && result ? { curriculum, result: { ...result, name: names[at] ?? "" } } : [],
  );
  const summary = summaryOf(entries);
  printMessages(summary);
  if (programs.length > 0 && (args.has("output") || !["text", "json"].includes(format))) {
    const { headline, detail, proof } = describeUniversity(
      programs.map(({ result }) => result),
      settings,
    );
    process.stderr.write(toText([headline, `${proof} ${detail}`.trim()]));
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
      content: toText(
        paragraphs([
          universityLines(
            planner,
            entries.filter(({ skipped }) => !skipped),
            programs,
            shared,
            settings,
          ),
          summary.flatMap(({ code, text }) => (code === "interrupted" ? text : [])),
        ]),
      ),
    };
  }
  const file = await planner.writeUniversity(programs, format as "xlsx" | "csv");
  return { status, content: file.bytes };
}

export async function readEntry(planner: Planner, file: string, args: Arguments): Promise<Entry> {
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
  const program = args.has("fewest-terms")
    ? (await findFewestTerms(planner, given, settings)).curriculum
    : given;
  const run = planner.startProgram(program, settings, { among });
  while (!advance(run).finished && !(await isInterrupted()));
  const result = run.result();
  run.dispose();
  const reason =
    !result.plan && (await unlessInterrupted(() => planner.explain(program, settings, result)));
  entry.result = reason ? { ...result, status: "infeasible" } : result;
  entry.messages.push(...result.messages);
  if (reason) entry.messages.push({ severity: "error", code: "explanation", text: reason.summary });
}

/** Every file that has an error is named. Notices are summed up over all the files. */
function summaryOf(entries: Entry[]): Message[] {
  const placed = ({ file, messages }: Entry) => messages.map((message) => ({ file, ...message }));
  const text = "Set aside: the other files are planned without it.";
  const errors = entries.flatMap((entry): Message[] => [
    ...sumUp(placed(entry).filter(isError)),
    ...(entry.result || entry.skipped
      ? []
      : [{ severity: "error", code: "set-aside", file: entry.file, text } as const]),
  ]);
  const notices = entries.filter(({ result }) => result).flatMap(placed);
  const skipped = entries.flatMap(({ file, skipped }) => (skipped ? file : []));
  return [
    ...errors,
    ...sumUp(notices.filter((message) => !isError(message))),
    ...(interruption.aborted ? [skippedNotice(skipped)] : []),
  ];
}

function universityRecord(entries: Entry[], shared: SeparateMode, messages: Message[]): object {
  const results = entries.flatMap(({ result }) => result ?? []);
  const statuses: string[] = entries.flatMap(
    ({ result, skipped }) => result?.status ?? (skipped ? "unknown" : []),
  );
  const peaks = results.flatMap(({ peakLoad }) => peakLoad ?? []);
  return {
    file: entries.map(({ file }) => file).join(" + "),
    status: WORST_FIRST.find((worst) => statuses.includes(worst)) ?? "unknown",
    shared,
    interrupted: interruption.aborted,
    peakLoad: peaks.length > 0 ? Math.max(...peaks) : null,
    seconds: results.reduce((sum, { seconds }) => sum + seconds, 0),
    // A file that was set aside keeps its place, so that programs and files still pair up.
    programs: entries.map(({ file, result, messages, skipped }) =>
      result
        ? { file, ...result, messages }
        : {
            name: programName(undefined, file),
            ...refusalRecord(file, messages),
            ...(skipped ? { skipped } : { setAside: true }),
          },
    ),
    messages,
  };
}

/** Each program's moves, then the overview, so that the summary ends up on the screen. */
function universityLines(
  planner: Planner,
  entries: Entry[],
  programs: PlannedProgram[],
  shared: SeparateMode,
  settings: Settings,
): string[] {
  const { headline, detail, proof } = describeUniversity(
    programs.map(({ result }) => result),
    settings,
  );
  const setAside = entries.filter(({ result }) => !result).map(({ file }) => ({ text: file }));
  return paragraphs([
    [`${counted(programs.length, "program")}. ${SHARED_RULES[shared]}`],
    programs.flatMap(({ curriculum, result: { name, moves } }) =>
      moves.length > 0
        ? [`${name}:`, ...movesLines(labelIn(planner.outline(curriculum)), moves)]
        : [],
    ),
    table(overviewRows(programs)),
    [
      headline,
      `${proof} ${detail}`.trim(),
      "For the plans in full, add --output plans.xlsx or --format json.",
    ],
    setAside.length > 0 ? ["Set aside for a fault:", ...bullets(setAside)] : null,
    warningLines(
      sumUp(
        entries.flatMap(({ file, warnings = [] }) =>
          warnings.map((warning) => ({ ...warning, file, text: `${file}: ${warning.text}` })),
        ),
      ),
    ),
  ]);
}
