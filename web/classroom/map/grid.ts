import { signal } from "@preact/signals";
import type { Curriculum, Settings } from "#api";
import type { TrialRunner } from "#shared";

/** All are stops of the sliders. They lie closer near an alpha of 1, where the swarm changes most. */
export const ALPHAS = [0, 0.5, 0.9, 1.1, 1.3, 1.6, 2, 3];
export const GAMMAS = [0, 0.001, 0.005, 0.02, 0.05, 0.2, 1];
export const SEEDS_PER_CELL = 8;

const CELLS = ALPHAS.flatMap((alpha) => GAMMAS.map((gamma) => ({ alpha, gamma })));
export const RUNS_IN_MAP = CELLS.length * SEEDS_PER_CELL;

/** The final peak of each run, or null if it found no plan, at [seed * cells + cell]. */
type Peaks = (number | null | undefined)[];

interface Runs {
  curriculum: Curriculum;
  /** All but alpha and gamma, as JSON. */
  others: string;
  peaks: Peaks;
}

/** Kept while a setting is played, so that the map goes on from where it was. */
const latest = signal<Runs | null>(null);

export const othersOf = ({ alpha, gamma, ...others }: Settings) => JSON.stringify(others);

export function peaksFor(curriculum: Curriculum, settings: Settings): Peaks {
  const runs = latest.value;
  return runs?.curriculum === curriculum && runs.others === othersOf(settings) ? runs.peaks : [];
}

/** The runs of one cell so far. The mean is over those that found a plan. */
export function cellOf(peaks: Peaks, alpha: number, gamma: number) {
  const cell = CELLS.findIndex((it) => it.alpha === alpha && it.gamma === gamma);
  const own = peaks.filter((peak, run) => peak !== undefined && run % CELLS.length === cell);
  const found = own.flatMap((peak) => peak ?? []);
  const mean = found.length > 0 ? found.reduce((a, b) => a + b) / found.length : null;
  return { runs: own.length, mean };
}

/** Every cell gets one seed before any gets the next, so the whole picture appears early. */
export async function fillMap(
  curriculum: Curriculum,
  settings: Settings,
  { workers }: TrialRunner,
  dropped: AbortSignal,
): Promise<void> {
  const peaks = [...peaksFor(curriculum, settings)];
  const queue = Array.from({ length: RUNS_IN_MAP }, (_, run) => run)
    .filter((run) => peaks[run] === undefined)
    .values();
  await Promise.all(
    workers.map(async (work) => {
      for (const run of queue) {
        const seed = ((settings.seed ?? 1) + Math.floor(run / CELLS.length)) % 2 ** 32;
        const trial = await work(curriculum, { ...settings, ...CELLS[run % CELLS.length], seed });
        dropped.throwIfAborted();
        peaks[run] = trial.improvements.at(-1)?.best ?? null;
        latest.value = { curriculum, others: othersOf(settings), peaks: [...peaks] };
      }
    }),
  );
}
