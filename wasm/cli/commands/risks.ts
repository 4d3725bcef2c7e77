import { createPlanner, type Improvement, type Outline, type Recovery, type Risks } from "#api";
import {
  counted,
  describeRisk,
  describeSaving,
  reaching,
  recoveryTerms,
  summariseRisks,
} from "#shared";
import { type Command, ExitStatus, usageError } from "../command.ts";
import { interruption, unlessInterrupted } from "../interrupt.ts";
import { outputFlags, REPORT_FORMATS, writeReport } from "../output.ts";
import { finish, readStudiedPlan, type StudiedPlan, studentFlags } from "../students.ts";
import { bullets, paragraphs, printMessages, table } from "../terminal.ts";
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

/** By its id, or by the label that the report gives it. */
function courseCalled({ labels }: Outline, wanted: string): string {
  const ids = Object.keys(labels);
  const id = ids.includes(wanted) ? wanted : ids.find((other) => labels[other] === wanted);
  if (id === undefined)
    throw usageError(`There is no course "${wanted}". Give its id or its code.`);
  return id;
}

function riskBlocks(
  { curriculum, outline, plan }: StudiedPlan,
  { courses, lastTerm, maxCredits }: Risks,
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
      `The plan ends in term ${lastTerm}, and a student replans with up to ${counted(maxCredits, "credit")} a term.`,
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
