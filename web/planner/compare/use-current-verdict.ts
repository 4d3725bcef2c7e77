import type { Verdict } from "../../../wasm/api/analysis-types.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import type { Scenario } from "../state/scenario.ts";

/** The checker's word on the plan in use today, where the curriculum gives one. */
export function useCurrentVerdict({ curriculum, settings }: Scenario): Verdict | undefined {
  return useAnswer(() => {
    const plan = currentPlan(curriculum);
    return plan ? engine.call("check", curriculum, plan, settings) : undefined;
  }, [curriculum, settings]);
}
