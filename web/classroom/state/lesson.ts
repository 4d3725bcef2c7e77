import { computed, signal } from "@preact/signals";
import { DEFAULT_RUNS } from "../../../wasm/api/classroom/experiment.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import { firstSource, type Source, sources } from "./sources.ts";

export const TABS = ["Swarm", "Steps", "Race", "Experiment"] as const;

/** Where in the lesson the class is. */
export interface Place {
  tab: (typeof TABS)[number];
  /** How many iterations are over. */
  iteration: number;
  firefly: number;
  step: number;
  runs: number;
}

export const START: Place = { tab: "Swarm", iteration: 0, firefly: 0, step: 0, runs: DEFAULT_RUNS };

export const FIRST_SETTINGS: Settings = { method: "paper", seed: 1 };

export const place = signal(START);
export const settings = signal(FIRST_SETTINGS);
export const presenting = signal(false);
/** The sources of the experiment. The other tabs show the first. */
const chosenTitles = signal([firstSource.title]);

export const chosen = computed(() =>
  chosenTitles.value.flatMap((title) => sources.value.filter((source) => source.title === title)),
);
export const watched = computed(() => chosen.value[0] ?? firstSource);

export function goTo(change: Partial<Place>): void {
  place.value = { ...place.peek(), ...change };
}

export function adjust(change: Settings): void {
  settings.value = { ...settings.peek(), ...change };
  goTo({ step: 0 });
}

export function choose(list: Source[]): void {
  chosenTitles.value = list.map(({ title }) => title);
  goTo({ iteration: 0, step: 0 });
}
