import { effect, signal } from "@preact/signals";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { engine } from "../../engine/client.ts";
import { reportError } from "../../ui/toasts.tsx";
import { type Scenario, scenario } from "./scenario.ts";

/** The work with a passing plan in place of its own: a run's best so far, or a replayed one. */
export const preview = signal<Scenario | null>(null);

let wanted: Plan | null = null;
let checking = false;

/** Plans that arrive faster than they can be checked are skipped. Null ends the preview. */
export function previewPlan(plan: Plan | null): void {
  wanted = plan;
  if (!plan) preview.value = null;
  else if (!checking) void catchUp().catch(reportError);
}

async function catchUp(): Promise<void> {
  checking = true;
  try {
    for (let base = scenario.peek(); base && wanted && wanted !== preview.peek()?.plan; ) {
      const plan = wanted;
      const verdict = await engine.call("check", base.solved, plan, base.settings);
      if (wanted && base === scenario.peek()) preview.value = { ...base, plan, verdict };
      base = scenario.peek();
    }
  } finally {
    checking = false;
  }
}

effect(() => {
  if (scenario.value) previewPlan(null);
});
