import { createPlanner, type Structure } from "#api";
import { counted, formatNumber, labelIn } from "#shared";
import { type Command, ExitStatus } from "../command.ts";
import { curriculumFlags, readInput } from "../input.ts";
import { outputFlags, REPORT_FORMATS, writeReport } from "../output.ts";
import { bullets, paragraphs, table } from "../terminal.ts";
import { titleLine } from "../text/plan.ts";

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
