import type { Verdict } from "#api";
import { currentPlan } from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import type { Scenario } from "../state/scenario.ts";

/** The checker's word on the plan in use today, if there is one, under the rules of today. */
export function useCurrentVerdict({ original, settings }: Scenario): Verdict | undefined {
  return useAnswer(() => {
    const plan = currentPlan(original);
    return plan ? engine.call("check", original, plan, settings) : undefined;
  }, [original, settings]);
}
