import type { Settings } from "../api/run-types.ts";

/** For searches that nobody asked for. */
const SECONDS_FOR_EACH = 1;

/** The same goal, solved briefly by the best method: what a plan is measured against. */
export function yardstick(settings: Settings): Settings {
  const { objective, useDifficulty, maxMoves, maxShift, keepSeasons } = settings;
  return { objective, useDifficulty, maxMoves, maxShift, keepSeasons, timeLimit: SECONDS_FOR_EACH };
}
