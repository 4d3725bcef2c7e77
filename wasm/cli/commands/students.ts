import {
  type Cohort,
  type CohortOptions,
  createPlanner,
  type Improvement,
  type Outline,
  type Planner,
  type Recovery,
  type Risks,
} from "#api";
import {
  bottleneckRows,
  chartFile,
  cohortChart,
  cohortRows,
  describeAssumptions,
  describeCohort,
  describeCreditLimits,
  describeRisk,
  describeSaving,
  graduationRows,
  MODEL_NOTE,
  type NamedCohort,
  reaching,
  recoveryTerms,
  summariseRisks,
} from "#shared";
import { type Arguments, type Command, ExitStatus, usageError } from "../command.ts";
import { interruption, unlessInterrupted } from "../interrupt.ts";
import { chosenFormat, outputFlags, REPORT_FORMATS, writeOutput, writeReport } from "../output.ts";
import { finish, readStudiedPlan, type StudiedPlan, studentFlags } from "../students.ts";
import {
  bullets,
  paragraphs,
  printMessages,
  table,
  toJsonLine,
  toText,
  wrap,
} from "../terminal.ts";
import { titleLine } from "../text/plan.ts";

export const risks: Command = {
  summary: "Show how long a student who fails one course is delayed, for each course.",
  operands: "FILE",
  flags: {
    Curriculum: studentFlags,
    Output: {
      ...outputFlags(REPORT_FORMATS),
      recovery: { value: "COURSE", help: "add the way to finish after failing this course" },
      improvements: { help: "add the single changes of the rules that remove most delay" },
    },
  },
  examples: ["risks degree.csv --improvements", "risks degree.csv --max-credits 18 --format json"],
  async run(args) {
    const planner = await createPlanner();
    const studied = await readStudiedPlan(planner, args);
    if (!studied) return ExitStatus.noPlan;
    const { curriculum, outline, plan, options } = studied;
    const failed = args.text("recovery");
    const recovery = failed
      ? planner.recovery(curriculum, plan, courseCalled(outline, failed), options)
      : undefined;
    const delays = await finish(
      planner.startAnalysis("risks", curriculum, plan, options),
      "courses",
    );
    const changes = args.has("improvements")
      ? await unlessInterrupted(() =>
          finish(planner.startAnalysis("improvements", curriculum, plan, options), "changes"),
        )
      : undefined;
    const { found } = delays;
    const stopped = delays.stopped ?? changes?.stopped;
    if (stopped) printMessages([stopped]);
    const improvements = changes?.found;
    const brief = improvements?.map(({ curriculum, ...improvement }) => improvement);
    const interrupted = interruption.aborted || undefined;
    writeReport(args, { courses: found.courses, recovery, improvements: brief, interrupted }, () =>
      paragraphs([
        [titleLine(curriculum, args.operands.join())],
        ...riskBlocks(studied, found),
        recovery &&
          recoveryLines(studied, recovery, planner.outline(reaching(curriculum, recovery))),
        improvements && improvementLines(outline, improvements),
        stopped && [stopped.text],
      ]),
    );
    return ExitStatus.ok;
  },
};

/** Finds a course by its id, or by the label that the report gives it. */
function courseCalled({ labels }: Outline, wanted: string): string {
  const ids = Object.keys(labels);
  const id = ids.includes(wanted) ? wanted : ids.find((other) => labels[other] === wanted);
  if (id === undefined)
    throw usageError(`There is no course "${wanted}". Give its id or its code.`);
  return id;
}

function riskBlocks(
  { curriculum, outline, plan }: StudiedPlan,
  { courses, lastTerm, ...limits }: Risks,
) {
  const rows = courses
    .filter(({ delay }) => delay !== 0)
    .sort((a, b) => (b.delay ?? Infinity) - (a.delay ?? Infinity) || 0)
    .map((risk) => [
      outline.labels[risk.id] ?? "",
      `${plan[risk.id]}`,
      describeRisk(risk, curriculum.termsPerYear),
    ]);
  return [
    rows.length > 0 ? table([["Course", "Term", "Failing it"], ...rows]) : null,
    [
      summariseRisks(courses, curriculum.termsPerYear),
      `The plan ends in term ${lastTerm}, and a student replans with up to ${describeCreditLimits(limits)}.`,
    ],
  ];
}

function recoveryLines(
  { curriculum, plan }: StudiedPlan,
  recovery: Recovery,
  { labels, termNames }: Outline,
): string[] {
  const rows = recoveryTerms(plan, recovery).map(({ term, courses }) => [
    termNames[term - 1] ?? "",
    courses.map(({ id, changed }) => labels[id] + (changed ? "*" : "")).join(", ") || "none",
  ]);
  const heading = `Failing ${labels[recovery.id]} ${describeRisk(recovery, curriculum.termsPerYear)}.`;
  return rows.length > 0 ? [heading, ...table(rows), "* not as planned"] : [heading];
}

function improvementLines(outline: Outline, improvements: Improvement[]): string[] {
  if (improvements.length === 0) return ["No single change was found that removes any delay."];
  const items = improvements.map((it) => ({ text: `${it.text}. ${describeSaving(it, outline)}` }));
  return ["What would help:", ...bullets(items)];
}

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
    writeOutput(
      args.text("output"),
      render(planner, format, studied, cohort, args.operands.join()),
    );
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
  planner: Planner,
  format: string,
  { curriculum, outline }: StudiedPlan,
  cohort: Cohort,
  file: string,
) {
  const name = curriculum.name || file;
  const named: NamedCohort[] = [[name, cohort]];
  if (format === "json") return toJsonLine(cohort);
  if (format === "csv") return planner.writeCsv(cohortRows(named));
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
