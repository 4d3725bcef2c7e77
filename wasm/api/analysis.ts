import type { Curriculum } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, Explanation, Result, Settings } from "./engine-types.ts";

export interface RulesApi
  extends Pick<Bindings, "structure" | "inspect" | "outline" | "withTerms" | "withCalendar"> {
  /** Null where there is nothing to explain, or no short reason was found. */
  explain(curriculum: Curriculum, settings: Settings, result: Result): Explanation | null;
}

export function createAnalysisApi(engine: Engine): RulesApi {
  const { structure, inspect, outline, withTerms, withCalendar, explainPeak } = engine.bindings;
  return {
    structure,
    inspect,
    outline,
    withTerms,
    withCalendar,
    // Only a peak that no plan beats has a reason.
    explain: (curriculum, settings, { peakLoad, lowestPeak }) =>
      peakLoad === null || peakLoad === lowestPeak
        ? explainPeak(curriculum, settings, peakLoad)
        : null,
  };
}
