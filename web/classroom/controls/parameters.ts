import type { SwarmParameters } from "#api";
import { type LessonTab, TABS } from "../state/lesson.ts";

export interface Parameter {
  key: keyof SwarmParameters;
  label: string;
  hint: string;
  /** The values that the slider stops at. */
  stops: number[];
}

const evenly = (first: number, last: number, step: number) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) =>
    Number((first + index * step).toFixed(2)),
  );

export const PARAMETERS: Parameter[] = [
  {
    key: "swarmSize",
    label: "Swarm size",
    hint: "More fireflies try more plans at once.",
    stops: evenly(2, 60, 1),
  },
  {
    key: "alpha",
    label: "Alpha (α)",
    hint: "This is the size of the random step. Above 1, chance alone can move a course.",
    stops: evenly(0, 3, 0.05),
  },
  {
    key: "beta0",
    label: "Beta0 (β₀)",
    hint: "This is the pull of a brighter firefly. At 1, its whole plan can be copied.",
    stops: evenly(0, 1, 0.05),
  },
  {
    key: "gamma",
    label: "Gamma (γ)",
    hint: "This is how fast light fades. When it is high, only near neighbours pull.",
    stops: [0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1],
  },
  {
    key: "iterations",
    label: "Iterations",
    hint: "In each iteration, every firefly moves once.",
    stops: evenly(10, 200, 10),
  },
];

export interface Preset {
  name: string;
  /** What to look for. */
  lesson: string;
  values: Partial<Pick<SwarmParameters, "alpha" | "beta0" | "gamma">>;
}

export const PRESETS: Preset[] = [
  {
    name: "Standard",
    lesson: "The swarm gathers round its best plans, and tries changes to them.",
    values: {},
  },
  {
    name: "No attraction",
    lesson: "No firefly learns from another, so this is a random search.",
    values: { beta0: 0 },
  },
  {
    name: "No randomness",
    lesson: "They all copy the brightest, and after that no move is new.",
    values: { alpha: 0 },
  },
  {
    name: "Thick fog",
    lesson: "Light fades before it arrives, so only close neighbours attract each other.",
    values: { gamma: 1 },
  },
];

/** Each setting's name in links, and its label. */
export const SETTINGS: [name: string, label: string][] = [
  ...["Curriculum", "Seed", "Local search", "Presets"].map((name): [string, string] => [
    name,
    name,
  ]),
  ...PARAMETERS.map(({ key, label }): [string, string] => [key, label]),
];

const SETTING_NAMES = SETTINGS.map(([name]) => name);

/** The settings that a demonstration has no use for, or sets by itself. */
const UNUSED: Partial<Record<LessonTab, string[]>> = {
  Race: ["Local search"],
  Map: ["Presets", "alpha", "gamma"],
  "Why best?": SETTING_NAMES.filter((name) => name !== "Curriculum"),
  Experiment: ["Curriculum", "Local search"],
};

export function settingsOf(tab: LessonTab): string[] {
  return SETTING_NAMES.filter((name) => !UNUSED[tab]?.includes(name));
}

/** The names of all the tabs and settings that can be hidden, but for these. */
export function allBut(...kept: string[]): string[] {
  return [...TABS, ...SETTING_NAMES].filter((name) => !kept.includes(name));
}
