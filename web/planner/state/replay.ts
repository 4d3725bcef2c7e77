import { computed, effect, signal } from "@preact/signals";
import type { Plan } from "#api";
import { reducedMotion } from "../../browser/preferences.ts";
import { reportError } from "../../ui/index.ts";
import { tab } from "./focus.ts";
import { type Scenario, verdictOn } from "./scenario.ts";
import { scenario } from "./store.ts";

const standIn = signal<{ base: Scenario; shown: Scenario } | null>(null);

/** The scenario with a passing plan in place of its own: a run's best so far, or a replayed one. */
export const preview = computed(() => standIn.value?.shown ?? null);

let wanted: Plan | null = null;
let checking = false;

/** Plans that arrive faster than they can be checked are skipped. Null ends the preview. */
export function previewPlan(plan: Plan | null): void {
  wanted = plan;
  if (!plan) standIn.value = null;
  else if (!checking) void catchUp().catch(reportError);
}

/** Leaves `shown` on the board until the next plan is checked, so that `base` does not flash by. */
function holdBoard(base: Scenario, shown: Scenario): void {
  standIn.value = { base, shown };
}

async function catchUp(): Promise<void> {
  checking = true;
  try {
    for (let base = scenario.peek(); base && wanted && wanted !== preview.peek()?.plan; ) {
      const plan = wanted;
      const verdict = await verdictOn(base, plan);
      if (wanted && base === scenario.peek()) holdBoard(base, { ...base, plan, verdict });
      base = scenario.peek();
    }
  } finally {
    checking = false;
  }
}

effect(() => {
  if (scenario.value !== standIn.peek()?.base) previewPlan(null);
});

/** A replay that starts by itself is brief. One that is asked for shows more of the plans. */
const UNASKED = { plans: 6, pause: 320 };
const ASKED = { plans: 20, pause: 450 };

interface Replay {
  of: Scenario;
  /** The index of the run's event that is shown. */
  at: number;
  playing: boolean;
}

/** The moment of the last run that the board shows. Null shows the result. */
export const replay = signal<Replay | null>(null);

let playback: AbortController | undefined;

export function endReplay(): void {
  playback?.abort();
  if (!replay.peek()) return;
  replay.value = null;
  previewPlan(null);
}

/** Stops at an event, and shows the plan that was best then. Past the last lies the result. */
export function showMoment(at: number): void {
  playback?.abort();
  show(at, false);
}

export function playReplay(): void {
  play(replay.peek()?.at ?? 0, ASKED);
}

/**
 * Plays the best plans of the run that just made `result`, which is already the page's. Any press
 * skips to the result, except on the replay's controls or the inspector. The board shows `before`
 * until the first plan is checked.
 */
export function replayUnasked(result: Scenario, before: Scenario): void {
  const plans = result.run?.events.filter(({ plan }) => plan).length ?? 0;
  if (plans < 2 || reducedMotion.peek() || tab.peek() !== "Board") return;
  holdBoard(result, before);
  const signal = play(0, UNASKED);
  const skip = ({ target }: Event) =>
    (target instanceof Element && target.closest(".transport, .inspector")) || endReplay();
  addEventListener("pointerdown", skip, { capture: true, signal });
  addEventListener("keydown", skip, { capture: true, signal });
}

function show(at: number, playing: boolean): void {
  const of = scenario.peek();
  const events = of?.run?.events ?? [];
  if (!of || at >= events.length) {
    endReplay();
    return;
  }
  replay.value = { of, at, playing };
  previewPlan(events.findLast(({ plan }, index) => index <= at && plan)?.plan ?? {});
}

function play(from: number, { plans, pause }: typeof ASKED): AbortSignal {
  playback?.abort();
  playback = new AbortController();
  const events = scenario.peek()?.run?.events ?? [];
  const gains = events.flatMap(({ plan }, index) => (plan && index >= from ? index : []));
  const stride = Math.max(1, (gains.length - 1) / (plans - 1));
  let step = 0;
  const advance = () => show(gains[Math.round(stride * step++)] ?? events.length, true);
  const timer = setInterval(advance, pause);
  const { signal } = playback;
  signal.addEventListener("abort", () => clearInterval(timer));
  advance();
  return signal;
}

effect(() => {
  if (scenario.value !== replay.peek()?.of) endReplay();
});
