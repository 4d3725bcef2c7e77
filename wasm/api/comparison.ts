import type { Shape } from "../shared/charts/chart.ts";
import { type ProposalOptions, proposalContent } from "./comparison/proposal.ts";
import { proposalFile, proposalSheet } from "./comparison/proposal-sheet.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, TradeOffStep } from "./engine-types.ts";
import type { ExportedFile } from "./file-types.ts";

export type TradeOffPoint = Omit<TradeOffStep, "maxShift">;

/** One page for a committee: a web page that stands alone, and the same as elements to mount. */
export interface Proposal {
  file: ExportedFile;
  sheet: Shape;
}

export interface ComparisonApi
  extends Pick<Bindings, "tradeOff" | "alternatives" | "explainMoves"> {
  /** The loads before and after, each move with what it achieves, and the rules assumed. */
  propose(curriculum: Curriculum, plan: Plan, options?: ProposalOptions): Proposal;
}

export function createComparisonApi(engine: Engine): ComparisonApi {
  const { tradeOff, alternatives, explainMoves } = engine.bindings;
  return {
    tradeOff,
    alternatives,
    explainMoves,
    propose(curriculum, plan, options = {}) {
      const content = proposalContent(engine, { curriculum, plan }, options);
      const sheet = proposalSheet(content);
      return { sheet, file: proposalFile(sheet, content.subject) };
    },
  };
}
