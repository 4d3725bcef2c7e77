import type { Result } from "../../wasm/api/engine-types.ts";
import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { loadCpSat } from "./peers/cp-sat.ts";
import type { PeerResult } from "./peers/linear-model.ts";
import { peakModel } from "./peers/objectives.ts";
import { count, figure, milliseconds, oneTo, speedUp, sum, tableOf } from "./support/figures.ts";
import { thinned, wantedPeers } from "./support/options.ts";
import { processorClock } from "./support/processor-time.ts";
import { expectedRows, publicText } from "./support/public-data.ts";
import { isProved, peerTime, requireAgreement } from "./support/race.ts";

const TIME_LIMIT = 4;
const WORK_PER_STEP = 100_000;

interface Line {
  name: string;
  curriculum: Curriculum;
  bestKnown: number;
  lowerBound: number;
}

/** Tasks are courses, their times credits, stations terms, and each arc a corequisite. */
function readLine(file: string, stations: number): Curriculum {
  const [size = "", ...lines] = publicText(`salbp2/${file}`).split(/\r?\n/);
  const arcs = lines.slice(Number(size)).map((line) => line.split(",").map(Number));
  arcs.length = arcs.findIndex(([from]) => from === -1);
  const courses = oneTo(Number(size)).map((task) => ({
    id: String(task),
    credits: Number(lines[task - 1]),
    corequisites: arcs.filter(([, to]) => to === task).map(([from]) => String(from)),
  }));
  return { terms: stations, courses };
}

export const assemblyLines = (): Line[] =>
  thinned(expectedRows("salbp2")).map(({ file = "", stations, best_known, lower_bound }) => ({
    name: `${file.replace(".IN2", "")}, ${stations}`,
    curriculum: readLine(file, Number(stations)),
    bestKnown: Number(best_known),
    lowerBound: Number(lower_bound),
  }));

/** The lowest peak at which always taking the longest task that is ready and fits succeeds. */
function greedyPeak({ courses, terms = 1 }: Curriculum): number {
  const longestFirst = courses.toSorted((left, right) => right.credits - left.credits);
  for (let peak = Math.ceil(sum(courses.map(({ credits }) => credits)) / terms); ; peak++) {
    const done = new Set<unknown>();
    for (let term = 0, room = peak; term < terms; ) {
      const next = longestFirst.find(
        ({ id, credits, corequisites = [] }) =>
          credits <= room && !done.has(id) && corequisites.every((need) => done.has(need)),
      );
      if (next) done.add(next.id);
      else term++;
      room = next ? room - next.credits : peak;
    }
    if (done.size === courses.length) return peak;
  }
}

/** The limit counts processor time, so that a busy machine does not shorten the search. */
function solveInProcessorTime(planner: Planner, curriculum: Curriculum): Result {
  const seconds = processorClock();
  const settings = { objective: "peak", timeLimit: 10 * TIME_LIMIT } as const;
  const run = planner.start(curriculum, settings, { quiet: true });
  while (seconds() < TIME_LIMIT && !run.step(WORK_PER_STEP).finished);
  const result = { ...run.result(), seconds: seconds() };
  run.dispose();
  return result;
}

/** Scholl's SALBP-2 set. CP-SAT gets a greedy peak, and the narrow windows that follow from it. */
export async function salbpBenchmark(planner: Planner): Promise<string> {
  // Ours are timed before CP-SAT starts its threads.
  const solved: (Line & { ours: Result; theirs?: PeerResult })[] = assemblyLines().map((line) => {
    const ours = solveInProcessorTime(planner, line.curriculum);
    if (ours.lowerBound > line.bestKnown || (ours.cost ?? Infinity) < line.lowerBound) {
      throw new Error(
        `${line.name}: ${ours.lowerBound} to ${ours.cost} contradicts the published.`,
      );
    }
    return { ...line, ours };
  });
  const tally = (result: (line: (typeof solved)[number]) => PeerResult | undefined): string =>
    `${count(solved, (line) => (result(line)?.cost ?? Infinity) <= line.bestKnown)} at the best known, and ${count(solved, (line) => result(line)?.proved)} proved`;
  const quick = count(solved, ({ ours }) => isProved(ours) && ours.seconds <= 1);
  let headline = `Of ${solved.length} instances, in ${TIME_LIMIT} s each: ${tally(({ ours }) => ({ ...ours, proved: isProved(ours) }))}, ${quick} of them within 1 s.`;

  for (const cpSat of await wantedPeers(loadCpSat)) {
    for (const line of solved) {
      const { name, curriculum, ours } = line;
      const model = peakModel(curriculum, { knownPeak: greedyPeak(curriculum) });
      line.theirs = await cpSat.solve(model, TIME_LIMIT);
      requireAgreement(name, [line.theirs, { proved: isProved(ours), cost: ours.cost }]);
    }
    const ratios = solved.map(({ ours, theirs }) => (theirs?.seconds ?? 0) / ours.seconds);
    headline += ` CP-SAT: ${tally(({ theirs }) => theirs)}. Ours is ${speedUp(ratios)}.`;
  }
  const rows = solved.map(({ name, bestKnown, ours, theirs }) => ({
    "Graph, stations": name,
    "Best known": bestKnown,
    Peak: ours.cost ?? "no plan",
    Bound: ours.lowerBound,
    ms: milliseconds(ours.seconds),
    ...(theirs && {
      "CP-SAT": theirs.cost ?? "no plan",
      "CP-SAT ms": peerTime(theirs),
      Ratio: figure(theirs.seconds / ours.seconds),
    }),
  }));
  return `${headline}\n\n${tableOf(rows)}`;
}
