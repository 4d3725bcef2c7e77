import { packagedWasm } from "#packaged-wasm";
import { createPlanner as createPlannerFrom } from "./create-planner.ts";
import type { Planner } from "./planner.ts";

export { describeResult, provedLevels } from "../shared/results.ts";
export { nameSuggestions } from "../shared/suggestions.ts";
export type { RulesApi } from "./analysis.ts";
export type * from "./choices.ts";
export type * from "./classroom/experiment-types.ts";
export type * from "./comparison.ts";
export type * from "./curriculum.ts";
export type * from "./degree-map.ts";
export type * from "./engine-types.ts";
export type * from "./file-types.ts";
export { decodeLink, encodeLink } from "./link.ts";
export type * from "./planner.ts";
export { PlannerError } from "./planner-error.ts";
export type * from "./printable/types.ts";
export type * from "./revision.ts";
export type * from "./solve.ts";
export type * from "./students/types.ts";
export type * from "./suggestions.ts";
export type * from "./university.ts";

/**
 * Starts an engine of its own, from the package's WebAssembly unless `wasm` gives the bytes of
 * `engine.wasm` or the `WebAssembly.Module` compiled from them.
 */
export function createPlanner(wasm: Uint8Array | object = packagedWasm()): Promise<Planner> {
  return createPlannerFrom(wasm);
}
