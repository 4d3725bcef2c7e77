import type { Curriculum, Result, RunEvent, Settings } from "#api";
import { type Lane, race, type Slice, samePlan } from "#shared";
import type { EngineWorker } from "./client.ts";
import { borrowWorker, returnWorker, workerCount } from "./pool.ts";
import { thinEvents } from "./sliced-run.ts";

/** A slice ends within a few frames. A worker whose slice outlasts this is ended with it. */
const GRACE_MILLISECONDS = 500;
/** Each worker holds the whole problem, so large ones get fewer. */
const COURSES_IN_ALL_WORKERS = 12_000;
const MOST_EVENTS = 2000;
const MOST_PLACEMENTS = 60_000;

export interface Progress {
  events: RunEvent[];
  /** The best over all workers. */
  result: Result | null;
  workers: number;
}

/** A race of seeds on the page's workers, with a history of it to draw and replay. */
export class Race {
  progress: Progress = { events: [], result: null, workers: 1 };
  /** Rejects if the first worker fails; `progress` then still holds the best so far. */
  readonly finished: Promise<unknown>;
  #ending = new AbortController();
  #workers = new Set<EngineWorker>();
  /** The history follows the first lane that reports any events. This is its latest report. */
  #followed: (Slice & { lane: number }) | undefined;
  #wasLeading = true;

  constructor(
    private readonly curriculum: Curriculum,
    settings: Settings,
    onProgress: (progress: Progress) => void,
  ) {
    const { method = "tuned", iterations } = settings;
    const affordable = Math.ceil(COURSES_IN_ALL_WORKERS / curriculum.courses.length);
    const { signal } = this.#ending;
    this.finished = race(settings, {
      // A run of a set length, or of the paper's method, is meant to be reproduced exactly.
      lanes:
        method !== "tuned" || iterations !== undefined ? 1 : Math.min(workerCount(), affordable),
      open: (own) => this.#open(own),
      onSlice: (result, report) => {
        if (signal.aborted) return;
        this.progress = { events: this.#history(result, report), result, workers: report.lanes };
        onProgress(this.progress);
      },
      signal,
    }).finally(() => this.stop());
  }

  /** `progress` does not change after this. */
  stop(): void {
    this.#ending.abort();
    setTimeout(() => {
      for (const worker of this.#workers) worker.terminate();
    }, GRACE_MILLISECONDS);
  }

  async #open(settings: Settings): Promise<Lane> {
    const worker = borrowWorker();
    this.#workers.add(worker);
    const release = () => {
      this.#workers.delete(worker);
      returnWorker(worker);
    };
    const run = await worker.open("startSliced", this.curriculum, settings).catch((error) => {
      release();
      throw error;
    });
    return {
      advance: () => run.call("advance"),
      merge: (...results) => worker.call("merge", ...results),
      // A worker that was lost has nothing left to free.
      close: () => run.call("dispose").then(release, release),
    };
  }

  /** The followed lane's events. While another lane has the best plan, they show its figures. */
  #history(now: Result, report: Slice & { lane: number }): RunEvent[] {
    const { events: past, result: before } = this.progress;
    const isFollowed = this.#followed ? this.#followed.lane === report.lane : report.events[0];
    if (isFollowed) this.#followed = report;
    const isLeading = !this.#followed || hasPlanOf(this.#followed.result, now);
    const isOwn = isLeading && this.#wasLeading;
    this.#wasLeading = isLeading;
    const fresh = (isFollowed ? report.events : []).map((event) =>
      before && !isOwn
        ? withFiguresOf(event, before)
        : { ...event, lowerBound: Math.max(event.lowerBound, before?.lowerBound ?? 0) },
    );
    const events = [...past, ...fresh];
    const last = events.at(-1);
    const isNews = !isOwn && !(before && hasPlanOf(before, now));
    if (
      last &&
      now.plan &&
      (isNews || last.best !== now.cost || last.lowerBound !== now.lowerBound)
    ) {
      events.push({ ...withFiguresOf(last, now), plan: now.plan });
    }
    const plans = Math.ceil(MOST_PLACEMENTS / (this.curriculum.courses.length + 1));
    const tooMany =
      events.length > MOST_EVENTS || events.filter(({ plan }) => plan).length > 2 * plans;
    return tooMany ? thinEvents(events, plans) : events;
  }
}

const hasPlanOf = (one: Result, other: Result) => samePlan(one.plan ?? {}, other.plan ?? {});

function withFiguresOf({ plan: _beaten, ...event }: RunEvent, known: Result): RunEvent {
  if (event.sumOfSquares !== undefined) event.sumOfSquares = known.sumOfSquares ?? 0;
  if (event.disruption !== undefined) event.disruption = known.disruption ?? 0;
  if (event.peakLoad !== undefined) event.peakLoad = known.peakLoad ?? 0;
  return { ...event, best: known.cost, lowerBound: Math.max(event.lowerBound, known.lowerBound) };
}
