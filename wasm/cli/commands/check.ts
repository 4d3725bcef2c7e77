import { createPlanner, type Settings, type Structure, type Verdict } from "#api";
import { counted, formatLoad, formatNumber, labelIn, nameSuggestions } from "#shared";
import { type Command, ExitStatus } from "../command.ts";
import { curriculumFlags, readInput, readPlanOf } from "../input.ts";
import { outputFlags, REPORT_FORMATS, writeReport } from "../output.ts";
import { goalFlags, goalOf, settingsFrom } from "../settings-flags.ts";
import { bullets, paragraphs, table } from "../terminal.ts";
import { planLines, titleLine } from "../text/plan.ts";
import { warningLines } from "../text/solution.ts";

export const check: Command = {
  summary: "Check a plan against every rule: a result or an export of solve, or FILE's own plan.",
  operands: "FILE [PLAN]",
  flags: { Curriculum: curriculumFlags, Goal: goalFlags, Output: outputFlags(REPORT_FORMATS) },
  examples: ["check courses.csv plan.csv --max-credits 18", "check degree.csv --format json"],
  async run(args) {
    const [file = "", planFile] = args.operands;
    const flagged = settingsFrom(args);
    const planner = await createPlanner();
    const input = await readInput(planner, [file], args);
    const { curriculum } = input;
    const settings = goalOf(input, flagged);
    const plan = await readPlanOf(planner, input, "check", planFile);
    // A plan is not called invalid for a rule that nobody asked for.
    const { curriculum: checked, rules } = settings.suggested
      ? planner.assume(curriculum, settings)
      : { curriculum, rules: [] };
    const verdict = nameSuggestions(planner.check(checked, plan, settings), rules);
    writeReport(args, verdict, () =>
      paragraphs([
        [titleLine(curriculum, file, plan)],
        planLines(curriculum, plan, verdict, settings, labelIn(planner.outline(curriculum))),
        verdictLines(verdict, settings),
        warningLines(input.warnings),
      ]),
    );
    return verdict.valid ? ExitStatus.ok : ExitStatus.noPlan;
  },
};

function verdictLines({ valid, violations, peakLoad }: Verdict, settings: Settings): string[] {
  if (valid) return [`The plan is valid. No term is above ${formatLoad(peakLoad, settings)}.`];
  return [`The plan breaks ${counted(violations.length, "rule")}:`, ...bullets(violations)];
}

export const metrics: Command = {
  summary: "Show the Curricular Analytics metrics, the longest chain and redundant prerequisites.",
  operands: "FILE",
  flags: { Curriculum: curriculumFlags, Output: outputFlags(REPORT_FORMATS) },
  examples: ["metrics degree.csv"],
  async run(args) {
    const planner = await createPlanner();
    const { curriculum } = await readInput(planner, args.operands, args);
    const structure = planner.structure(curriculum);
    const label = labelIn(planner.outline(curriculum));
    const title = titleLine(curriculum, args.operands.join());
    writeReport(args, structure, () => structureLines(title, structure, label));
    return ExitStatus.ok;
  },
};

function structureLines(
  title: string,
  structure: Structure,
  label: (id: string) => string,
): string[] {
  const rows = structure.courses.map(({ id, complexity, blocking, delay, centrality }) => [
    label(id),
    ...[complexity, blocking, delay, centrality].map(formatNumber),
  ]);
  const chain = structure.longestChain.map(label);
  const redundant = structure.redundant.map(({ course, prerequisite, via }) => ({
    text: `${label(course)} lists ${label(prerequisite)}, which it needs through ${label(via)}.`,
  }));
  return paragraphs([
    [title],
    table([["Course", "Complexity", "Blocking", "Delay", "Centrality"], ...rows]),
    [
      `Total complexity: ${formatNumber(structure.complexity)}`,
      `Longest chain, ${counted(chain.length, "course")}: ${chain.join(" > ")}`,
    ],
    redundant.length > 0 ? ["Redundant prerequisites:", ...bullets(redundant)] : null,
  ]);
}
