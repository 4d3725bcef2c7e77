import type { Engine } from "./engine/engine.ts";
import type { Bindings, TradeOffStep } from "./engine-types.ts";

export type TradeOffPoint = Omit<TradeOffStep, "maxShift">;

export type ComparisonApi = Pick<Bindings, "tradeOff" | "alternatives" | "explainMoves">;

export function createComparisonApi(engine: Engine): ComparisonApi {
  const { tradeOff, alternatives, explainMoves } = engine.bindings;
  return { tradeOff, alternatives, explainMoves };
}
