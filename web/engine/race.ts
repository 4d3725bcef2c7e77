import type { Curriculum, Result, RunEvent, Settings } from "#api";
import type { EngineWorker } from "./client.ts";
import { borrowWorker, returnWorker } from "./pool.ts";
import { type Slice, thinEvents } from "./sliced-run.ts";

/** A run that ends sooner than this would gain nothing from more workers. */
const MOMENT_MILLISECONDS = 500;
const MOST_WORKERS = 8;
/** Each worker holds the whole problem, so large ones get fewer. */
const COURSES_IN_ALL_WORKERS = 12_000;
const MOST_EVENTS = 2000;
const MOST_PLACEMENTS = 60_000;
const SEEDS = 2 ** 32;

export interface Progress {
  events: RunEvent[];
  /** The best over all workers. */
  result: Result | null;
  workers: number;
}

/** One solve. If it lasts, the other cores join in with other seeds. */
export class Race {
  progress: Progress = { events: [], result: null, workers: 1 };
  /** Rejects if the first worker fails; `progress` then still holds the best so far. */
  readonly finished: Promise<void>;
  #results: Result[] = [];
  /** The lane whose events are the history: the first to report any. */
  #historyLane: number | undefined;
  #merges = 0;
  #shownMerge = 0;
  #workers = new Set<EngineWorker>();
  #over = false;
  #finish = () => {};

  constructor(
    private readonly curriculum: Curriculum,
    private readonly settings: Settings,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.finished = new Promise<void>((resolve, reject) => {
      this.#finish = resolve;
      this.#runLane(0).then(resolve, reject);
    }).finally(() => this.stop());
    setTimeout(() => this.#addLanes(), MOMENT_MILLISECONDS);
  }

  /** `progress` does not change after this. */
  stop(): void {
    this.#over = true;
    this.#finish();
    // A slice ends within a few frames. One that does not is cut short with its worker.
    setTimeout(() => {
      for (const worker of this.#workers) worker.terminate();
    }, MOMENT_MILLISECONDS);
  }

  #addLanes(): void {
    const { method = "tuned", iterations } = this.settings;
    // A run of a set length, or of the paper's method, is meant to be reproduced exactly.
    if (this.#over || method !== "tuned" || iterations !== undefined) return;
    const affordable = Math.ceil(COURSES_IN_ALL_WORKERS / this.curriculum.courses.length);
    const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS, affordable);
    for (let lane = 1; lane < workers; lane++) {
      // The first worker carries on without a helper that fails.
      this.#runLane(lane).catch(() => {});
    }
  }

  async #runLane(lane: number): Promise<void> {
    const worker = borrowWorker();
    this.#workers.add(worker);
    try {
      await this.#drive(worker, lane);
    } finally {
      this.#workers.delete(worker);
      returnWorker(worker);
    }
  }

  async #drive(worker: EngineWorker, lane: number): Promise<void> {
    const seed = ((this.settings.seed ?? 1) + lane) % SEEDS;
    const run = await worker.open("startSliced", this.curriculum, { ...this.settings, seed });
    let finished = false;
    while (!finished && !this.#over) {
      const slice = await run.call("advance");
      finished = slice.finished;
      if (!this.#over) await this.#take(worker, lane, slice);
    }
    await run.call("dispose");
  }

  async #take(worker: EngineWorker, lane: number, slice: Slice): Promise<void> {
    this.#results[lane] = slice.result;
    const [first = slice.result, ...others] = this.#results.filter(Boolean);
    const merge = ++this.#merges;
    const merged = others.length === 0 ? first : await worker.call("merge", first, ...others);
    if (this.#over) return;
    // Workers answer in any order, and a later merge knows all that an earlier one does.
    const result = (merge < this.#shownMerge && this.progress.result) || merged;
    this.#shownMerge = Math.max(merge, this.#shownMerge);
    if (slice.events.length > 0) this.#historyLane ??= lane;
    const events = this.#history(lane === this.#historyLane ? slice.events : [], result);
    this.progress = { events, result, workers: others.length + 1 };
    this.onProgress(this.progress);
    if (slice.finished && result.settled) this.stop();
  }

  /** One worker's events, with what the others had found by then. */
  #history(fresh: RunEvent[], now: Result): RunEvent[] {
    const { events: past, result: before } = this.progress;
    const events = [...past, ...fresh.map((event) => withBestOf(event, before))];
    const last = events.at(-1);
    if (last && now.plan && (ranksBelow(last, now) || last.lowerBound !== now.lowerBound)) {
      events.push({ ...withFiguresOf(last, now), plan: now.plan });
    }
    const plans = Math.ceil(MOST_PLACEMENTS / (this.curriculum.courses.length + 1));
    const tooMany =
      events.length > MOST_EVENTS || events.filter(({ plan }) => plan).length > 2 * plans;
    return tooMany ? thinEvents(events, plans) : events;
  }
}

/** Whether another worker had a better plan, at the level that the event works on. */
function ranksBelow({ best, level, sumOfSquares, disruption }: RunEvent, known: Result): boolean {
  if (best !== known.cost) return (best ?? Infinity) > (known.cost ?? Infinity);
  if (level === "evenness") return (sumOfSquares ?? 0) > (known.sumOfSquares ?? Infinity);
  return level === "disruption" && (disruption ?? 0) > (known.disruption ?? Infinity);
}

function withFiguresOf({ plan: _beaten, ...event }: RunEvent, known: Result): RunEvent {
  if (event.sumOfSquares !== undefined) event.sumOfSquares = known.sumOfSquares ?? 0;
  if (event.disruption !== undefined) event.disruption = known.disruption ?? 0;
  if (event.peakLoad !== undefined) event.peakLoad = known.peakLoad ?? 0;
  return { ...event, best: known.cost, lowerBound: Math.max(event.lowerBound, known.lowerBound) };
}

function withBestOf(event: RunEvent, known: Result | null): RunEvent {
  if (known && ranksBelow(event, known)) return withFiguresOf(event, known);
  return { ...event, lowerBound: Math.max(event.lowerBound, known?.lowerBound ?? 0) };
}
