import type { Result, Settings } from "../../../wasm/api/engine-types.ts";
import type { Curriculum, Planner } from "../../../wasm/api/index.ts";
import type { Peer, PeerResult } from "../peers/linear-model.ts";
import { peakModel } from "../peers/objectives.ts";
import { count, figure, mean, milliseconds, type Row, seeds, speedUp, tableOf } from "./figures.ts";

const PEER_TIME_LIMIT = 10;
const WARM_UP_CURRICULA = 5;

export interface Entrant {
  name: string;
  curriculum: Curriculum;
  settings?: Pick<Settings, "useDifficulty" | "maxMoves" | "timeLimit">;
  knownPeak?: number;
}

/** What each solver made of one curriculum. */
export interface Heat {
  name: string;
  ours: Result[];
  theirs: Map<string, PeerResult>;
}

export const isProved = ({ status }: Result): boolean =>
  status === "optimal" || status === "infeasible";

/** Costs are decimals of at most six places, added up in doubles. */
const ROUNDING = 1e-7;

/** Throws if a plan beats what another solver has proved. No plan counts as an infinite cost. */
export function requireAgreement(name: string, claims: Omit<PeerResult, "seconds">[]): void {
  const lowest = Math.min(...claims.map(({ cost }) => cost ?? Infinity));
  const beaten = claims.find(
    ({ proved, cost }) => proved && (cost ?? Infinity) > lowest + ROUNDING,
  );
  if (beaten) throw new Error(`${name}: ${beaten.cost} was proved, but a plan has ${lowest}.`);
}

/** A peer's time, marked where it is only a time limit. */
export const peerTime = ({ proved, seconds }: PeerResult): string =>
  `${proved ? "" : "> "}${milliseconds(seconds)}`;

/** Times the proof of the lowest peak: ours with several seeds, and each peer's once. */
export async function raceToProof(
  planner: Planner,
  entrants: Entrant[],
  peers: Peer[],
  seedCount: number,
): Promise<Heat[]> {
  const run = async (entrant: Entrant, timeLimit: number): Promise<Heat> => {
    const { name, curriculum, settings, knownPeak } = entrant;
    const ours = seeds(seedCount).map((seed) =>
      planner.solve(curriculum, { ...settings, objective: "peak", seed }),
    );
    const theirs = new Map<string, PeerResult>();
    for (const peer of peers) {
      theirs.set(peer.name, await peer.solve(peakModel(curriculum, settings), timeLimit));
    }
    requireAgreement(name, [
      ...(knownPeak === undefined ? [] : [{ proved: true, cost: knownPeak }]),
      ...ours.map((result) => ({ proved: isProved(result), cost: result.cost })),
      ...theirs.values(),
    ]);
    return { name, ours, theirs };
  };
  for (const entrant of entrants.slice(0, WARM_UP_CURRICULA)) await run(entrant, 1);
  const heats: Heat[] = [];
  for (const entrant of entrants) heats.push(await run(entrant, PEER_TIME_LIMIT));
  return heats;
}

const ourTimes = ({ ours }: Heat): number[] => ours.map(({ seconds }) => seconds);
const ratioOf = (heat: Heat): number =>
  Math.min(...[...heat.theirs.values()].map(({ seconds }) => seconds)) / mean(ourTimes(heat));

function rowOf(heat: Heat): Row {
  const { name, ours, theirs } = heat;
  return {
    Curriculum: name,
    Peak: ours[0]?.cost ?? "no plan",
    [`Proved of ${ours.length}`]: count(ours, isProved),
    "Mean ms": milliseconds(mean(ourTimes(heat))),
    "Slowest ms": milliseconds(Math.max(...ourTimes(heat))),
    ...Object.fromEntries([...theirs].map(([peer, result]) => [`${peer} ms`, peerTime(result)])),
    ...(theirs.size > 0 && { Ratio: figure(ratioOf(heat)) }),
  };
}

/** The headline, if a peer ran, and a row for each curriculum. */
export function raceReport(heats: Heat[]): string {
  const peers = [...(heats[0]?.theirs.keys() ?? [])];
  const table = tableOf(heats.map(rowOf));
  if (peers.length === 0) return table;
  const against = peers.length > 1 ? "the faster peer on each" : peers[0];
  return `For the peak alone, against ${against}: ${speedUp(heats.map(ratioOf))}.\n\n${table}`;
}
