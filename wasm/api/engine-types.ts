// scripts/generate writes this file from wasm/bindings.

import type { Curriculum, Plan } from "./curriculum.ts";

/** The number of some work that the engine does in steps. */
export type Job<Progress, Answer> = number & { readonly gives?: [Progress, Answer] };
export interface AnalysisOptions {
  /** Which program of a faculty, by index. By default the first. */
  program?: number;
  /**
   * The most that a student takes in a term. By default the credit limit, or else the largest of
   * today's peak, the plan's peak, and a fifth above the mean.
   */
  maxCredits?: number;
  /** How many of the curriculum's terms are over. The rest starts in the season of the next. */
  termsDone?: number;
  /** Ids, beside those that the curriculum marks as completed. */
  passed?: string[];
  /** Where the curriculum is a copy with rules added, the original: only its rules are changed. */
  editable?: Curriculum;
  /** By default 10,000. */
  students?: number;
  /** A student who fails one course this often leaves. By default 3. */
  attempts?: number;
  /** From 0 to 1, assumed for courses that have none of their own. By default 0.9. */
  passRate?: number;
  /** The share who leave by chance after each term, from term 1. By default nobody does. */
  leavingRates?: number[];
  seed?: number;
  /** Follows them at least this long. Never less than two years, or four terms, past the plan. */
  terms?: number;
}

export interface AnalysisProgress {
  done: number;
  /** It may grow. The work is finished when `done` reaches it. */
  total: number;
}

/** A part of a grid that can be read by itself. */
export interface Block {
  grid: number;
  name: string;
  shape: "list" | "terms" | "descriptions" | "links";
  firstRow: number;
  lastRow: number;
  /** Roughly, for one that is not read. */
  courses: number;
  read: boolean;
}

export interface CalendarChange {
  termsPerYear?: number;
  firstSeason?: number;
  /** The term that becomes light, or stops being so where `light` is false. */
  term?: number;
  light?: boolean;
}

/** An error such as #REF!, a formula with no saved value, or what a workbook holds as a date. */
export interface CellFault {
  row: number;
  column: number;
  kind: "error" | "formula" | "date";
}

/** A sum that the document prints, beside ours. */
export interface CheckedTotal {
  grid: number;
  row: number;
  column: number;
  printed: number;
  counted: number;
}

export interface Cohort {
  /** The cumulative share, from term 1. */
  graduatedByTerm: number[];
  /** The ends of each share's 95% interval, which covers the luck of the draw and nothing else. */
  low: number[];
  high: number[];
  students: number;
  /** Those who left, by chance or out of attempts. */
  left: number;
  attempts: number;
  seed: number;
  /** The last term that holds a course. */
  lastTerm: number;
  maxCredits: number;
  courses: CourseOutcome[];
}

export interface Counts {
  courses: number;
  credits: number;
  /** Distinct pairs of a course and a prerequisite. */
  links: number;
  /** The document's own. */
  terms: number;
}

/** One key of a course, as `core/model/fields.hpp` describes it. */
export interface CourseField {
  key:
    | "id"
    | "name"
    | "code"
    | "credits"
    | "difficulty"
    | "prerequisites"
    | "corequisites"
    | "strictCorequisites"
    | "allowedTerms"
    | "undesiredTerms"
    | "pinnedTerm"
    | "currentTerm"
    | "completed"
    | "allowedSeasons"
    | "span"
    | "creditsBefore"
    | "rightAfter"
    | "soonAfter"
    | "maxIdleTerms"
    | "apartFrom"
    | "excludes"
    | "workload"
    | "passRate"
    | "flexible"
    | "chosen"
    | "sharedSeasons"
    | "waivers"
    | "extra";
  heading: string;
  type:
    | "text"
    | "flag"
    | "whole"
    | "decimal"
    | "rate"
    | "term"
    | "season"
    | "course"
    | "requisites"
    | "waivers"
    | "cells";
  hint: string;
  /** Of the JSON that brought it in. */
  version: number;
  /** It holds several terms, seasons or courses. */
  list?: boolean;
  required?: boolean;
  /** The least and the most. */
  range?: number[];
  default?: boolean | number;
}

export interface CourseInsight {
  placements: Placement[];
  /** Everything it needs, and everything it unlocks, however indirectly. */
  needs: string[];
  unlocks: string[];
  /** Its window in any plan, and why it ends there. */
  earliest: { term: number; reason: string };
  latest: { term: number; reason: string };
  /** For a planned elective, the other options of its groups. */
  options: ElectiveOption[];
}

export interface CourseMetrics {
  id: string;
  blocking: number;
  delay: number;
  centrality: number;
  complexity: number;
}

/** Counts over the whole cohort. */
export interface CourseOutcome {
  id: string;
  passRate: number;
  /** The course has no pass rate of its own. */
  assumed: boolean;
  failures: number;
  /** Students who used their last attempt on it. */
  dropouts: number;
  /** Terms spent after failing it until it is passed, or late and waiting for it to be offered. */
  termsHeld: number;
}

/** Courses go by their ids in the revision, and those that were removed by their old ones. */
export interface Difference {
  added: string[];
  removed: string[];
  /** The courses whose `currentTerm` is another. One that gains or loses it is in `changed`. */
  moved: { id: string; from: number; to: number }[];
  /**
   * `field` is a key of curriculum JSON, and null is an absent value. An empty `id` is no course.
   */
  changed: { id: string; field: string; from: unknown; to: unknown }[];
}

/** Another elective in the place of a planned one. */
export interface ElectiveOption {
  course: string;
  /** It can take that very term, with the rest of the plan as it is. */
  fits: boolean;
  reasons: string[];
  /** With the exchange made, labs included. */
  plan: Plan;
}

/** A value with its 95% confidence interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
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

export interface ExplainedMove {
  course: string;
  from: number;
  to: number;
  /** What the move achieves, as a sentence. */
  effect: string;
}

/** Why no plan exists, or why the optimum is above the mean. */
export interface Explanation {
  summary: string;
  /** Rules that cannot all hold. */
  conflict: { text: string; courses: string[] }[];
  /** It is proved that the conflict goes when any one of its rules does. */
  minimal: boolean;
  remedies: Remedy[];
}

export type ExportFormat = "json" | "csv" | "xlsx" | "degree-plan";

/** A term that a row preferred, and could not take. */
export interface Fallback {
  row: number;
  term: number;
  obstacle: Obstacle;
}

export interface FewestTerms {
  /** Null if no plan was found for any number of terms. */
  terms: number | null;
  /** No plan needs fewer; or, without a number, there is none at all. */
  proved: boolean;
  /** Over that many terms: solve it to balance within them. */
  curriculum: Curriculum;
  /** The chain or the limit that prevents an earlier finish. */
  reason: { summary: string; conflict: { text: string; courses: string[] }[] } | null;
}

export interface FireflyState {
  plan: Snapshot;
  /** A place in the plane, at distances from the others that approximate those between plans. */
  x: number;
  y: number;
  /** The brighter fireflies that it moved toward to get here, in order. */
  toward: number[];
}

/** One firefly through one iteration, and that iteration's local search. */
export interface FireflyTrace {
  moves: TracedMove[];
  sigmoid: number[];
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

/**
 * The cells of a sheet, of a table in a document, or of the text between tables. Rows and columns
 * count from 0.
 */
export interface Grid {
  kind: "table" | "sheet" | "text";
  /** Of the sheet, or the headings above the table, a line each. */
  name: string;
  /** Trimmed, and not all of one length. A merge has its text in its first cell. */
  rows: string[][];
  /** The line that messages give for each row, where that is not its place from 1. */
  lines: number[];
  hidden: boolean;
  hiddenRows: number[];
  hiddenColumns: number[];
  merges: Merge[];
  faults: CellFault[];
  /**
   * Where a file can be cut into grids in several ways, each way has a number from 1, and one of
   * them is read. Other grids belong to every way.
   */
  layout?: number;
}

/** One change of the rules, and the delay that it was found to remove. */
export interface Improvement {
  kind: "seasons" | "alongside" | "credits";
  text: string;
  /** Summed over `courses`, whose failure then costs less. */
  termsSaved: number;
  courses: string[];
  /** With the change made. */
  curriculum: Curriculum;
}

/**
 * What plans are compared by. `cost` is a faculty's, or the trade-off of `recommended`, and
 * `evenness` is the sum of squares.
 */
export type Level = "peak" | "evenness" | "disruption" | "cost" | "undesired";

export interface Merge {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Message {
  severity: "notice" | "error";
  /** A stable kind, such as `unknown-course`. */
  code: string;
  text: string;
  /** Line or row, from 1. */
  line?: number;
  file?: string;
  /** A repair on offer: read the same input again with this id among `fixes`. */
  fix?: { id: string; label: string };
}

/** `local-search` is `tuned` without attraction, to measure what the swarm adds. */
export type Method = "tuned" | "paper" | "paper-no-lsm" | "local-search";

export interface Move {
  course: string;
  from: number;
  /** 0 for an elective that is swapped for another. */
  to: number;
}

export type Objective = "peak" | "balanced" | "faculty" | "gentle" | "recommended";

export type Obstacle =
  | "none"
  | "requisite"
  | "dependent"
  | "closed"
  | "max-credits"
  | "max-courses"
  | "minimum"
  | "max-moves";

/** One way to read a document, for the user to choose by. */
export interface OfferedReading {
  description: string;
  courses: number;
  credits: number;
  terms: TermTotal[];
}

/** What a view needs to show a curriculum, so that it works none of it out for itself. */
export interface Outline {
  /** By id, what people call each course. Those that share a code go by their names. */
  labels: Record<string, string>;
  /** By id, the load of a course in each of its terms. */
  loads: Record<string, number>;
  /** The names of a year's terms, from season 1. */
  seasons: string[];
  /** These three are by term. */
  termSeasons: string[];
  termNames: string[];
  yearlyTermNames: string[];
  quarters: boolean;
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

/** What moving one course to one term would do, with the rest of the plan as it is. */
export interface Placement {
  term: number;
  allowed: boolean;
  /** The rules that the move would break, in words. */
  reasons: string[];
  /** The term's load with the course in it, for each program. */
  loads: number[];
}

export interface ProgramMeasures {
  name: string;
  terms: { credits: number; load: number; courses: number }[];
  meanLoad: number;
  /** This program's weighted part of the faculty cost. */
  balanceCost: number;
}

/** One decision that settles every fault or doubt of a kind. */
export interface Question {
  id: string;
  /** That of the messages which it sums up. */
  code: string;
  text: string;
  /** Each `id` is a value for `ReadOptions.answers`. */
  answers: { id: string; label: string }[];
  /** "3" or "12 credits" is an answer too. */
  takesAmount: boolean;
  /** There is no curriculum until it is answered. */
  blocking: boolean;
  /** The user's. While it is empty, the text says what is assumed. */
  answer: string;
  lines: number[];
  /** `read` fills it in. */
  file?: string;
}

export interface Reading {
  /** Null while any message is an error. */
  curriculum: Curriculum | null;
  /** The plan in a file that this product exported. It is also the courses' `currentTerm`. */
  plan: Plan | null;
  /**
   * `json`, `csplib`, `minizinc`, `dzn`, `gbac`, `table`, `degree-plan`, `faculty` or `unknown`.
   */
  format: string;
  messages: Message[];
  /** The notices among `messages` that name a doubt. Whatever shows a plan should repeat them. */
  warnings: Message[];
  questions: Question[];
}

/** A `Risk`, with the way to finish. */
export interface Recovery {
  id: string;
  delay: number | null;
  proved: boolean;
  failedIn: number;
  /** The whole way, moving least, with the failed course in the term of its second attempt. */
  plan: Plan | null;
}

/** Cells that the user marked as the ones to read. The last row and column are among them. */
export interface Region {
  grid: number;
  firstRow: number;
  lastRow: number;
  firstColumn: number;
  lastColumn: number;
  /** Without one, it is left to the reader. */
  shape?: TableShape;
}

/** A change that was verified by solving with it. */
export interface Remedy {
  text: string;
  curriculum: Curriculum;
  settings: Settings;
  peakLoad: number;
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

/** What it costs to follow the plan through one course, fail only it, and replan at best. */
export interface Risk {
  id: string;
  /** Terms past the plan's last. Null if no way to finish was found. */
  delay: number | null;
  /** No replanning loses less. */
  proved: boolean;
}

export interface Risks {
  courses: Risk[];
  /** The last term that holds a course. */
  lastTerm: number;
  maxCredits: number;
}

/**
 * What a column can hold. `requiredBy` is the reverse of `prerequisites`, `year` goes with a `term`
 * that starts again each year, and `prefix` and `number` make a code together. A `termMark` column
 * has marks for one term or season, and `take` says how much of an `electiveGroup` to take.
 */
export type Role =
  | "ignore"
  | "id"
  | "code"
  | "name"
  | "credits"
  | "difficulty"
  | "prerequisites"
  | "corequisites"
  | "strictCorequisites"
  | "requiredBy"
  | "term"
  | "year"
  | "allowedTerms"
  | "undesiredTerms"
  | "pinnedTerm"
  | "completed"
  | "program"
  | "prefix"
  | "number"
  | "termMark"
  | "track"
  | "electiveGroup"
  | "take"
  | "allowedSeasons"
  | "span"
  | "creditsBefore"
  | "rightAfter"
  | "soonAfter"
  | "maxIdleTerms"
  | "apartFrom"
  | "excludes"
  | "workload"
  | "passRate"
  | "flexible"
  | "chosen"
  | "sharedSeasons"
  | "waivers";

export type RowKind = "course" | "heading" | "total" | "note";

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

/** What the programs that take one course have in common. `read` joins files for `term`. */
export type SharedMode = "term" | "season" | "free";

export interface Sharing {
  /** The mode that the programs' own plans follow. It is `term` unless two of them have a plan. */
  fits: SharedMode;
  /** In more than one program. */
  courses: number;
  /** Those of them that programs take in different terms today. */
  inSeveralTerms: number;
  /** For each program, the one that has most courses in common with it. */
  closest: ({ program: number; courses: number } | null)[];
}

/** Why a cell is no part of the curriculum. An `extra` one is kept for exports. */
export type SkipReason = "heading" | "total" | "note" | "extra" | "hidden" | "other-block";

/** A plan that passed the checker. */
export interface Snapshot {
  /** By row. */
  terms: number[];
  /** By term; of the busiest program where there are several. */
  loads: number[];
  peak: number;
}

export interface Spread {
  lowest: number;
  median: number;
  mean: number;
  highest: number;
  /** The standard deviation of a sample. */
  deviation: number;
}

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

export interface Structure {
  courses: CourseMetrics[];
  complexity: number;
  longestChain: string[];
  /** `course` lists `prerequisite`, which it already needs through `via`. */
  redundant: { course: string; prerequisite: string; via: string }[];
}

/** A rule that a file leaves out because everyone knows it. */
export interface SuggestedRule {
  /** It stays the same when other courses are edited. */
  id: string;
  kind:
    | "final-course"
    | "first-year"
    | "sequence"
    | "lab"
    | "seminar"
    | "every-term"
    | "near-today"
    | "light-term"
    | "shared-season";
  text: string;
  /** The courses that it holds. Of two that it ties, the second is the earlier or the larger. */
  courses: string[];
  /** The earliest term of a final course, the latest of a first-year one, or the light term. */
  term?: number;
  dropped: boolean;
  /** Why it cannot apply, as a sentence. */
  yields?: string;
  /** The ordinary rules that it becomes, each as a violation would name it. */
  parts: { rule: string; courses: string[]; openTerms: number[]; text: string }[];
}

/** How far the lowest peak falls without the rules. Null where that was not proved. */
export interface SuggestionCosts {
  total: number | null;
  /** By id, for each rule that applies, while the others hold. */
  rules: Record<string, number | null>;
}

export interface Suggestions {
  rules: SuggestedRule[];
  /** With the rules that apply, as ordinary rules. Solving it adds no more. */
  curriculum: Curriculum;
}

/** Fireflies and rows count from 0, and terms from 1. */
export interface SwarmHistory {
  /** The course ids in each row of a firefly's matrix: several where they must share a term. */
  rows: string[][];
  lowerBound: number;
  /** The first is the starting swarm. */
  frames: Frame[];
}

export interface SwarmParameters {
  swarmSize: number;
  iterations: number;
  alpha: number;
  beta0: number;
  gamma: number;
}

/**
 * How courses are set out: a row each, under terms side by side, in a row for each term, as lines
 * of text, or as links between them.
 */
export type TableShape = "list" | "terms-across" | "terms-down" | "lines" | "links";

/** One program's plan, term by term. */
export interface TermGrid {
  title: string;
  terms: {
    name: string;
    credits: number;
    courses: { label: string; name: string; credits: number }[];
  }[];
}

/** What was read for a term, beside the total that the document prints for it. */
export interface TermTotal {
  term: number;
  courses: number;
  credits: number;
  printed: number | null;
}

export interface TracedMove {
  /** Null for the random move of a brightest firefly. */
  toward: number | null;
  distance: number;
  attraction: number;
  /** After the move: row by row, a cell for each term. */
  position: number[];
}

/** The setting that a trade-off raises step by step. */
export type TradeOffLimit = "maxMoves" | "maxShift";

/** The best peak within two limits, of which one was set and the other describes the plan. */
export interface TradeOffStep {
  maxMoves: number;
  maxShift: number;
  peakLoad: number | null;
  proved: boolean;
  plan: Plan | null;
  moves: Move[];
}

/** One seeded run that minimises the peak. */
export interface Trial {
  seed: number;
  /** Each time the best peak fell. Empty if the run found no plan. */
  improvements: { iteration: number; evaluations: number; best: number }[];
  iterations: number;
  evaluations: number;
  lowerBound: number;
  seconds: number;
}

/** The spreads leave out runs that found no plan. */
export interface TrialSummary {
  runs: number;
  runsWithPlan: number;
  peak: Spread;
  /** Until a run first had its own final peak. */
  iterationsToBest: Spread;
  evaluationsToBest: Spread;
  seconds: Spread;
  runsAtOptimum: Estimate;
  /** The share of a run's iterations after which its best so far is the optimum. */
  iterationsAtOptimum: Estimate;
  distribution: { peak: number; runs: number }[];
  /** The mean best peak so far, by iteration. The first is the start. */
  convergence: number[];
}

/** The checker's word on a plan, with the plan's figures. */
export interface Verdict {
  valid: boolean;
  violations: Violation[];
  /** What the plan would break but for its waivers. */
  waived: Violation[];
  peakLoad: number;
  sumOfSquares: number;
  /** One entry for a single degree. */
  programs: ProgramMeasures[];
  undesiredCourses: string[];
  undesiredCost: number;
  /** Every `balanceCost`, plus `undesiredCost`. */
  facultyCost: number;
  /** With the electives of today that are swapped for others. */
  movedCourses: string[];
  /** The moved courses, placeholders apart, that are taught in another season than today. */
  seasonChanges: string[];
  disruption: number;
}

export interface Violation {
  rule: string;
  text: string;
  /** The course at fault first, then those it depends on. */
  courses: string[];
  term?: number;
  program?: number;
  /** Where the rule can be waived: add this to the `waivers` of the course at fault. */
  waiver?: { rule: string; courses?: string[] };
}

export interface WriteOptions {
  /** Limits the export to one program, by index. */
  program?: number;
  settings?: Settings;
  /** Rules that the plan breaks and the curriculum does not hold, such as suggested ones. */
  alsoBroken?: { text: string; courses: string[] }[];
}

/** The engine's functions. */
export interface Bindings {
  /**
   * Up to `count` different plans that are as good as `plan`. Under `recommended`, that is with no
   * higher peak and no more moves.
   */
  alternatives(curriculum: Curriculum, plan: Plan, count: number, settings?: Settings): Plan[];
  areOneDegree(files: { label: string; grids: Grid[] }[]): boolean;
  /** The result of a valid `plan`, with all that `known`, under the same rules, proves of it. */
  assess(curriculum: Curriculum, plan: Plan, settings: Settings, known: Result): Result;
  /**
   * What `solve` adds to the curriculum under these settings: suggested rules and shared seasons.
   */
  assume(curriculum: Curriculum, settings?: Settings): Suggestions;
  carryOver(
    edited: Curriculum,
    plan: Plan,
    original: Curriculum,
    reading: Curriculum,
    options: {
      fixes: string[];
      allFixes: boolean;
      terms?: number;
      answers: Record<string, string>;
    },
  ): Reading;
  check(curriculum: Curriculum, plan: Plan, settings?: Settings): Verdict;
  compareTrials(baseline: Trial[], changed: Trial[]): Estimate | null;
  courseFields(): CourseField[];
  creditLimit(curriculum: Curriculum, plan: Plan, options?: AnalysisOptions): number;
  /** The text of these declarations, for `scripts/generate`. */
  declareAll(): string;
  /** Courses are matched by code, then by name, and then by id. */
  difference(original: Curriculum, revision: Curriculum): Difference;
  disposeJob(job: number): boolean;
  /**
   * The moves from the current plan to `plan`, by the term that they leave. Where the curriculum
   * was edited, `original` gives today's loads and rules.
   */
  explainMoves(
    curriculum: Curriculum,
    plan: Plan,
    settings?: Settings,
    original?: Curriculum | null,
  ): ExplainedMove[];
  /** Without a peak, it explains why there is no plan at all. */
  explainPeak(curriculum: Curriculum, settings: Settings, peak: number | null): Explanation | null;
  exportContent(
    curriculum: Curriculum,
    plan: Plan | null,
    format: ExportFormat,
    options?: WriteOptions,
  ): {
    name: string;
    brokenRules: string[];
    waivedRules: string[];
    notices: string[];
    curriculum: Curriculum | null;
    rows: string[][];
    grids: TermGrid[];
  };
  findTarget(trials: Trial[]): { peak: number; proved: boolean } | null;
  /** One firefly, from 0, through one iteration, from 1, of the run that `recordSwarm` gives. */
  followFirefly(
    curriculum: Curriculum,
    settings: Settings,
    iteration: number,
    firefly: number,
  ): FireflyTrace;
  inspect(curriculum: Curriculum, plan: Plan, course: string, settings?: Settings): CourseInsight;
  isStructured(opening: string): boolean;
  joinFiles(
    degrees: { name: string; curriculum: Curriculum }[],
    options: {
      fixes: string[];
      allFixes: boolean;
      terms?: number;
      answers: Record<string, string>;
    },
  ): Reading;
  jsonGrids(text: string): Grid[];
  measureSharing(programs: Curriculum[]): Sharing;
  mergeTwo(one: Result, other: Result): Result;
  outline(curriculum: Curriculum, settings?: Settings): Outline;
  /** Null if no plan was found. */
  provePeak(curriculum: Curriculum): PeakProof | null;
  /** Grids are numbered from 0 among those that are passed in. */
  readGrids(
    files: { label: string; grids: Grid[] }[],
    corrections: {
      grids: number[];
      blocks: number[];
      roles: { grid: number; column: number; role: string }[];
      rows: { grid: number; row: number; kind: RowKind }[];
      regions: Region[];
    },
    options: {
      fixes: string[];
      allFixes: boolean;
      terms?: number;
      answers: Record<string, string>;
    },
  ): {
    reading: Reading;
    grids: {
      /** For each cell, the place of its use in `reasons` and then `roles`, counted from "0". */
      marks: string[];
      roles: Role[];
      rowKinds: RowKind[];
    }[];
    blocks: Block[];
    totals: CheckedTotal[];
    terms: TermTotal[];
    readings: OfferedReading[];
    counts: Counts;
    mainGrid: number;
    headingRow: number | null;
    reasons: SkipReason[];
    roles: Role[];
  };
  readPlanGrids(curriculum: Curriculum, files: { label: string; grids: Grid[] }[]): Reading;
  readPlanText(curriculum: Curriculum, text: string): Reading;
  readText(
    text: string,
    label: string,
    options: {
      fixes: string[];
      allFixes: boolean;
      terms?: number;
      answers: Record<string, string>;
    },
  ): Reading;
  /** A whole run of `paper`, or of `paper-no-lsm` if that is the method. */
  recordSwarm(curriculum: Curriculum, settings: Settings): SwarmHistory;
  recovery(curriculum: Curriculum, plan: Plan, course: string, options?: AnalysisOptions): Recovery;
  resultOfJob(job: number): unknown;
  runTrial(curriculum: Curriculum, settings: Settings): Trial;
  /** The courses that a good plan takes, with no groups: the paper's method places every course. */
  settleElectives(curriculum: Curriculum): Curriculum;
  startFewestTerms(curriculum: Curriculum, settings?: Settings): Job<AnalysisProgress, FewestTerms>;
  startImprovements(
    curriculum: Curriculum,
    plan: Plan,
    options?: AnalysisOptions,
  ): Job<AnalysisProgress, Improvement[]>;
  startRestOfTheWay(
    curriculum: Curriculum,
    plan: Plan,
    options?: AnalysisOptions,
  ): Job<AnalysisProgress, FewestTerms>;
  startRisks(
    curriculum: Curriculum,
    plan: Plan,
    options?: AnalysisOptions,
  ): Job<AnalysisProgress, Risks>;
  startRun(
    curriculum: Curriculum,
    settings?: Settings,
    quiet?: boolean,
  ): Job<{ events: RunEvent[]; finished: boolean }, Result>;
  startSimulation(
    curriculum: Curriculum,
    plan: Plan,
    options?: AnalysisOptions,
  ): Job<AnalysisProgress, Cohort>;
  stepJob(job: number, work: number): unknown;
  structure(curriculum: Curriculum): Structure;
  suggestionCosts(curriculum: Curriculum, settings?: Settings): SuggestionCosts;
  summarise(trials: Trial[], target: number): TrialSummary;
  /** The parameters that the paper's method takes for this curriculum when given none. */
  swarmDefaults(curriculum: Curriculum): SwarmParameters;
  /** From no moves up to the number, or the length, that reaches the free optimum. */
  tradeOff(curriculum: Curriculum, settings?: Settings, limit?: TradeOffLimit): TradeOffStep[];
  validate(json: string): Reading;
  waivableRules(): string[];
  /** Every course keeps its season, today and in `plan`, whose terms are numbered anew. */
  withCalendar(
    curriculum: Curriculum,
    plan: Plan,
    change: CalendarChange,
    settings?: Settings,
  ): { curriculum: Curriculum; plan: Plan };
  withSharedSeasons(programs: Curriculum[]): Curriculum[];
  /** What repeats every year, such as a light summer, goes on in the added terms. */
  withTerms(curriculum: Curriculum, terms: number): Curriculum;
}
