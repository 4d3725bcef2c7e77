import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { count, figure, markdownTable, megabytes, sum } from "./support/figures.ts";
import { thinned } from "./support/options.ts";
import { MissingData } from "./support/public-data.ts";

/** The curricula of a public folder that read without a fault. */
async function readFolder(planner: Planner, folder: string): Promise<Curriculum[]> {
  const place = new URL(`../../../shared/data/${folder}/`, import.meta.url);
  if (!existsSync(place)) throw new MissingData(`there is no ../shared/data/${folder}`);
  const curricula: Curriculum[] = [];
  for (const name of thinned(readdirSync(place).filter((file) => file.endsWith(".csv")))) {
    const { curriculum } = await planner.read([
      { name, content: readFileSync(new URL(name, place)) },
    ]);
    if (curriculum) curricula.push({ ...curriculum, name });
  }
  return curricula;
}

/** All the programs of one university, from their bytes to their plans, sharing seasons. */
export async function universityBenchmark(planner: Planner): Promise<string> {
  const began = performance.now();
  const programs = planner.shareCourses(await readFolder(planner, "university"), "season");
  const results = programs.map((program) =>
    planner.solveProgram(program, {}, { among: programs.length }),
  );
  const seconds = (performance.now() - began) / 1000;

  for (const [at, { name, plan, peakLoad, today }] of results.entries()) {
    if (plan && !planner.check(programs[at] as Curriculum, plan).valid) {
      throw new Error(`${name}: the plan is not valid.`);
    }
    if (today?.valid && (peakLoad ?? Infinity) > today.peakLoad) {
      throw new Error(`${name}: the peak is above today's.`);
    }
  }
  const courses = sum(programs.map(({ courses }) => courses.length));
  const moves = sum(results.map(({ moves }) => moves.length));
  return markdownTable(
    ["Figure", "Value"],
    [
      ["Programs", programs.length],
      ["With a valid plan", count(results, ({ plan }) => plan)],
      [
        "Peak below today's",
        count(results, ({ peakLoad, today }) => (peakLoad ?? Infinity) < (today?.peakLoad ?? 0)),
      ],
      ["Trade-off proved", count(results, ({ proved }) => proved.cost)],
      ["Every level proved", count(results, ({ settled }) => settled)],
      ["Courses moved", `${moves} of ${courses} (${figure((100 * moves) / courses)}%)`],
      ["Seconds, reading included", figure(seconds)],
      ["Engine memory, MB", megabytes(planner.memoryBytes())],
      ["Process memory at most, MB", megabytes(process.resourceUsage().maxRSS * 1024)],
    ],
  );
}
