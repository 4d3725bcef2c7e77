import { computed, signal } from "@preact/signals";
import type { Plan, Result, Settings } from "#api";
import { samePlan, seedAfter } from "#shared";
import { engine } from "../../engine/client.ts";
import { type Progress, Race } from "../../engine/race.ts";
import { announce, reportError } from "../../ui/index.ts";
import { editedBy, type Program } from "./document.ts";
import { endReplay, previewPlan, replayUnasked } from "./replay.ts";
import type { Scenario } from "./scenario.ts";
import { changeProgram, inTurn, scenario } from "./store.ts";

/** The passing plans of a shorter run would only make the board flicker, and are replayed after. */
const QUIET_SECONDS = 0.4;
/** Time for cards to land before the next plan moves them again. */
const SECONDS_BETWEEN_PREVIEWS = 0.3;
const LONGER = { leastSeconds: 30, factor: 3 };
/** A longer search skips this many seeds, which is more than the workers of one run use. */
const SEED_STEP = 100;

/** The state of the run under way. */
export const live = signal<Progress | null>(null);
const waitingToStart = signal(0);
export const running = computed(() => live.value !== null || waitingToStart.value > 0);

let race: Race | undefined;
/** What the run under way was started on. */
let asked: Scenario | undefined;
/** What the run under way has to beat, if it carries an earlier one on. */
let earlier: Result | undefined;
let previewed: { plan: Plan; seconds: number } | undefined;
let longerSearches = 0;

async function startInTurn(action: () => void): Promise<void> {
  waitingToStart.value++;
  await inTurn(action);
  waitingToStart.value--;
}

/** Starts a run, in place of any that is under way. */
export const balance = () => startInTurn(() => start({}, undefined));

/** Goes on from the last run's plan with more time and other seeds, and keeps the better bound. */
export function searchLonger(): Promise<void> {
  return startInTurn(() => {
    const { run, settings } = scenario.value ?? {};
    const timeLimit = Math.max(LONGER.leastSeconds, LONGER.factor * (run?.result.seconds ?? 0));
    const seed = seedAfter(settings ?? {}, SEED_STEP * ++longerSearches);
    start(
      { timeLimit, seed, iterations: undefined, startFrom: run?.result.plan ?? undefined },
      run?.result,
    );
  });
}

export const stop = () => inTurn(keepBest);

function start(overrides: Settings, toBeat: Result | undefined): void {
  if (!scenario.value) return;
  const { solved, settings } = scenario.value;
  race?.stop();
  endReplay();
  previewPlan(null);
  const started = new Race(solved, { ...settings, ...overrides }, follow);
  const end = (stopped: boolean) =>
    inTurn(() => (race === started ? keepBest(stopped) : undefined));
  started.finished.then(
    () => end(false),
    (error) => {
      if (race === started) reportError(error);
      return end(true);
    },
  );
  [race, asked, earlier, previewed] = [started, scenario.value, toBeat, undefined];
  live.value = started.progress;
  announce("Searching for a plan.");
}

function follow(progress: Progress): void {
  live.value = progress;
  const { plan, seconds = 0 } = progress.result ?? {};
  const due = previewed ? previewed.seconds + SECONDS_BETWEEN_PREVIEWS : QUIET_SECONDS;
  if (!plan || seconds < due) return;
  if (!previewed || !samePlan(plan, previewed.plan)) previewPlan(plan);
  previewed = { plan, seconds };
}

/** Ends the run under way, if any, and makes its best plan the page's. Call it inside `inTurn`. */
export async function keepBest(stopped = true): Promise<void> {
  const [ended, base] = [race, scenario.value];
  if (!ended) return;
  race = undefined;
  ended.stop();
  const { result: found, events, workers } = ended.progress;
  try {
    if (!found || !base) return;
    const { iterations, seconds } = found;
    const result = earlier
      ? { ...(await engine.call("merge", earlier, found)), iterations, seconds }
      : found;
    const run = { result, events, workers, stopped };
    // Another tab may have changed the rules meanwhile.
    const keep = (program: Program, { solved }: Scenario) =>
      solved === asked?.solved
        ? { program: editedBy(program, result.plan ? { plan: result.plan } : {}), run }
        : undefined;
    await changeProgram("the search", keep, ({ scenario: next }) => {
      live.value = null;
      if (next && !stopped && !previewed && !earlier) replayUnasked(next, base);
    });
  } finally {
    live.value = null;
  }
}
