import { TABS, type Tab } from "../state/lesson.ts";
import { PARAMETERS } from "./parameters.ts";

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
const UNUSED: Partial<Record<Tab, string[]>> = {
  Race: ["Local search"],
  Map: ["Presets", "alpha", "gamma"],
  "Why best?": SETTING_NAMES.filter((name) => name !== "Curriculum"),
  Experiment: ["Curriculum", "Local search"],
};

export function settingsOf(tab: Tab): string[] {
  return SETTING_NAMES.filter((name) => !UNUSED[tab]?.includes(name));
}

/** The names of all the tabs and settings that can be hidden, but for these. */
export function allBut(...kept: string[]): string[] {
  return [...TABS, ...SETTING_NAMES].filter((name) => !kept.includes(name));
}
