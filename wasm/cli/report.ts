import type { Message, Plan, Planner } from "#api";
import { PlannerError } from "#shared";
import { type Arguments, ExitStatus } from "./command.ts";
import { exportBytes, programIndex } from "./exports.ts";
import { skippedNotice } from "./interrupt.ts";
import {
  explanationMessages,
  type Outcome,
  refusalRecord,
  resultRecord,
  solveOne,
} from "./outcome.ts";
import { REPORT_FORMATS } from "./output.ts";
import { printMessages, toJsonLine, toText } from "./terminal.ts";
import { outcomeLines, verdictLines } from "./text/outcome.ts";

/** What `solve` has to show for one curriculum. */
export interface Report {
  status: number;
  content: string | Uint8Array;
  /** Nothing could be read, so the content holds no result. */
  refused?: boolean;
}

/** Bad input is reported and not thrown, so that the other files are still solved. */
export async function reportOn(
  planner: Planner,
  paths: string[],
  format: string,
  args: Arguments,
): Promise<Report> {
  try {
    const outcome = await solveOne(planner, paths, format === "text", args);
    return {
      status: outcome.result.plan ? ExitStatus.ok : ExitStatus.noPlan,
      content: await render(planner, outcome, format, args),
    };
  } catch (error) {
    const faults = faultsOf(error);
    printMessages(faults);
    const content = format === "json" ? toJsonLine(refusalRecord(paths.join(" + "), faults)) : "";
    return { status: ExitStatus.badInput, content, refused: true };
  }
}

/** For files that Ctrl-C left no time for. */
export function skippedReport(paths: string[], format: string): Report {
  const record = { ...refusalRecord(paths.join(" + "), [skippedNotice(paths)]), interrupted: true };
  const content = format === "json" ? toJsonLine(record) : "";
  return { status: ExitStatus.interrupted, content, refused: true };
}

/** The messages of an error in one file. Any other error concerns all files, and is thrown on. */
export function faultsOf(error: unknown): Message[] {
  if (error instanceof PlannerError && error.messages[0]?.code !== "usage") return error.messages;
  throw error;
}

async function render(planner: Planner, outcome: Outcome, format: string, args: Arguments) {
  const { plan } = outcome.result;
  // Whoever sends the output elsewhere still sees how it went.
  if (!REPORT_FORMATS.includes(format) || args.has("output")) {
    process.stderr.write(toText(verdictLines(outcome)));
    printMessages(
      explanationMessages(outcome).filter(({ code }) => code !== outcome.result.status),
    );
  }
  if (format === "text") return toText(outcomeLines(planner, outcome));
  if (format === "json") {
    // A saved result holds its curriculum, so that it opens again on its own.
    const saved = args.has("output") ? await savedCurriculum(planner, outcome) : undefined;
    return toJsonLine({ ...resultRecord(outcome), curriculum: saved });
  }
  if (format === "html") return plan ? proposalBytes(planner, outcome, plan, args) : "";
  const exported = format === "curriculum" ? "json" : format;
  return plan ? exportBytes(planner, { ...outcome, plan }, exported, args) : "";
}

function proposalBytes(planner: Planner, outcome: Outcome, plan: Plan, args: Arguments) {
  const { curriculum, settings, result: known } = outcome;
  const program = programIndex(curriculum, args.text("program"));
  return planner.propose(curriculum, plan, { settings, known, program }).file.bytes;
}

async function savedCurriculum(planner: Planner, { curriculum, result, settings }: Outcome) {
  const { bytes } = await planner.write(curriculum, result.plan, "json", { settings });
  return JSON.parse(new TextDecoder().decode(bytes));
}
