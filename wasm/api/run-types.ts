import type { Curriculum, Message, Plan } from "./curriculum.ts";

/** `local-search` is `tuned` without attraction, to measure what the swarm adds. */
export type Method = "tuned" | "paper" | "paper-no-lsm" | "local-search";
export type Objective = "recommended" | "balanced" | "peak" | "faculty" | "gentle";
/**
 * What plans are compared by. `cost` is a faculty's, or the trade-off of `recommended`, and
 * `evenness` is the sum of squares.
 */
export type Level = "peak" | "cost" | "evenness" | "disruption" | "undesired";
export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

export interface Settings {
  method?: Method;
  /**
   * By default `faculty` for several programs, and `recommended` for one. Without a current plan,
   * or under the paper's method, `recommended` is `balanced`.
   */
  objective?: Objective;
  /**
   * Whether the suggested rules apply, or which of them do not. By default they apply where no
   * objective is named, but not to the paper's method.
   */
  suggested?: boolean | { dropped: string[] };
  /** Balance credits x difficulty. The credit limits still hold. */
  useDifficulty?: boolean;
  /** At most this many courses leave their `currentTerm`. */
  maxMoves?: number;
  /** No course ends up more than this many terms from its `currentTerm`. */
  maxShift?: number;
  /** Every course stays in the season of its `currentTerm`. */
  keepSeasons?: boolean;
  /** A plan for the tuned method to go on from. It is ignored unless it is valid. */
  startFrom?: Plan;
  seed?: number;
  /**
   * Seconds of search. By default 10, or no limit when `iterations` is given. A faculty uses a
   * limit that is given, and otherwise stops once gains have dried up.
   */
  timeLimit?: number;
  iterations?: number;
  /** False runs the tuned swarm without its exact search. */
  exactSearch?: boolean;
  swarmSize?: number;
  alpha?: number;
  beta0?: number;
  gamma?: number;
}

/** The state of a run after an iteration, or after the best plan or the bound changed. */
export interface RunEvent {
  iteration: number;
  evaluations: number;
  best: number | null;
  mean: number | null;
  lowerBound: number;
  /** Present when the best plan changed. It passed the checker. */
  plan?: Plan;
  /** The level being worked on. `best`, `mean` and `lowerBound` are always of the first. */
  level?: Level;
  /** Of the best plan, where the objective has that level. */
  sumOfSquares?: number;
  disruption?: number;
  peakLoad?: number;
}

export interface Result {
  status: Status;
  objective: Objective;
  plan: Plan | null;
  peakLoad: number | null;
  /** The objective's first level: the peak load, the faculty cost, or the trade-off. */
  cost: number | null;
  lowerBound: number;
  /** The lowest peak that any valid plan has. Null where that is not proved. */
  lowestPeak: number | null;
  sumOfSquares: number | null;
  /**
   * For each course that leaves its `currentTerm`: 1 if it is flexible, else 2 + terms moved². An
   * elective that is swapped for another adds 3.
   */
  disruption?: number | null;
  /** How many courses are in an undesired term. */
  undesired?: number | null;
  /** Which levels are proved. A level is only once those above it in the objective are. */
  proved: { cost: boolean; evenness: boolean; disruption?: boolean; undesired?: boolean };
  /** Nothing is left for a longer search or another seed to improve. */
  settled?: boolean;
  /** How many suggested rules the run added to the curriculum's own. */
  suggestedRules?: number;
  /** How many courses it held to the seasons that they share with other programs. */
  sharedSeasons?: number;
  iterations: number;
  evaluations: number;
  /** From the parsed curriculum to the result. */
  seconds: number;
  messages: Message[];
}

/** One solve, done in bounded steps. */
export interface Run<Found extends Result = Result> {
  /** Works for about `work` units (30 ns each). Slicing does not change the run. */
  step(work: number): { events: RunEvent[]; finished: boolean };
  /** The best known so far. */
  result(): Found;
  /** Frees the run's WebAssembly memory. */
  dispose(): void;
}

/** What is proved of a plan is decided by the engine alone. */
export interface ResultsApi {
  /** Runs of one problem as one result: the best plan, with the bounds and proofs of them all. */
  merge(first: Result, ...others: Result[]): Result;
  /** The result of a valid `plan`, with all that `known`, under the same rules, proves of it. */
  assess(curriculum: Curriculum, plan: Plan, settings: Settings, known: Result): Result;
}
