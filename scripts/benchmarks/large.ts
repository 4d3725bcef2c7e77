import type { Settings } from "../../wasm/api/engine-types.ts";
import { type Curriculum, createPlanner } from "../../wasm/api/index.ts";
import { figure, markdownTable, megabytes, milliseconds } from "./support/figures.ts";
import { generateCurriculum, generateFaculty } from "./support/generator.ts";

const SIZE = { courses: 1200, terms: 12, credits: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] };
const CHAINING = [
  { levels: 6, density: 0.5 },
  { levels: 10, density: 1.5 },
  { levels: 12, density: 2 },
  { levels: 12, density: 4 },
];

/** In an engine of its own, so that the memory is this run's alone. */
async function measure(name: string, curriculum: Curriculum, settings: Settings) {
  const planner = await createPlanner();
  const run = planner.start(curriculum, settings, { quiet: true });
  while (run.result().plan === null && !run.step(30_000).finished);
  const first = run.result().seconds;
  run.step(Number.MAX_SAFE_INTEGER);
  const { cost, lowerBound, seconds } = run.result();
  const figures = [milliseconds(first), figure(seconds), megabytes(planner.memoryBytes())];
  return [name, cost ?? "no plan", lowerBound, ...figures];
}

export async function largeBenchmark(): Promise<string> {
  const rows = [];
  for (const [seed, chaining] of CHAINING.entries()) {
    const name = `1,200 courses, ${chaining.levels} levels, ${chaining.density} prerequisites each`;
    const curriculum = generateCurriculum({ ...SIZE, ...chaining }, seed);
    rows.push(await measure(name, curriculum, { objective: "peak", timeLimit: 1 }));
  }
  const faculty = generateFaculty(3000, 370, 1);
  rows.push(await measure("3,000 courses, 370 programs", faculty, { timeLimit: 10 }));
  return markdownTable(
    ["Curriculum", "Cost", "Bound", "First plan, ms", "Whole run, s", "MB"],
    rows,
  );
}
