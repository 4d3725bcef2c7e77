// scripts/generate writes this file from docs/curriculum.schema.json.

/** Bounds on each term of each program. An absent key is no limit. */
export interface Limits {
  minCredits?: number;
  maxCredits?: number;
  minCourses?: number;
  maxCourses?: number;
}

/** A course that can meet a requisite. A concurrent one may also start in the same term. */
export type RequisiteOption = string | { course: string; concurrent?: boolean };

/** A course, or several of which `atLeast` are enough. */
export type Requisite = string | { anyOf: RequisiteOption[]; atLeast?: number };

/** Lifts one rule of one course. */
export interface Waiver {
  rule: string;
  /** The other courses that the rule names. Without them, every rule of its kind. */
  courses?: string[];
}

export interface Program {
  name: string;
  courses: string[];
  limits?: Limits;
}

/** Optional courses, of which a plan takes `count`, or enough for `credits`. */
export interface ElectiveGroup {
  name: string;
  courses: string[];
  count?: number;
  credits?: number;
}

export interface Course {
  /** What other courses and plans call it. */
  id: string;
  name?: string;
  /** The catalogue code, where the id is something else. */
  code?: string;
  credits: number;
  /** Multiplies its credits when balancing by difficulty. */
  difficulty?: number;
  /** These end before it starts. */
  prerequisites?: Requisite[];
  /** These start in the same term or earlier. */
  corequisites?: Requisite[];
  /** These start in the same term. */
  strictCorequisites?: string[];
  /** It starts in one of these terms. */
  allowedTerms?: number[];
  /** A preference, which the faculty cost counts. */
  undesiredTerms?: number[];
  /** It starts in this term. */
  pinnedTerm?: number;
  /** The plan in use today: a baseline, not a rule. */
  currentTerm?: number;
  /** It satisfies requisites and carries no load. */
  completed?: boolean;
  /** It starts in one of these seasons. */
  allowedSeasons?: number[];
  /** The terms that it runs through, with an equal part of its credits in each. */
  span?: number;
  /** The credits that must be earned before it starts. */
  creditsBefore?: number;
  /** It starts in the term after this course ends. */
  rightAfter?: string;
  /** It starts after this course ends, without a long wait. */
  soonAfter?: string;
  /** The most full terms that may pass after the course that it comes soon after. */
  maxIdleTerms?: number;
  /** It shares no term with these. */
  apartFrom?: string[];
  /** It is not taken together with any of these. */
  excludes?: string[];
  /** Its load when balancing by difficulty: hours, for instance. */
  workload?: number;
  /** The share of students who pass it, for the simulation. */
  passRate?: number;
  /** A placeholder, which nobody minds moving. */
  flexible?: boolean;
  /** Whether an elective must be taken, or is ruled out. */
  chosen?: boolean;
  /** When a university's programs take it. It keeps to these where it can. */
  sharedSeasons?: number[];
  /** Its rules that an adviser has lifted. */
  waivers?: Waiver[];
  /** Cells of the source sheet that only exports use, each a heading and a text. */
  extra?: [string, string][];
}

/** Terms count from 1. */
export interface Curriculum {
  /** Files are written as version 3, and the earlier ones are read too. */
  version?: 1 | 2 | 3;
  name?: string;
  /** Always present in a curriculum that the engine returns. */
  terms?: number;
  termsPerYear?: number;
  /** The season of term 1. */
  firstSeason?: number;
  /** False keeps the suggested rules away, as for a benchmark. */
  suggested?: boolean;
  termNames?: string[];
  /** Summers and work terms, which count neither against evenness nor in the mean. */
  lightTerms?: number[];
  limits?: Limits;
  /** Limits for single terms. They override the others key by key. */
  termLimits?: (Limits & { term: number })[];
  courses: Course[];
  /** Without any, all the courses make one program. */
  programs?: Program[];
  electives?: ElectiveGroup[];
  /** Of the two parts of the faculty cost. */
  weights?: { balance?: number; undesired?: number };
  /** The frame of the source sheet, which exports restore. */
  sheet?: {
    headerRows?: string[][];
    columns?: string[];
    additionalCourses?: string[];
    footerRows?: string[][];
  };
}
