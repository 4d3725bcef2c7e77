import { createPlanner, type Plan, type Planner } from "#api";
import { type Arguments, type Command, ExitStatus, usageError } from "../command.ts";
import { exportBytes, programFlag, programIndex, SHEET_FORMATS } from "../exports.ts";
import { curriculumFlags } from "../input.ts";
import { skippedNotice, unlessInterrupted } from "../interrupt.ts";
import { chosenFormat, outputFlags, REPORT_FORMATS, writeOutput } from "../output.ts";
import { goalFlags, searchFlags, swarmFlags } from "../settings-flags.ts";
import {
  explanationMessages,
  faultsOf,
  type Report,
  refusalRecord,
  resultRecord,
  type Solution,
  solveOne,
} from "../solution.ts";
import { printMessages, toJsonLine, toText } from "../terminal.ts";
import { solutionLines, verdictLines } from "../text/solution.ts";
import { reportOnUniversity } from "../university.ts";

const FORMATS = [...REPORT_FORMATS, ...SHEET_FORMATS, "curriculum", "html", "docx"];

export const solve: Command = {
  summary: "Balance each curriculum, or explain why no plan exists.",
  operands: "FILE...",
  flags: {
    Curriculum: {
      ...curriculumFlags,
      join: { help: "plan the files together, as the programs of one faculty" },
      shared: {
        value: "MODE",
        choices: ["term", "season", "free"],
        help: "what joined programs keep in common of a shared course (by default as their own plans do)",
      },
    },
    Goal: {
      ...goalFlags,
      "fewest-terms": { help: "finish as early as the limits allow, and balance within that" },
    },
    Search: {
      ...searchFlags,
      threads: { value: "N", help: "try more seeds on more cores in a long run (default 1)" },
    },
    "The paper's swarm": swarmFlags,
    Output: {
      ...outputFlags(FORMATS),
      ...programFlag,
      "trade-off": {
        help: "add how light the heaviest term can be for each number and each length of moves",
      },
      alternatives: { value: "N", help: "add up to N other plans that are as good" },
      explain: {
        help: "list every suggested rule, and in JSON say why the heaviest term is above the mean",
      },
    },
  },
  examples: [
    "solve courses.xlsx --terms 8 --max-credits 18 --output plan.xlsx",
    "solve degree.csv --objective gentle --suggested",
    "solve degrees/*.csv --join --output plans.xlsx",
    "solve bacp8.dat bacp12.dat --objective peak --format json",
  ],
  run: solveAll,
};

async function solveAll(args: Arguments): Promise<number> {
  const format = chosenFormat(args, FORMATS);
  const jobs =
    args.has("join") || args.has("shared") ? [args.operands] : args.operands.map((path) => [path]);
  if (jobs.length > 1 && !REPORT_FORMATS.includes(format)) {
    throw usageError(`A ${format} file holds one plan. Give one FILE, or add --join.`);
  }
  const planner = await createPlanner();
  const path = args.text("output");
  const reports: Report[] = [];
  const skipped: string[] = [];
  for (const paths of jobs) {
    const found = await unlessInterrupted(
      async () =>
        (await reportOnUniversity(planner, paths, format, args)) ??
        reportOn(planner, paths, format, args),
    );
    if (!found) skipped.push(...paths);
    const report = found ?? skippedReport(paths, format);
    const gap = format === "text" && reports.length > 0 && report.content.length > 0 ? "\n" : "";
    const content = Buffer.concat([Buffer.from(gap), Buffer.from(report.content)]);
    reports.push({ ...report, content });
    if (!path) writeOutput(path, content);
  }
  if (skipped.length > 0) printMessages([skippedNotice(skipped)]);
  // A file that may hold an earlier plan is not replaced by nothing, or by refusals alone.
  if (path && reports.some(({ refused, content }) => !refused && content.length > 0)) {
    writeOutput(path, Buffer.concat(reports.map(({ content }) => Buffer.from(content))));
  }
  return Math.max(...reports.map(({ status }) => status));
}

/** Bad input is reported and not thrown, so that the other files are still solved. */
async function reportOn(
  planner: Planner,
  paths: string[],
  format: string,
  args: Arguments,
): Promise<Report> {
  try {
    const solution = await solveOne(planner, paths, format === "text", args);
    return {
      status: solution.result.plan ? ExitStatus.ok : ExitStatus.noPlan,
      content: await render(planner, solution, format, args),
    };
  } catch (error) {
    const faults = faultsOf(error);
    printMessages(faults);
    const content = format === "json" ? toJsonLine(refusalRecord(paths.join(" + "), faults)) : "";
    return { status: ExitStatus.badInput, content, refused: true };
  }
}

/** The report on files that were skipped after Ctrl-C. */
function skippedReport(paths: string[], format: string): Report {
  const record = { ...refusalRecord(paths.join(" + "), [skippedNotice(paths)]), interrupted: true };
  const content = format === "json" ? toJsonLine(record) : "";
  return { status: ExitStatus.interrupted, content, refused: true };
}

async function render(planner: Planner, solution: Solution, format: string, args: Arguments) {
  const { plan } = solution.result;
  // Whoever sends the output elsewhere still sees how it went.
  if (!REPORT_FORMATS.includes(format) || args.has("output")) {
    process.stderr.write(toText(verdictLines(solution)));
    printMessages(
      explanationMessages(solution).filter(({ code }) => code !== solution.result.status),
    );
  }
  if (format === "text") return toText(solutionLines(planner, solution));
  if (format === "json") {
    // A saved result holds its curriculum, so that it opens again on its own.
    const saved = args.has("output") ? await savedCurriculum(planner, solution) : undefined;
    return toJsonLine({ ...resultRecord(solution), curriculum: saved });
  }
  if (format === "html" || format === "docx") {
    return plan
      ? (await planner.writePrintable(proposalOf(planner, solution, plan, args), format)).bytes
      : "";
  }
  const exported = format === "curriculum" ? "json" : format;
  return plan ? exportBytes(planner, { ...solution, plan }, exported, args) : "";
}

function proposalOf(planner: Planner, solution: Solution, plan: Plan, args: Arguments) {
  const { curriculum, settings, result: known } = solution;
  const program = programIndex(curriculum, args.text("program"));
  return planner.propose(curriculum, plan, { settings, known, program }).printable;
}

async function savedCurriculum(planner: Planner, { curriculum, result, settings }: Solution) {
  const { bytes } = await planner.write(curriculum, result.plan, "json", { settings });
  return JSON.parse(new TextDecoder().decode(bytes));
}
