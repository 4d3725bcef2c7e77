/** The paper's method, laid open. Fireflies and rows count from 0, and terms from 1. */

import type { Plan } from "../curriculum.ts";

export interface SwarmParameters {
  swarmSize: number;
  iterations: number;
  alpha: number;
  beta0: number;
  gamma: number;
}

/** A plan that passed the checker. */
export interface Snapshot {
  /** By row. */
  terms: number[];
  /** By term; of the busiest program where there are several. */
  loads: number[];
  peak: number;
}

export interface FireflyState {
  plan: Snapshot;
  /** A place in the plane, at distances from the others that approximate those between plans. */
  x: number;
  y: number;
  /** The brighter fireflies that it moved toward to get here, in order. */
  toward: number[];
}

/** The swarm after an iteration. */
export interface Frame {
  fireflies: FireflyState[];
  /** The lowest peak so far. */
  best: number;
  mean: number;
  evaluations: number;
  /** The firefly that the local search made brighter. */
  improved: number | null;
}

export interface SwarmHistory {
  /** The course ids in each row of a firefly's matrix: several where they must share a term. */
  rows: string[][];
  lowerBound: number;
  /** The first is the starting swarm. */
  frames: Frame[];
}

/** Row by row, a cell for each term. */
export type Matrix = number[];

export type Obstacle =
  | "none"
  | "requisite"
  | "dependent"
  | "closed"
  | "max-credits"
  | "max-courses"
  | "minimum"
  | "max-moves";

export interface TracedMove {
  /** Null for the random move of a brightest firefly. */
  toward: number | null;
  distance: number;
  attraction: number;
  /** After the move. */
  position: Matrix;
}

/** A term that a row preferred, and could not take. */
export interface Fallback {
  row: number;
  term: number;
  obstacle: Obstacle;
}

/** Two rows that swap their terms on trial. */
export interface Exchange {
  first: number;
  second: number;
  outcome: "same-term" | "invalid" | "no-better" | "kept";
  obstacle: Obstacle;
  /** With the exchange made, if that is valid. */
  peak: number | null;
  before: Snapshot;
}

/** One firefly through one iteration, and that iteration's local search. */
export interface FireflyTrace {
  moves: TracedMove[];
  sigmoid: Matrix;
  /** The term that each row took, up to any dead end. */
  chosen: number[];
  fallbacks: Fallback[];
  /** The row that could take no term. The firefly then keeps its plan. */
  deadEnd: number | null;
  /** Its plan before any local search. */
  landed: Snapshot;
  /** The firefly that the local search worked on. */
  searched: number | null;
  exchanges: Exchange[];
}

/** The lowest peak that the tuned method finds, and why no plan has a lower one. */
export interface PeakProof {
  plan: Plan;
  peak: number;
  /** The last step's bound is the peak. */
  proved: boolean;
  /** Arguments that no plan peaks below `bound`, from the simplest and weakest on. */
  steps: { bound: number; text: string }[];
}
