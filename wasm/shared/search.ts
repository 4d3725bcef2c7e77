import type { Result, RunEvent, Settings } from "../api/engine-types.ts";
import type { Run } from "../api/solve.ts";

/** The time limit of a search that is run only for comparison. */
const SECONDS_FOR_EACH = 1;

/** The same goal, solved briefly by the best method: what a plan is measured against. */
export function yardstick(settings: Settings): Settings {
  const { objective, useDifficulty, maxMoves, maxShift, keepSeasons } = settings;
  return { objective, useDifficulty, maxMoves, maxShift, keepSeasons, timeLimit: SECONDS_FOR_EACH };
}

/** The seed that comes `steps` after the one in the settings. */
export const seedAfter = ({ seed = 1 }: Settings, steps: number) => (seed + steps) % 2 ** 32;

/** Hands each job to the first of the workers that is free, in the jobs' order. */
export async function shareOut<Worker, Job>(
  workers: Worker[],
  jobs: Job[],
  work: (worker: Worker, job: Job) => Promise<void>,
): Promise<void> {
  const queue = jobs.values();
  await Promise.all(
    workers.map(async (worker) => {
      for (const job of queue) await work(worker, job);
    }),
  );
}

const SLICE_MILLISECONDS = 60;
/** About 3 ms. */
const STEP_WORK = 100_000;

/** Works on a run for a few frames' time, so that its caller can stop soon after it is asked to. */
export function advance(run: Run): { events: RunEvent[]; finished: boolean } {
  const until = performance.now() + SLICE_MILLISECONDS;
  const steps = [];
  do steps.push(run.step(STEP_WORK));
  while (!steps.at(-1)?.finished && performance.now() < until);
  const events = steps.flatMap((step) => step.events);
  return { events, finished: steps.some((step) => step.finished) };
}

/** What one `advance` found, with the run's best result so far. */
export interface Slice {
  events: RunEvent[];
  result: Result;
  finished: boolean;
}

/** The run of one seed, on whatever thread the caller has for it. */
export interface Lane {
  advance(): Promise<Slice>;
  /** The engine's own `merge`, which alone ranks results. */
  merge(first: Result, ...others: Result[]): Result | Promise<Result>;
  close(): unknown;
}

export interface RaceHost {
  /** The most seeds to run at once. */
  lanes: number;
  open(settings: Settings, lane: number): Lane | Promise<Lane>;
  /** `best` is merged from all the lanes that have reported, and `lanes` is their number. */
  onSlice?(best: Result, report: Slice & { lane: number; lanes: number }): void;
  /** The race goes on without a further lane that fails. */
  onFailure?(error: unknown): void;
  signal: AbortSignal;
}

/** A run that ends sooner than this would gain nothing from more lanes. */
const ALONE_MILLISECONDS = 500;

/**
 * One solve, which further seeds join if it lasts. It ends when the first lane does, when any lane
 * settles the result, or after the slice in which `signal` is aborted. It rejects if the first
 * lane fails.
 */
export function race(settings: Settings, host: RaceHost): Promise<Result> {
  const results: Result[] = [];
  let best: Result;
  let [merges, bestMerge, isOver] = [0, 0, false];
  let joining: ReturnType<typeof setTimeout>;

  async function runLane(lane: number, onSettled: () => void): Promise<void> {
    const run = await host.open({ ...settings, seed: seedAfter(settings, lane) }, lane);
    try {
      while (!isOver) {
        const slice = await run.advance();
        results[lane] = slice.result;
        const [first = slice.result, ...others] = results.filter(Boolean);
        const merge = ++merges;
        const merged = others.length === 0 ? first : await run.merge(first, ...others);
        if (isOver) return;
        // Threads answer in any order, and a later merge knows all that an earlier one does.
        if (merge > bestMerge) [best, bestMerge] = [merged, merge];
        host.onSlice?.(best, { ...slice, lane, lanes: others.length + 1 });
        if (slice.finished && best.settled) onSettled();
        if (slice.finished || host.signal.aborted) return;
      }
    } finally {
      await run.close();
    }
  }

  return new Promise<Result>((resolve, reject) => {
    const finish = () => resolve(best);
    runLane(0, finish).then(finish, reject);
    joining = setTimeout(() => {
      for (let lane = 1; lane < host.lanes && !host.signal.aborted; lane++) {
        runLane(lane, finish).catch((error) => isOver || host.onFailure?.(error));
      }
    }, ALONE_MILLISECONDS);
  }).finally(() => {
    isOver = true;
    clearTimeout(joining);
  });
}
