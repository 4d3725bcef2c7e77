import { computed } from "@preact/signals";
import type { Curriculum, Outline, Result, RunEvent, SuggestedRule, Verdict } from "#api";
import type { Alternative } from "./document.ts";
import { shown } from "./store.ts";

export interface FinishedRun {
  result: Result;
  events: RunEvent[];
  workers: number;
  /** It was ended before it was done. */
  stopped: boolean;
}

/** What a board shows: the open alternative of one program, and all that the engine says of it. */
export interface Scenario extends Alternative {
  /** It stays the same for as long as the board shows this program of this document. */
  id: string;
  /** The curriculum whose plan and rules are today's. */
  original: Curriculum;
  /** The curriculum with the suggested rules, under which plans are found and checked. */
  solved: Curriculum;
  suggestions: SuggestedRule[];
  outline: Outline;
  verdict: Verdict;
  /** The last run under these very rules, so its bound still holds after moves by hand. */
  run?: FinishedRun | undefined;
  /** What it was derived from, to tell which answers still hold. */
  basis: { rules: unknown[]; alternative: Alternative };
}

export const scenario = computed(() => shown.value?.scenario);
