import type { InputFile, Planner } from "../../wasm/api/index.ts";
import { generateLayout } from "./layouts/generate.ts";
import { judgeDocument } from "./reading/judge-document.ts";
import { judgeLayout } from "./reading/judge-layout.ts";
import { pdfSpeedTable } from "./reading/pdf-speed.ts";
import { publicDocuments } from "./reading/public-documents.ts";
import { isRight, type Judge, OUTCOMES, type Verdict, verdictOf } from "./reading/verdict.ts";
import { count, markdownTable, median, milliseconds, seeds, shareOf } from "./support/figures.ts";
import { seedCount, thinned } from "./support/options.ts";

const LAYOUTS = 300;

/** Reads each public document as a new user would, and then generated layouts of real degrees. */
export async function documentsBenchmark(planner: Planner): Promise<string> {
  const documents = [];
  for (const { name, files, label } of thinned(publicDocuments())) {
    documents.push({ name, ...(await timed(planner, files, (r) => judgeDocument(label, r))) });
  }
  const layouts = [];
  for (const seed of seeds(seedCount(LAYOUTS))) {
    const { files, truth, choices } = generateLayout(seed);
    layouts.push({ choices, ...(await timed(planner, files, (r) => judgeLayout(truth, r))) });
  }
  const rows = documents.map(({ name, outcome, seconds, doubts, differences }) => [
    name,
    outcome,
    milliseconds(seconds),
    doubts.join(", "),
    differences.join("; "),
  ]);
  const tallies = Object.entries({
    "Public documents": documents,
    "Generated layouts": layouts,
  }).map(([name, verdicts]) => [
    name,
    ...OUTCOMES.map((outcome) => count<Verdict>(verdicts, (v) => v.outcome === outcome)),
    shareOf<Verdict>(verdicts, isRight),
    milliseconds(median(verdicts.map(({ seconds }) => seconds))),
  ]);
  return [
    markdownTable(["Document", "Outcome", "ms", "Doubts", "Read, and expected"], rows),
    markdownTable(["", ...OUTCOMES, "right", "median ms"], tallies),
    choiceTable(layouts),
    pdfSpeedTable(),
  ].join("\n\n");
}

/** The time is that of the first reading, which has no fixes. */
async function timed(planner: Planner, files: InputFile[], judge: Judge) {
  let seconds = 0;
  const verdict = await verdictOf(judge, async (options) => {
    const start = performance.now();
    const reading = await planner.read(files, options);
    seconds ||= (performance.now() - start) / 1000;
    return reading;
  });
  return { ...verdict, seconds };
}

/** The share that is right among the layouts with each choice. */
export function choiceTable(layouts: (Verdict & { choices: Record<string, string> })[]): string {
  const groups = new Map<string, Verdict[]>();
  for (const layout of layouts) {
    for (const choice of Object.entries(layout.choices).map((pair) => pair.join(": ")))
      groups.set(choice, [...(groups.get(choice) ?? []), layout]);
  }
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([choice, verdicts]) => [
      choice,
      shareOf(verdicts, isRight),
      count(verdicts, ({ outcome }) => outcome === "wrong in silence"),
    ]);
  return markdownTable(["Choice", "Right", "Wrong in silence"], rows);
}
