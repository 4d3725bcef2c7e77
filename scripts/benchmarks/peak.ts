import type { Planner } from "../../wasm/api/index.ts";
import { loadCpSat } from "./peers/cp-sat.ts";
import { loadHighs } from "./peers/highs.ts";
import { generateCurriculum } from "./support/generator.ts";
import { thinned, wantedPeers } from "./support/options.ts";
import { standardInstances } from "./support/public-data.ts";
import { type Entrant, raceReport, raceToProof } from "./support/race.ts";

const SEEDS = 50;

async function race(planner: Planner, entrants: Entrant[]): Promise<string> {
  const peers = await wantedPeers(loadHighs, loadCpSat);
  return raceReport(await raceToProof(planner, entrants, peers, SEEDS));
}

export async function publicBenchmark(planner: Planner): Promise<string> {
  const instances = await standardInstances(planner);
  return race(
    planner,
    instances.map((instance) => ({ ...instance, knownPeak: Number(instance.expected.best_peak) })),
  );
}

const SIZES = [
  { courses: 50, terms: 8 },
  { courses: 80, terms: 10 },
  { courses: 120, terms: 12 },
];
const CHAINING = [
  { name: "loose", depth: 0.5, density: 0.5 },
  { name: "medium", depth: 0.8, density: 1.2 },
  { name: "tight", depth: 1, density: 2 },
];
const CREDITS = [
  { name: "credits 1-10", credits: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] },
  { name: "mostly 3s", credits: [3, 3, 3, 4, 6] },
];

export function generatedBenchmark(planner: Planner): Promise<string> {
  const entrants: Entrant[] = [];
  for (const size of SIZES) {
    for (const { name, depth, density } of CHAINING) {
      for (const { name: mix, credits } of CREDITS) {
        const shape = { ...size, levels: Math.round(depth * size.terms), density, credits };
        const curriculum = generateCurriculum(shape, entrants.length);
        entrants.push({ name: `${size.courses} x ${size.terms}, ${name}, ${mix}`, curriculum });
      }
    }
  }
  return race(planner, thinned(entrants));
}
