import type { Course, Curriculum, Move, Planner, Settings } from "../../wasm/api/index.ts";
import { currentPlan } from "../../wasm/api/plans.ts";
import { markdownTable, sum } from "./support/figures.ts";
import { readFolder } from "./university.ts";

const JUMP = 3;
/** Judged apart from the suggestions' own words: by its name, or as a 400 course of the last year. */
const FINAL_NAME = /capstone|thesis|senior|final|internship|practicum/i;
const FINAL_NUMBER = /\b[A-Z]+ ?4[89]\d/;

function isFinal(
  { name = "", code = "", currentTerm = 0 }: Course,
  curriculum: Curriculum,
): boolean {
  const isInLastYear = currentTerm > (curriculum.terms ?? 0) - (curriculum.termsPerYear ?? 2);
  return isInLastYear && (FINAL_NAME.test(name) || FINAL_NUMBER.test(`${code} ${name}`));
}

function row(planner: Planner, degrees: Curriculum[], settings: Settings, withRules: boolean) {
  const options = { suggested: withRules ? { dropped: [] } : undefined, among: degrees.length };
  const outcomes = degrees.map((degree) => {
    const { moves, suggestedRules, peakLoad } = planner.solveProgram(degree, settings, options);
    const courseOf = ({ course }: Move) => degree.courses.find(({ id }) => id === course) as Course;
    const jumps = moves.filter(({ from, to }) => Math.abs(to - from) >= JUMP);
    return {
      suggestedRules,
      peakLoad,
      pullsFinal: jumps.some((move) => move.to < move.from && isFinal(courseOf(move), degree)),
      jumpsNamed: jumps.some((move) => !courseOf(move).flexible),
    };
  });
  return [
    `${settings.objective}${withRules ? ", suggested rules" : ""}`,
    sum(outcomes.map(({ suggestedRules }) => suggestedRules)),
    sum(outcomes.map(({ peakLoad }) => peakLoad ?? 0)),
    outcomes.filter(({ pullsFinal }) => pullsFinal).length,
    outcomes.filter(({ jumpsNamed }) => jumpsNamed).length,
  ];
}

/** How often a plan does what no department would sign, on real degrees with a plan of their own. */
export async function suggestedBenchmark(planner: Planner): Promise<string> {
  const tables: string[] = [];
  for (const folder of ["degree-plans", "university"]) {
    const degrees = (await readFolder(planner, folder)).filter(currentPlan);
    const headings = [
      `${folder}, ${degrees.length} degrees`,
      "Rules",
      "Sum of peaks",
      "A final course is 3 terms earlier",
      "A named course moves 3 terms",
    ];
    const rows = (["balanced", "gentle"] as const).flatMap((objective) =>
      [false, true].map((withRules) => row(planner, degrees, { objective }, withRules)),
    );
    tables.push(markdownTable(headings, rows));
  }
  return tables.join("\n\n");
}
