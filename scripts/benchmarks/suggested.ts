import type { Course, Curriculum, Move, Planner } from "../../wasm/api/index.ts";
import { count, markdownTable, sum } from "./support/figures.ts";
import { degreesWithPlans } from "./support/public-data.ts";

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

function row(planner: Planner, degrees: Curriculum[], withRules: boolean) {
  const options = { suggested: withRules ? { dropped: [] } : undefined, among: degrees.length };
  const outcomes = degrees.map((degree) => {
    const { moves, suggestedRules, peakLoad } = planner.solveProgram(
      degree,
      { objective: "gentle" },
      options,
    );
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
    withRules ? "gentle, with suggested rules" : "gentle",
    sum(outcomes.map(({ suggestedRules }) => suggestedRules)),
    sum(outcomes.map(({ peakLoad }) => peakLoad ?? 0)),
    count(outcomes, ({ pullsFinal }) => pullsFinal),
    count(outcomes, ({ jumpsNamed }) => jumpsNamed),
  ];
}

/** How often a plan does what no department would sign, on real degrees with a plan of their own. */
export async function suggestedBenchmark(planner: Planner): Promise<string> {
  const degrees = (await degreesWithPlans(planner)).map(({ curriculum }) => curriculum);
  const headings = [
    `${degrees.length} degrees`,
    "Rules",
    "Sum of peaks",
    "A final course is 3 terms earlier",
    "A named course moves 3 terms",
  ];
  return markdownTable(headings, [row(planner, degrees, false), row(planner, degrees, true)]);
}
