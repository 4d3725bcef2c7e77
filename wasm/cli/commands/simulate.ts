import { type Cohort, type CohortOptions, createPlanner } from "#api";
import {
  bottleneckRows,
  chartFile,
  cohortChart,
  cohortCsv,
  describeAssumptions,
  describeCohort,
  graduationRows,
  MODEL_NOTE,
  type NamedCohort,
} from "#shared";
import { type Arguments, type Command, ExitStatus, usageError } from "../command.ts";
import { chosenFormat, outputFlags, REPORT_FORMATS, writeOutput } from "../output.ts";
import { finish, readStudiedPlan, type StudiedPlan, studentFlags } from "../students.ts";
import { paragraphs, printMessages, table, toJsonLine, toText, wrap } from "../terminal.ts";
import { titleLine } from "../text/plan.ts";

const FORMATS = [...REPORT_FORMATS, "csv", "svg"];
const NOTE_WIDTH = 100;

export const simulate: Command = {
  summary: "Follow a simulated cohort through the plan, and show the share graduated by term.",
  operands: "FILE",
  flags: {
    Curriculum: studentFlags,
    Cohort: {
      students: { value: "N", help: "how many (default 10000)" },
      attempts: { value: "N", help: "a student who fails one course N times leaves (default 3)" },
      "pass-rate": { value: "X", help: "assumed for courses that have none (default 0.9)" },
      leaving: { value: "X,X,...", help: "the share who leave after term 1, 2, ...: 0.08,0.13" },
      seed: { value: "N", help: "the same seed gives the same students (default 1)" },
    },
    Output: outputFlags(FORMATS),
  },
  examples: [
    "simulate degree.csv --attempts 2",
    "simulate degree.csv --pass-rate 0.85 -o cohort.svg",
  ],
  async run(args) {
    const format = chosenFormat(args, FORMATS);
    const given = optionsFrom(args);
    const planner = await createPlanner();
    const studied = await readStudiedPlan(planner, args);
    if (!studied) return ExitStatus.noPlan;
    const { curriculum, plan, options } = studied;
    const analysis = planner.startAnalysis("simulate", curriculum, plan, { ...options, ...given });
    const { found: cohort, stopped } = await finish(analysis, "students");
    if (stopped) printMessages([stopped]);
    writeOutput(args.text("output"), render(format, studied, cohort, args.operands.join()));
    return ExitStatus.ok;
  },
};

function optionsFrom(args: Arguments): CohortOptions {
  const leaving = args.text("leaving");
  if (leaving !== undefined && !/^\d*\.?\d+(,\d*\.?\d+)*$/.test(leaving)) {
    throw usageError(
      `--leaving needs shares with commas between, as in 0.08,0.13, not "${leaving}".`,
    );
  }
  return {
    students: args.wholeNumber("students", 1),
    attempts: args.wholeNumber("attempts", 1),
    passRate: args.number("pass-rate"),
    leavingRates: leaving?.split(",").map(Number),
    seed: args.wholeNumber("seed"),
  };
}

function render(
  format: string,
  { curriculum, outline }: StudiedPlan,
  cohort: Cohort,
  file: string,
) {
  const name = curriculum.name || file;
  const named: NamedCohort[] = [[name, cohort]];
  if (format === "json") return toJsonLine(cohort);
  if (format === "csv") return cohortCsv(named);
  if (format === "svg") return chartFile(cohortChart(named), name);
  const bottlenecks = bottleneckRows(cohort, outline);
  return toText(
    paragraphs([
      [titleLine(curriculum, file), describeCohort(cohort)],
      table(graduationRows([["Graduated (95% interval)", cohort]])),
      bottlenecks.length > 1 ? ["Where students pile up:", ...table(bottlenecks)] : null,
      wrap(`${describeAssumptions(cohort)} ${MODEL_NOTE}`.split(" "), NOTE_WIDTH, " "),
    ]),
  );
}
