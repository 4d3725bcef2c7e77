import type { Verdict } from "./analysis-types.ts";
import type { Curriculum } from "./curriculum.ts";
import { type Answer, fill, type Handle, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle, Terms } from "./engine/parsed-curriculum.ts";
import type { SolveApi } from "./planner.ts";
import type { Result, ResultsApi, Run, RunEvent, Settings } from "./run-types.ts";

type RawEvent = Omit<RunEvent, "plan"> & { plan?: Terms };
type RawResult = Omit<Result, "plan"> & { plan: Terms | null };

interface TimedRun extends Handle {
  start(curriculum: CurriculumHandle, settings: string): Answer<null>;
  step(work: number, wantsEvents: boolean): Answer<{ events: RawEvent[]; finished: boolean }>;
  result(): Answer<RawResult>;
}

interface SolveBindings {
  TimedRun: new () => TimedRun;
  check(curriculum: CurriculumHandle, plan: string, settings: string): Answer<Verdict>;
  /** The plan of its answer is [0] or [1], for the result that has the better one. */
  merge(one: string, other: string): Answer<RawResult>;
  assess(
    curriculum: CurriculumHandle,
    plan: string,
    settings: string,
    known: string,
  ): Answer<RawResult>;
}

/** About 10 ms, so that a listener hears of events as they happen. */
const WORK_BETWEEN_REPORTS = 300_000;

const figuresOf = (result: Result) => JSON.stringify({ ...result, plan: null, messages: [] });

export function createSolveApi(engine: Engine): SolveApi & ResultsApi {
  const bindings = engine.bindings<SolveBindings>();

  function start(curriculum: Curriculum, settings: Settings = {}, { quiet = false } = {}): Run {
    const parsed = engine.parse(curriculum);
    const run = new bindings.TimedRun();
    fill(run, () => {
      const startFrom = settings.startFrom && JSON.parse(parsed.encode(settings.startFrom));
      return run.start(parsed.handle, JSON.stringify({ ...settings, startFrom }));
    });
    const toEvent = ({ plan, ...event }: RawEvent): RunEvent =>
      plan ? { ...event, plan: parsed.toPlan(plan) } : event;
    let disposed = false;
    return {
      step(work) {
        const { events, finished } = unwrap(run.step(work, !quiet));
        return { events: events.map(toEvent), finished };
      },
      result() {
        const result = unwrap(run.result());
        return { ...result, plan: result.plan && parsed.toPlan(result.plan) };
      },
      dispose() {
        if (!disposed) run.delete();
        disposed = true;
      },
    };
  }

  function mergeTwo(one: Result, other: Result): Result {
    const merged = unwrap(bindings.merge(figuresOf(one), figuresOf(other)));
    const best = merged.plan?.[0] === 1 ? other : one;
    const seconds = Math.max(one.seconds, other.seconds);
    return { ...best, ...merged, plan: best.plan, messages: best.messages, seconds };
  }

  return {
    start,
    merge: (first, ...others) => others.reduce(mergeTwo, first),
    assess(curriculum, plan, settings, known) {
      const parsed = engine.parse(curriculum);
      const answer = bindings.assess(
        parsed.handle,
        parsed.encode(plan),
        JSON.stringify(settings),
        figuresOf(known),
      );
      return {
        ...known,
        ...unwrap(answer),
        plan,
        messages: known.messages,
        seconds: known.seconds,
      };
    },
    solve(curriculum, settings = {}, onEvent) {
      const run = start(curriculum, settings, { quiet: !onEvent });
      try {
        for (;;) {
          const { events, finished } = run.step(WORK_BETWEEN_REPORTS);
          for (const event of events) onEvent?.(event);
          if (finished) return run.result();
        }
      } finally {
        run.dispose();
      }
    },
    check(curriculum, plan, settings = {}) {
      const parsed = engine.parse(curriculum);
      return unwrap(bindings.check(parsed.handle, parsed.encode(plan), JSON.stringify(settings)));
    },
  };
}
