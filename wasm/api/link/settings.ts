import type { Settings } from "../run-types.ts";
import { damagedLink } from "./envelope.ts";

/** A plan to go on from belongs to one run, and is not shared. */
type SharedKey = Exclude<keyof Settings, "startFrom">;
type Types = Partial<Record<SharedKey, string | string[]>>;

export const SETTINGS_OF_VERSION_1 = {
  method: ["tuned", "paper", "paper-no-lsm", "local-search"],
  objective: ["balanced", "peak", "faculty"],
  useDifficulty: "boolean",
  exactSearch: "boolean",
  maxMoves: "number",
  seed: "number",
  timeLimit: "number",
  iterations: "number",
  swarmSize: "number",
  alpha: "number",
  beta0: "number",
  gamma: "number",
} satisfies Types;

const SETTINGS: Required<Types> = {
  ...SETTINGS_OF_VERSION_1,
  objective: [...SETTINGS_OF_VERSION_1.objective, "gentle"],
  maxShift: "number",
  keepSeasons: "boolean",
};

export function fitTypes(settings: Settings, types: Types): boolean {
  return Object.entries(settings).every(([key, value]) => {
    const type = types[key as SharedKey];
    return Array.isArray(type) ? type.includes(value) : typeof value === type;
  });
}

/** Without those that this release does not know, or does not share. */
export function sharedSettings(settings: Settings): Settings {
  const entries = Object.entries(settings);
  return Object.fromEntries(
    entries.filter(([key, value]) => Object.hasOwn(SETTINGS, key) && value !== undefined),
  );
}

/** Ranges are the engine's to check. */
export function checkedSettings(settings: Settings): Settings {
  const known = sharedSettings(settings);
  if (!fitTypes(known, SETTINGS)) throw damagedLink();
  return known;
}
