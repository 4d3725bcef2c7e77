import { readdirSync, readFileSync } from "node:fs";
import type { Result, Settings } from "../../wasm/api/engine-types.ts";
import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { provedLevels } from "../../wasm/shared/results.ts";
import { loadHighs } from "./peers/highs.ts";
import { peakModel, squaresModel, tradeOffModel } from "./peers/objectives.ts";
import { count, median, milliseconds, oneTo, shareOf, tableOf } from "./support/figures.ts";
import { degreeWithLongCourses } from "./support/long-courses.ts";
import { thinned, wantedPeers } from "./support/options.ts";
import { processorClock } from "./support/processor-time.ts";
import { locate } from "./support/public-data.ts";
import { requireAgreement } from "./support/race.ts";

const FAMILY_SIZE = 200;
const FIRST_SEED = 5000;
const PEER_TIME_LIMIT = 10;
const REAL_FOLDERS = ["degree-plans", "university", "documents", "more-documents", "pdfs"];

interface Named {
  name: string;
  curriculum: Curriculum;
}

/** With its processor time, which a busy machine does not stretch. */
function solveTimed(planner: Planner, { name, curriculum }: Named, settings: Settings) {
  const clock = processorClock();
  const result = planner.solve(curriculum, settings);
  return { name, curriculum, result, seconds: clock() };
}

type Timed = ReturnType<typeof solveTimed>;

const showsAllProved = (result: Result): boolean =>
  result.status === "infeasible" || provedLevels(result).every(({ proved }) => proved);

function summary(runs: Timed[]): string {
  const quick = ({ result, seconds }: Timed) => showsAllProved(result) && seconds <= 1;
  const times = runs.map(({ seconds }) => seconds);
  return `proved within 1 s on ${shareOf(runs, quick)}. The median run takes ${milliseconds(median(times))} ms, and the slowest ${milliseconds(Math.max(...times))} ms.`;
}

const rowOf = ({ name, result, seconds }: Timed) => ({
  Curriculum: name,
  Goal: result.objective,
  Peak: result.peakLoad ?? "no plan",
  Squares: result.sumOfSquares ?? "",
  Disruption: result.disruption ?? "",
  Unproved: provedLevels(result)
    .flatMap(({ name, proved }) => (proved ? [] : name))
    .join(", "),
  ms: milliseconds(seconds),
});

const slowest = (runs: Timed[]): string =>
  tableOf(
    runs
      .toSorted((left, right) => right.seconds - left.seconds)
      .slice(0, 10)
      .map(rowOf),
  );

/** The files of these folders that open as one program. */
async function degreesIn(planner: Planner, folders: string[]): Promise<Named[]> {
  const degrees: Named[] = [];
  for (const folder of folders) {
    const names = readdirSync(locate(folder)).filter((name) => name !== "expected.tsv");
    for (const name of thinned(names.sort())) {
      const content = readFileSync(locate(`${folder}/${name}`));
      const { curriculum } = await planner.read([{ name, content }], { fixes: "all" });
      if (curriculum && (curriculum.programs?.length ?? 1) <= 1) degrees.push({ name, curriculum });
    }
  }
  return degrees;
}

/** The peak of generated degrees with long courses. HiGHS checks those that it can in a second. */
export async function longCoursesBenchmark(planner: Planner): Promise<string> {
  const runs = thinned(oneTo(FAMILY_SIZE)).map((number) => {
    const curriculum = degreeWithLongCourses(FIRST_SEED + number);
    const settings = { objective: "peak", timeLimit: 3 } as const;
    return solveTimed(planner, { name: `Degree ${number}`, curriculum }, settings);
  });
  for (const highs of await wantedPeers(loadHighs)) {
    // Its model counts in millionths of a credit, which cannot hold a third.
    for (const { name, curriculum, result } of runs) {
      if (curriculum.courses.some(({ span }) => span === 3)) continue;
      const ours = { proved: result.proved.cost, cost: result.cost };
      requireAgreement(name, [await highs.solve(peakModel(curriculum), 1), ours]);
    }
  }
  return `The peak is ${summary(runs)}\n\n${slowest(runs)}`;
}

/** Curricula that are hard for their size, under the peak alone and under the default goal. */
export async function hardBenchmark(planner: Planner): Promise<string> {
  const degrees = await degreesIn(planner, ["hard"]);
  const peaks = degrees.map((degree) => solveTimed(planner, degree, { objective: "peak" }));
  const defaults = degrees.map((degree) => solveTimed(planner, degree, {}));
  const lines = [`The peak is ${summary(peaks)}`];
  const pools = degrees.filter(({ name }) => name === "shared-pools.json");
  const even = pools.map((degree) => solveTimed(planner, degree, { objective: "balanced" }));
  for (const highs of await wantedPeers(loadHighs)) {
    for (const { name, curriculum, result } of even) {
      const model = squaresModel(curriculum, result.peakLoad ?? 0);
      const theirs = await highs.solve(model, PEER_TIME_LIMIT);
      const ours = { proved: result.proved.evenness, cost: result.sumOfSquares };
      requireAgreement(name, [theirs, ours]);
      lines.push(`Given its peak, HiGHS evens ${name} in ${milliseconds(theirs.seconds)} ms.`);
    }
  }
  return `${lines.join(" ")}\n\n${tableOf([...peaks, ...defaults, ...even].map(rowOf))}`;
}

/** Every real degree and document under the default goal. HiGHS tries those that stay unproved. */
export async function levelsBenchmark(planner: Planner): Promise<string> {
  const degrees = await degreesIn(planner, REAL_FOLDERS);
  const runs = degrees.map((degree) => solveTimed(planner, degree, {}));
  const open = runs.filter(({ result }) => !showsAllProved(result));
  const lines = [`Every level that is shown is ${summary(runs)} ${open.length} stay unproved.`];
  for (const highs of open.length > 0 ? await wantedPeers(loadHighs) : []) {
    const gains: number[] = [];
    for (const { curriculum, result } of open) {
      const modelOf = result.objective === "recommended" ? tradeOffModel : peakModel;
      const model = modelOf(planner.assume(curriculum).curriculum);
      const { cost } = await highs.solve(model, PEER_TIME_LIMIT);
      gains.push((result.cost ?? Infinity) - (cost ?? Infinity));
    }
    lines.push(`HiGHS does better on the first level of ${count(gains, (gain) => gain > 1e-6)}.`);
  }
  return `${lines.join(" ")}\n\n${slowest(runs)}`;
}
