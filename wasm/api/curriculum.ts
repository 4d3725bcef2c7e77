/** Curriculum JSON, versions 1 and 2. Terms count from 1. */

/** Bounds on one term of one program. An absent key is no limit. */
export interface Limits {
  minCredits?: number;
  maxCredits?: number;
  minCourses?: number;
  maxCourses?: number;
}

/** A course that can meet a requisite. A concurrent one may also start in the same term. */
export type RequisiteOption = string | { course: string; concurrent?: boolean };

/** A course id, or several of which `atLeast` (by default one) are enough. */
export type Requisite = string | { anyOf: RequisiteOption[]; atLeast?: number };

/** Lifts one rule of one course: `rule` as in a violation, and the other courses that it names. */
export interface Waiver {
  rule: string;
  courses?: string[];
}

/** Optional courses, of which a plan takes `count`, or enough for `credits`. */
export interface ElectiveGroup {
  name: string;
  courses: string[];
  count?: number;
  credits?: number;
}

export interface Course {
  id: string;
  credits: number;
  name?: string;
  /** The catalogue code ("MATH 20A") where the id is something else. */
  code?: string;
  difficulty?: number;
  prerequisites?: Requisite[];
  corequisites?: Requisite[];
  strictCorequisites?: string[];
  allowedTerms?: number[];
  undesiredTerms?: number[];
  pinnedTerm?: number;
  /** The plan in use today: a baseline, not a rule. */
  currentTerm?: number;
  completed?: boolean;
  /** Cells of the source sheet that only exports use, as [heading, text]. */
  extra?: [string, string][];
  allowedSeasons?: number[];
  span?: number;
  creditsBefore?: number;
  apartFrom?: string[];
  rightAfter?: string;
  excludes?: string[];
  workload?: number;
  flexible?: boolean;
  passRate?: number;
  chosen?: boolean;
  waivers?: Waiver[];
}

export interface Program {
  name: string;
  courses: string[];
  limits?: Limits;
}

export interface Curriculum {
  version?: 1 | 2;
  name?: string;
  /** Always present in a curriculum that the engine returns. */
  terms?: number;
  termsPerYear?: number;
  firstSeason?: number;
  termNames?: string[];
  lightTerms?: number[];
  limits?: Limits;
  termLimits?: (Limits & { term: number })[];
  courses: Course[];
  programs?: Program[];
  electives?: ElectiveGroup[];
  /** The two weights of the faculty cost. */
  weights?: { balance?: number; undesired?: number };
  /** The frame of the source sheet, which exports restore. */
  sheet?: { headerRows?: string[][]; columns?: string[]; additionalCourses?: string[] };
}

/**
 * The term of each planned course, by id. Ids are users' text and may be `__proto__`: read with
 * `Object.hasOwn` or `Object.entries`, and build with `Object.fromEntries`.
 */
export type Plan = Record<string, number>;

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
