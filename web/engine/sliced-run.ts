import type { Curriculum, Planner, RunEvent, Settings } from "#api";
import { advance, type Slice } from "#shared";

/** Copying plans out of a worker costs the main thread time, so a slice carries only so many. */
const PLACEMENTS_PER_SLICE = 6000;
const EVENTS_PER_SLICE = 400;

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
          const { events, finished } = advance(run);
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
