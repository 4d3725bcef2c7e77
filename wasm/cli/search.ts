import type { Curriculum, Planner, Result, Settings } from "#api";
import { formatNumber } from "#shared";
import { drive } from "./drive.ts";
import { ExtraSeeds } from "./extra-seeds.ts";
import { interruption } from "./interrupt.ts";

/** A run that ends sooner is worth neither more threads nor a progress line. */
const MOMENT_MS = 250;

/** Solves on up to `threads` threads. Ctrl-C ends the search with the best plan so far. */
export async function search(
  planner: Planner,
  curriculum: Curriculum,
  settings: Settings,
  threads: number,
): Promise<Result> {
  const run = planner.start(curriculum, settings, { quiet: true });
  const extraSeeds = new ExtraSeeds(curriculum, settings, threads - 1);
  const ticker = setInterval(() => {
    extraSeeds.start();
    if (process.stderr.isTTY) showProgress(run.result());
  }, MOMENT_MS);
  const own = await drive(run, () => !interruption.aborted && !extraSeeds.settled).finally(() => {
    clearInterval(ticker);
    extraSeeds.stop();
    if (process.stderr.isTTY) process.stderr.clearLine(0);
  });
  return planner.merge(own, ...(await extraSeeds.results()));
}

function showProgress({ seconds, iterations, cost, lowerBound }: Result): void {
  const best = cost === null ? "no plan yet" : `best ${formatNumber(cost)}`;
  const figures = `iteration ${iterations}, ${best}, lower bound ${formatNumber(lowerBound)}`;
  process.stderr.clearLine(0);
  process.stderr.write(`${seconds.toFixed(1)} s: ${figures} (Ctrl-C stops)\r`);
}
