import type { Curriculum } from "../curriculum.ts";
import type { Settings } from "../run-types.ts";
import { damagedLink } from "./envelope.ts";

/** A plan to go on from belongs to one run, and is not shared. */
type SharedKey = Exclude<keyof Settings, "startFrom">;

const TYPES: Record<SharedKey, string | string[]> = {
  method: ["tuned", "paper", "paper-no-lsm", "local-search"],
  objective: ["recommended", "balanced", "peak", "faculty", "gentle"],
  suggested: "boolean",
  useDifficulty: "boolean",
  exactSearch: "boolean",
  maxMoves: "number",
  maxShift: "number",
  keepSeasons: "boolean",
  seed: "number",
  timeLimit: "number",
  iterations: "number",
  swarmSize: "number",
  alpha: "number",
  beta0: "number",
  gamma: "number",
};

/** Without those that this release does not know, or does not share. */
export function sharedSettings(settings: Settings): Settings {
  const entries = Object.entries(settings);
  return Object.fromEntries(
    entries.filter(([key, value]) => Object.hasOwn(TYPES, key) && value !== undefined),
  );
}

/** Ranges are the engine's to check. */
export function checkedSettings(settings: Settings): Settings {
  const known = sharedSettings(settings);
  const fits = Object.entries(known).every(([key, value]) => {
    const type = TYPES[key as SharedKey];
    return Array.isArray(type) ? type.includes(value) : typeof value === type;
  });
  if (!fits) throw damagedLink();
  return known;
}

/** Whether the settings apply the suggested rules, for a link that is read without the engine. */
export function suggestedBy({ suggested, objective, method }: Settings) {
  if (typeof suggested === "object") return suggested;
  return (suggested ?? (!objective && !method?.startsWith("paper"))) ? { dropped: [] } : undefined;
}

/** Versions 1 and 2 had other defaults, so what they stored names the goal that it meant. */
export function namedGoalOfVersion2({ programs = [] }: Curriculum, settings: Settings): Settings {
  const objective = settings.objective ?? (programs.length > 1 ? "faculty" : "balanced");
  return { ...settings, objective };
}

/** Later rules stay away from what version 2 stored, since its plan may well break them. */
export function suggestedOfVersion2({ dropped }: { dropped: string[] }): { dropped: string[] } {
  return { dropped: [...dropped, "since-version-3"] };
}
