import type { Planner } from "../../wasm/api/index.ts";
import { loadHighs } from "./peers/highs.ts";
import { shareOf } from "./support/figures.ts";
import { Dice } from "./support/generator.ts";
import { wantedPeers } from "./support/options.ts";
import { degreesWithPlans, type Instance, publicInstances } from "./support/public-data.ts";
import { type Entrant, isProved, raceReport, raceToProof } from "./support/race.ts";

const SEEDS = 3;
const MOVE_LIMITS = [3, 5, 8];
const EVERY_NTH_PROGRAM = 12;

/** Gives each course a random difficulty from 0.50 to 2.00. */
function withDifficulties({ name, curriculum }: Instance, seed: number): Entrant {
  const dice = new Dice(seed);
  const courses = curriculum.courses.map((course) => ({
    ...course,
    difficulty: (50 + dice.below(151)) / 100,
  }));
  return { name, curriculum: { ...curriculum, courses } };
}

/** The lowest peak of real degrees with two-decimal difficulties, in one second. */
export async function difficultyBenchmark(planner: Planner): Promise<string> {
  const entrants = (await publicInstances(planner, "degree-plans")).map((degree, index) => ({
    ...withDifficulties(degree, index),
    settings: { useDifficulty: true, timeLimit: 1 },
  }));
  const heats = await raceToProof(planner, entrants, [], SEEDS);
  const runs = heats.flatMap(({ ours }) => ours);
  return `The peak is proved within 1 s in ${shareOf(runs, isProved)} runs.\n\n${raceReport(heats)}`;
}

/** The same with a limit on moves, against HiGHS. */
export async function difficultyMovesBenchmark(planner: Planner): Promise<string> {
  const entrants = (await degreesWithPlans(planner, EVERY_NTH_PROGRAM)).map((degree, index) => {
    const maxMoves = MOVE_LIMITS[index % MOVE_LIMITS.length] ?? 0;
    return {
      ...withDifficulties(degree, index),
      name: `${degree.name}, ${maxMoves} moves`,
      settings: { useDifficulty: true, maxMoves },
    };
  });
  return raceReport(await raceToProof(planner, entrants, await wantedPeers(loadHighs), SEEDS));
}
