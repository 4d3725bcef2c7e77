import { computed } from "@preact/signals";
import type { Outline, Verdict } from "../../../wasm/api/analysis-types.ts";
import type { Curriculum } from "../../../wasm/api/curriculum.ts";
import type { Result, RunEvent } from "../../../wasm/api/run-types.ts";
import type { SuggestedRule } from "../../../wasm/api/suggestions.ts";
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
