import { computed, signal } from "@preact/signals";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { currentPlan } from "../../../wasm/api/plans.ts";
import type {
  CohortOptions,
  StudentOptions,
  Transcript,
} from "../../../wasm/api/students/types.ts";
import { program } from "../state/focus.ts";
import { type Scenario, scenario } from "../state/scenario.ts";

interface Choices {
  maxCredits?: number | undefined;
  cohort: CohortOptions;
  transcript: Required<Transcript>;
}

export const NOTHING_DONE: Choices["transcript"] = { termsDone: 0, passed: [] };
const FIRST_CHOICES: Choices = { cohort: {}, transcript: NOTHING_DONE };

const made = signal<{ id: string | undefined; choices: Choices }>();

/** They last while the same curriculum is open. None of them changes it. */
export const choices = computed(() =>
  made.value && made.value.id === scenario.value?.id ? made.value.choices : FIRST_CHOICES,
);

export function choose(change: Partial<Choices>): void {
  made.value = { id: scenario.peek()?.id, choices: { ...choices.peek(), ...change } };
}

const maxCredits = computed(() => choices.value.maxCredits);

export const studentOptions = computed(
  (): StudentOptions => ({ program: program.value, maxCredits: maxCredits.value }),
);

export type NamedPlan = [name: string, plan: Plan];

/** The plan on the board comes last, after the one in use today if that is another. */
export function plansToCompare({ curriculum, plan }: Scenario): NamedPlan[] {
  const current = currentPlan(curriculum);
  if (!current) return [["This plan", plan]];
  const entries = (of: Plan) => JSON.stringify(Object.entries(of).sort());
  if (entries(current) === entries(plan)) return [["Current plan", plan]];
  return [
    ["Current plan", current],
    ["This plan", plan],
  ];
}
