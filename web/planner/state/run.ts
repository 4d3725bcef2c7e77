import { computed, signal } from "@preact/signals";
import type { Result } from "../../../wasm/api/run-types.ts";
import { type Progress, Race } from "../../engine/race.ts";
import { announce, reportError } from "../../ui/toasts.tsx";
import { previewPlan } from "./preview.ts";
import { commit, scenario } from "./scenario.ts";
import { inTurn } from "./turns.ts";

/** The passing plans of a shorter run would only make the board flicker. */
const QUIET_SECONDS = 0.4;

/** The state of the run under way. */
export const live = signal<Progress | null>(null);
const waitingToStart = signal(0);
export const running = computed(() => live.value !== null || waitingToStart.value > 0);

let race: Race | undefined;
let previewed: Result | undefined;

/** Starts a run, in place of any that is under way. */
export async function balance(): Promise<void> {
  waitingToStart.value++;
  await inTurn(start);
  waitingToStart.value--;
}

export const stop = () => inTurn(keepBest);

function start(): void {
  if (!scenario.value) return;
  race?.stop();
  previewPlan(null);
  const started = new Race(scenario.value.solved, scenario.value.settings, follow);
  const end = (stopped: boolean) =>
    inTurn(() => (race === started ? keepBest(stopped) : undefined));
  started.finished.then(
    () => end(false),
    (error) => {
      if (race === started) reportError(error);
      return end(true);
    },
  );
  race = started;
  previewed = undefined;
  live.value = started.progress;
  announce("Searching for a plan.");
}

function follow(progress: Progress): void {
  const { result } = progress;
  live.value = progress;
  if (!result?.plan || result.seconds < QUIET_SECONDS) return;
  if (result.cost === previewed?.cost && result.sumOfSquares === previewed.sumOfSquares) return;
  previewed = result;
  previewPlan(result.plan);
}

/** Ends the run under way, if any, and makes its best plan the page's. Call it in turn. */
export async function keepBest(stopped = true): Promise<void> {
  const [ended, base] = [race, scenario.value];
  if (!ended || !base) return;
  race = undefined;
  ended.stop();
  const { result, events, workers } = ended.progress;
  try {
    if (!result) return;
    const run = { result, events, workers, stopped };
    await commit("the search", { ...base, plan: result.plan ?? base.plan, run });
  } finally {
    live.value = null;
  }
}
