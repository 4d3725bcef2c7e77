import { computed, signal } from "@preact/signals";
import type { Plan, Settings } from "#api";
import { DEFAULT_RUNS } from "#shared";
import { keptInTab } from "../../browser/preferences.ts";
import { firstSource, type LessonSource, sources } from "./sources.ts";

export const TABS = [
  "Swarm",
  "Steps",
  "Race",
  "Map",
  "Why best?",
  "Challenge",
  "Experiment",
] as const;
export type LessonTab = (typeof TABS)[number];

/** Where in the lesson the class is. */
export interface LessonPlace {
  tab: LessonTab;
  /** How many iterations are over. */
  iteration: number;
  firefly: number;
  step: number;
  /** Of each method, in the experiment and in the race. */
  runs: number;
  seeds: number;
}

export const START: LessonPlace = {
  tab: "Swarm",
  iteration: 0,
  firefly: 0,
  step: 0,
  runs: DEFAULT_RUNS,
  seeds: 20,
};

export const FIRST_SETTINGS: Settings = { method: "paper", seed: 1 };

export const place = keptInTab("lesson-place", START);
export const settings = keptInTab("lesson-settings", FIRST_SETTINGS);
export const presenting = keptInTab("presenting", false);
/** The tabs and controls that the teacher has put away, here and in links, by name or key. */
export const hidden = keptInTab<string[]>("hidden-controls", []);
/** Asks the swarm's view to play as soon as it shows a run. */
export const autoplay = signal(false);
/** The challenge's plan, once a course has been moved by hand. */
export const handPlan = keptInTab<Plan | null>("hand-plan", null);
/** The sources of the experiment. The other tabs show the first. */
const chosenTitles = keptInTab("lesson-sources", [firstSource.title]);

export const chosen = computed(() =>
  chosenTitles.value.flatMap((title) => sources.value.filter((source) => source.title === title)),
);
export const watched = computed(() => chosen.value[0] ?? firstSource);

export const isShown = (control: string) => !hidden.value.includes(control);

export function goTo(change: Partial<LessonPlace>): void {
  place.value = { ...place.peek(), ...change };
}

export function adjust(change: Settings): void {
  settings.value = { ...settings.peek(), ...change };
  goTo({ step: 0 });
}

export function choose(list: LessonSource[]): void {
  chosenTitles.value = list.map(({ title }) => title);
  handPlan.value = null;
  goTo({ iteration: 0, step: 0 });
}
