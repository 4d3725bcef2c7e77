import type { Peer } from "../peers/linear-model.ts";

/** With BENCH_EVERY=n, every nth item, for a quick look. */
export function thinned<Item>(items: Item[]): Item[] {
  const nth = Number(process.env.BENCH_EVERY ?? 1);
  if (!Number.isInteger(nth) || nth < 1) throw new Error("BENCH_EVERY must be 1, 2, 3, ...");
  return items.filter((_, index) => index % nth === 0);
}

/** None with BENCH_PEERS=off, since the peers take most of the time. */
export async function wantedPeers(...loaders: (() => Promise<Peer>)[]): Promise<Peer[]> {
  return process.env.BENCH_PEERS === "off" ? [] : Promise.all(loaders.map((load) => load()));
}

/** `usual`, or fewer with BENCH_SEEDS=n. */
export function seedCount(usual: number): number {
  const most = Number(process.env.BENCH_SEEDS ?? usual);
  if (!Number.isInteger(most) || most < 1) throw new Error("BENCH_SEEDS must be 1, 2, 3, ...");
  return Math.min(usual, most);
}
