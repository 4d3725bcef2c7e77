import type { Curriculum, Planner } from "../../wasm/api/index.ts";
import { loadHighs } from "./peers/highs.ts";
import { disruptionModel } from "./peers/objectives.ts";
import { optionsFor, withAddedRules } from "./support/added-rules.ts";
import { milliseconds, oneTo, type Row, shareOf, tableOf } from "./support/figures.ts";
import { Dice, generateCurriculum } from "./support/generator.ts";
import { thinned, wantedPeers } from "./support/options.ts";
import { degreesWithPlans } from "./support/public-data.ts";
import { isProved, raceReport, raceToProof, requireAgreement } from "./support/race.ts";

const SEEDS = 3;
const EVERY_NTH_PROGRAM = 3;
const POOLS = 10;
const settings = { timeLimit: 1 };

/** Real degrees to which the rules of version 2 are added, against HiGHS. */
export async function rulesBenchmark(planner: Planner): Promise<string> {
  const peers = await wantedPeers(loadHighs);
  const degrees = await degreesWithPlans(planner, EVERY_NTH_PROGRAM);
  const entrants = degrees.map((degree, index) => {
    const { mix, curriculum } = withAddedRules(degree.curriculum, index, new Dice(index));
    return { name: `${degree.name}: ${mix}`, curriculum, settings };
  });
  const heats = await raceToProof(planner, entrants, peers, SEEDS);

  const goals: Row[] = [];
  for (const objective of ["balanced", "gentle"] as const) {
    const results = [];
    for (const { name, curriculum } of entrants) {
      const result = planner.solve(curriculum, { ...settings, objective });
      results.push(result);
      if (objective !== "gentle" || result.peakLoad === null) continue;
      for (const peer of peers) {
        requireAgreement(name, [
          await peer.solve(disruptionModel(curriculum, result.peakLoad), 1),
          { proved: result.proved.disruption ?? false, cost: result.disruption ?? null },
        ]);
      }
    }
    const planned = results.filter(({ plan }) => plan);
    goals.push({
      "Proved in 1 s": objective,
      "Peak, or no plan": shareOf(results, isProved),
      Squares: shareOf(planned, ({ proved }) => proved.evenness),
      Disruption: shareOf(planned, ({ proved }) => proved.disruption),
      "Slowest ms": milliseconds(Math.max(...results.map(({ seconds }) => seconds))),
    });
  }
  const runs = heats.flatMap(({ ours }) => ours);
  return `The peak is proved within 1 s in ${shareOf(runs, isProved)} runs, with no contradiction.\n\n${tableOf(goals)}\n\n${raceReport(heats)}`;
}

function degreeWithPool(seed: number): Curriculum {
  const shape = { courses: 28, terms: 8, levels: 6, density: 1.2, credits: [1, 3, 3, 3, 4, 4] };
  const { courses, ...rest } = generateCurriculum(shape, seed);
  const options = optionsFor("Option", 60, courses, new Dice(seed));
  return {
    ...rest,
    version: 2,
    courses: [...courses, ...options],
    electives: [{ name: "Options", courses: options.map(({ id }) => id), count: 12 }],
  };
}

/** Generated degrees that take 12 of 60 options, each with requisites of its own. */
export async function poolBenchmark(planner: Planner): Promise<string> {
  const entrants = thinned(oneTo(POOLS)).map((seed) => ({
    name: `Pool ${seed}`,
    curriculum: degreeWithPool(seed),
    settings,
  }));
  const heats = await raceToProof(planner, entrants, await wantedPeers(loadHighs), SEEDS);
  const runs = heats.flatMap(({ ours }) => ours);
  const balanced = entrants.map(({ curriculum }) => planner.solve(curriculum, settings));
  const slowest = milliseconds(Math.max(...balanced.map(({ seconds }) => seconds)));
  return `The peak is proved within 1 s in ${shareOf(runs, isProved)} runs. The default goal takes at most ${slowest} ms, and proves the squares on ${shareOf(balanced, ({ proved }) => proved.evenness)}.\n\n${raceReport(heats)}`;
}
