import type { Curriculum, Plan, Waiver } from "./curriculum.ts";
import type { Settings } from "./run-types.ts";

export interface Violation {
  rule: string;
  text: string;
  /** The course at fault first, then those it depends on. */
  courses: string[];
  term?: number;
  program?: number;
  /** Where the rule can be waived: add this to the `waivers` of the course at fault. */
  waiver?: Waiver;
}

export interface ProgramMeasures {
  name: string;
  terms: { credits: number; load: number; courses: number }[];
  meanLoad: number;
  /** This program's weighted part of the faculty cost. */
  balanceCost: number;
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

/** What moving one course to one term would do, with the rest of the plan as it is. */
export interface Placement {
  term: number;
  allowed: boolean;
  /** The rules that the move would break, in words. */
  reasons: string[];
  /** The term's load with the course in it, for each program. */
  loads: number[];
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

/** Another elective in the place of a planned one. */
export interface ElectiveOption {
  course: string;
  /** It can take that very term, with the rest of the plan as it is. */
  fits: boolean;
  reasons: string[];
  /** With the exchange made, labs included. */
  plan: Plan;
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

export interface CourseMetrics {
  id: string;
  blocking: number;
  delay: number;
  centrality: number;
  complexity: number;
}

export interface Structure {
  courses: CourseMetrics[];
  complexity: number;
  longestChain: string[];
  /** `course` lists `prerequisite`, which it already needs through `via`. */
  redundant: { course: string; prerequisite: string; via: string }[];
}

/** A change that was verified by solving with it. */
export interface Remedy {
  text: string;
  curriculum: Curriculum;
  settings: Settings;
  peakLoad: number;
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

export interface Move {
  course: string;
  from: number;
  /** 0 for an elective that is swapped for another. */
  to: number;
}

/** The best peak with at most `maxMoves` courses moved. */
export interface TradeOffPoint {
  maxMoves: number;
  peakLoad: number | null;
  proved: boolean;
  plan: Plan | null;
  moves: Move[];
}
