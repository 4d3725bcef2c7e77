import type { StudentOptions } from "#api";
import { engine } from "../../engine/client.ts";
import type { Scenario } from "../state/scenario.ts";
import { plansToCompare } from "./study.ts";

/** The plans to compare, and the credits that a student may take under all of them alike. */
export async function underOneLimit(scenario: Scenario, options: StudentOptions) {
  const plans = plansToCompare(scenario);
  const all = plans.map(([, , plan]) => plan);
  const maxCredits = await engine.call(
    "creditLimit",
    scenario.curriculum,
    all,
    options,
    plans[0]?.[1],
  );
  return { plans, maxCredits };
}
