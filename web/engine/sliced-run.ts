import type { Curriculum, Planner, Result, RunEvent, Settings } from "#api";

const SLICE_MILLISECONDS = 60;
/** About 3 ms. */
const STEP_WORK = 100_000;
/** Copying plans out of a worker costs the main thread time, so a slice carries only so many. */
const PLACEMENTS_PER_SLICE = 6000;
const EVENTS_PER_SLICE = 400;

export interface Slice {
  events: RunEvent[];
  result: Result;
  finished: boolean;
}

export interface SlicedApi {
  /** A run that works for a few frames at a time, so that its caller can stop between them. */
  startSliced(curriculum: Curriculum, settings: Settings): { advance(): Slice; dispose(): void };
}

export function slicedApi(planner: Planner): SlicedApi {
  return {
    startSliced(curriculum, settings) {
      const run = planner.start(curriculum, settings);
      const planCount = Math.ceil(PLACEMENTS_PER_SLICE / (curriculum.courses.length + 1));
      return {
        advance() {
          const until = performance.now() + SLICE_MILLISECONDS;
          const steps = [];
          do steps.push(run.step(STEP_WORK));
          while (!steps.at(-1)?.finished && performance.now() < until);
          const events = steps.flatMap((step) => step.events);
          const finished = steps.some((step) => step.finished);
          return { events: thinEvents(events, planCount), result: run.result(), finished };
        },
        dispose: () => run.dispose(),
      };
    },
  };
}

/** An even sample of the events, and of those that carry a plan, each with its last. */
export function thinEvents(events: RunEvent[], planCount: number): RunEvent[] {
  const withPlans = events.filter((event) => event.plan);
  const plans = new Set(sample(withPlans, planCount));
  const kept = new Set(sample(events, EVENTS_PER_SLICE));
  return events.flatMap((event) => {
    if (plans.has(event)) return [event];
    const { plan: _dropped, ...figures } = event;
    return kept.has(event) ? [figures] : [];
  });
}

function sample<T>(items: T[], count: number): T[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => index % stride === 0 || index === items.length - 1);
}
