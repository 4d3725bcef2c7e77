import { computed, effect, signal } from "@preact/signals";
import type { Plan } from "#api";
import { reportError } from "../../ui/toasts.tsx";
import { verdictOn } from "./checking.ts";
import { type Scenario, scenario } from "./scenario.ts";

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
export function holdBoard(base: Scenario, shown: Scenario): void {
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
