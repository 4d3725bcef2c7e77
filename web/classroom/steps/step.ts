import type { Fallback, Matrix } from "#api";

/** The lines of the pseudocode that a step can be on. */
export type Line =
  | "brightness"
  | "distance"
  | "attraction"
  | "move"
  | "random"
  | "sigmoid"
  | "choose"
  | "exchange"
  | "remember";

/** A matrix, and what to point out in it. */
export interface ShownMatrix {
  caption: string;
  cells: Matrix;
  kind: "plan" | "position" | "sigmoid";
  /** The term that each row has taken so far. */
  chosen?: number[];
  refused?: Fallback[];
  /** The rows that the sentence is about. */
  rows?: number[];
  loads?: number[];
}

export interface Step {
  line: Line;
  sentence: string;
  /** The equation with this step's own numbers. */
  working?: string;
  matrices(): ShownMatrix[];
}
