import type { Course, Curriculum, Plan } from "../../../wasm/api/curriculum.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import { engine } from "../../engine/client.ts";
import { termOf } from "../../ui/plan-lookup.ts";
import { announce } from "../../ui/toasts.tsx";
import { labelOf, termName } from "../names.ts";
import { fitPlan } from "./plans.ts";
import { balance, keepBest } from "./run.ts";
import { commit, type Scenario, scenario, travel, type UncheckedScenario } from "./scenario.ts";
import { inTurn } from "./turns.ts";

type Change = (scenario: Scenario) => Partial<UncheckedScenario>;

/**
 * Makes one step that can be undone, or throws the engine's objections and changes nothing. A
 * change of rules or settings drops the last run, unless the change hands it on. Call it in turn.
 */
export async function applyChange(label: string, change: Change): Promise<Scenario | undefined> {
  await keepBest();
  if (!scenario.value) return undefined;
  const patch = change(scenario.value);
  const run =
    patch.curriculum || patch.settings || "suggested" in patch ? undefined : scenario.value.run;
  const changed = { ...scenario.value, run, ...patch };
  const curriculum = patch.curriculum ? await validated(patch.curriculum) : changed.curriculum;
  return commit(label, { ...changed, curriculum, plan: fitPlan(curriculum, changed.plan) });
}

export async function validated(unchecked: Curriculum): Promise<Curriculum> {
  if (unchecked.courses?.length === 0) return unchecked;
  const { curriculum, messages } = await engine.call("validate", unchecked);
  if (curriculum) return curriculum;
  const errors = messages.filter(({ severity }) => severity === "error");
  throw new Error(errors.map(({ text }) => text).join(" "));
}

export const edit = (label: string, change: Change) => inTurn(() => applyChange(label, change));

export function editRules(label: string, change: (curriculum: Curriculum) => Partial<Curriculum>) {
  return edit(label, ({ curriculum }) => ({
    curriculum: { ...curriculum, ...change(curriculum) },
  }));
}

export function setTerms(terms: number) {
  return inTurn(async () => {
    if (!scenario.value) return;
    const before = scenario.value.curriculum;
    const curriculum =
      before.courses.length > 0
        ? await engine.call("withTerms", before, terms)
        : { ...before, terms };
    await applyChange("the number of terms", () => ({ curriculum }));
  });
}

/** For a change of names only, which leaves every proof standing. */
export function rename(label: string, change: (curriculum: Curriculum) => Partial<Curriculum>) {
  return edit(label, ({ curriculum, run }) => ({
    curriculum: { ...curriculum, ...change(curriculum) },
    run,
  }));
}

/** A key that `patch` sets to undefined is removed. */
export function withSettings(settings: Settings, patch: Settings): Settings {
  const entries = Object.entries({ ...settings, ...patch });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function editSettings(patch: Settings) {
  return edit("the change of options", ({ settings }) => ({
    settings: withSettings(settings, patch),
  }));
}

export async function editAndBalance(label: string, change: Change) {
  if (await edit(label, change)) await balance();
}

export function withCourse(curriculum: Curriculum, id: string, patch: Partial<Course>): Curriculum {
  const courses = curriculum.courses.map((course) =>
    course.id === id ? { ...course, ...patch } : course,
  );
  return { ...curriculum, courses };
}

export function withoutPins(curriculum: Curriculum): Curriculum {
  return { ...curriculum, courses: curriculum.courses.map(({ pinnedTerm, ...course }) => course) };
}

/** A move that breaks a rule is made all the same; the verdict then says why it is wrong. */
export async function moveCourse(course: Course, term: number) {
  const label = scenario.value && labelOf(scenario.value, course.id);
  const moved = await edit(`the move of ${label}`, ({ plan }) => ({
    plan: withTerm(plan, course.id, term),
  }));
  if (!moved) return;
  const faults = moved.verdict.violations.filter(({ courses }) => courses.includes(course.id));
  const reasons = faults.map(({ text }) => text).join(" ");
  announce(`${label} is now in ${termName(moved, term)}. ${reasons}`);
}

export function withTerm(plan: Plan, id: string, term: number): Plan {
  return Object.fromEntries([...Object.entries(plan), [id, term]]);
}

/** Pins a course where it stands, or frees one that is pinned there. */
export function togglePin({ id }: Course) {
  return edit("the pin", ({ curriculum, plan }) => {
    const term = termOf(plan, id);
    const pinned = curriculum.courses.find((course) => course.id === id)?.pinnedTerm === term;
    return { curriculum: withCourse(curriculum, id, { pinnedTerm: pinned ? undefined : term }) };
  });
}

export function undoOrRedo(direction: -1 | 1) {
  return inTurn(async () => {
    await keepBest();
    travel(direction);
  });
}
