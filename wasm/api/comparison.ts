import type { Shape } from "../shared/charts/chart.ts";
import type { Move, TradeOffPoint } from "./analysis-types.ts";
import { type ProposalOptions, proposalContent } from "./comparison/proposal.ts";
import { proposalFile, proposalSheet } from "./comparison/proposal-sheet.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import { type Answer, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle, Terms } from "./engine/parsed-curriculum.ts";
import type { ExportedFile } from "./file-types.ts";
import { movesFromToday } from "./plans.ts";
import type { Settings } from "./run-types.ts";
import { createSolveApi } from "./solve.ts";

/** The setting that a trade-off raises step by step. */
export type TradeOffLimit = "maxMoves" | "maxShift";

/** Of `maxMoves` and `maxShift`, one was the limit and the other describes the plan. */
export interface TradeOffStep extends TradeOffPoint {
  maxShift: number;
}

export interface ExplainedMove extends Move {
  /** What the move achieves, as a sentence. */
  effect: string;
}

/** One page for a committee: a web page that stands alone, and the same as elements to mount. */
export interface Proposal {
  file: ExportedFile;
  sheet: Shape;
}

export interface ComparisonApi {
  /** From no moves up to the number, or the length, that reaches the free optimum. */
  tradeOff(curriculum: Curriculum, settings?: Settings, limit?: TradeOffLimit): TradeOffStep[];
  /**
   * Up to `count` different plans that are as good as `plan`. Under `recommended`, that is with no
   * higher peak and no more moves.
   */
  alternatives(curriculum: Curriculum, plan: Plan, count: number, settings?: Settings): Plan[];
  /**
   * The moves from the current plan to `plan`, by the term that they leave. Where the curriculum
   * was edited, `original` gives today's loads and rules.
   */
  explainMoves(
    curriculum: Curriculum,
    plan: Plan,
    settings?: Settings,
    original?: Curriculum,
  ): ExplainedMove[];
  /** The loads before and after, each move with what it achieves, and the rules assumed. */
  propose(curriculum: Curriculum, plan: Plan, options?: ProposalOptions): Proposal;
}

type RawStep = Omit<TradeOffStep, "plan" | "moves"> & { plan: Terms | null };

interface ComparisonBindings {
  tradeOffPoints(of: CurriculumHandle, settings: string, byShift: boolean): Answer<RawStep[]>;
  otherPlans(of: CurriculumHandle, plan: string, count: number, settings: string): Answer<Terms[]>;
  explainMoves(
    of: CurriculumHandle,
    plan: string,
    settings: string,
    original: string,
  ): Answer<ExplainedMove[]>;
}

export function createComparisonApi(engine: Engine): ComparisonApi {
  const bindings = engine.bindings<ComparisonBindings>();
  const { check } = createSolveApi(engine);
  const api: ComparisonApi = {
    tradeOff(curriculum, settings = {}, limit = "maxMoves") {
      const parsed = engine.parse(curriculum);
      const byShift = limit === "maxShift";
      const steps = bindings.tradeOffPoints(parsed.handle, JSON.stringify(settings), byShift);
      return unwrap(steps).map((step) => {
        const plan = step.plan && parsed.toPlan(step.plan);
        return {
          ...step,
          plan,
          moves: plan ? movesFromToday(curriculum, plan, check(curriculum, plan)) : [],
        };
      });
    },

    alternatives(curriculum, plan, count, settings = {}) {
      const parsed = engine.parse(curriculum);
      const terms = parsed.encode(plan);
      const found = bindings.otherPlans(parsed.handle, terms, count, JSON.stringify(settings));
      return unwrap(found).map((other) => parsed.toPlan(other));
    },

    explainMoves(curriculum, plan, settings = {}, original = curriculum) {
      const parsed = engine.parse(curriculum);
      const terms = parsed.encode(plan);
      return unwrap(
        bindings.explainMoves(
          parsed.handle,
          terms,
          JSON.stringify(settings),
          JSON.stringify(original),
        ),
      );
    },

    propose(curriculum, plan, options = {}) {
      const content = proposalContent(engine, api.explainMoves, { curriculum, plan }, options);
      const sheet = proposalSheet(content);
      return { sheet, file: proposalFile(sheet, content.subject) };
    },
  };
  return api;
}
