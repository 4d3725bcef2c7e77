import { computed, signal } from "@preact/signals";
import type { CohortOptions, Curriculum, Plan, StudentOptions, Transcript } from "#api";
import { currentPlan, samePlan } from "#shared";
import { engine } from "../../engine/client.ts";
import type { Program } from "../state/document.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { changeProgram, inTurn, shown } from "../state/store.ts";

export interface StudentChoices {
  maxCredits?: number | undefined;
  cohort: CohortOptions;
  transcript: Required<Transcript>;
}

export const NOTHING_DONE: StudentChoices["transcript"] = { termsDone: 0, passed: [] };
const FIRST_CHOICES: StudentChoices = { cohort: {}, transcript: NOTHING_DONE };

/** The choices that are on their way into the document. A form must not wait for them. */
const pending = signal<StudentChoices>();

/** They are saved with the program, and none of them changes its curriculum. */
export const choices = computed(() => {
  const { document, board = -1 } = shown.value ?? {};
  return pending.value ?? document?.programs[board]?.students ?? FIRST_CHOICES;
});

export function chooseForStudents(change: Partial<StudentChoices>): void {
  const students = { ...choices.peek(), ...change };
  pending.value = students;
  const keep = (program: Program) => ({ program: { ...program, students } });
  void inTurn(() => changeProgram("the choice for students", keep)).then(() => {
    if (pending.peek() === students) pending.value = undefined;
  });
}

const maxCredits = computed(() => choices.value.maxCredits);

export const studentOptions = computed(
  (): StudentOptions => ({ program: program.value, maxCredits: maxCredits.value }),
);

export type NamedPlan = [name: string, curriculum: Curriculum, plan: Plan];

/** The plan on the board comes last, after the one in use today if that or its courses differ. */
export function plansToCompare({ original, curriculum, plan }: Scenario): NamedPlan[] {
  const isNewProgram = program.peek() >= (original.programs?.length || 1);
  const current = currentPlan(original);
  if (!current || isNewProgram) return [["This plan", curriculum, plan]];
  if (original === curriculum && samePlan(current, plan))
    return [["Current plan", curriculum, plan]];
  return [
    ["Current plan", original, current],
    ["This plan", curriculum, plan],
  ];
}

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
