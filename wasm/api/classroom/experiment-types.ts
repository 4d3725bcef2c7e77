import type { Estimate, Method, Trial, TrialSummary } from "../engine-types.ts";

/** A firefly's position: row by row, a cell for each term. */
export type Matrix = number[];

export interface MethodTrials {
  method: Method;
  trials: Trial[];
}

export interface MethodSummary extends MethodTrials, TrialSummary {}

/** All the trials on one curriculum. */
export interface Findings {
  /** The lowest peak that any run reached. Null if none found a plan. */
  optimum: { peak: number; proved: boolean } | null;
  methods: MethodSummary[];
  /** How much lower the peak ends with the local search, seed by seed. Needs two seeds of both. */
  localSearchGain: Estimate | null;
}

export interface NamedFindings extends Findings {
  name: string;
}

export type TableName = "summary" | "runs" | "convergence" | "distribution";
