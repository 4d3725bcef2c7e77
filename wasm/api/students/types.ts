import type { Explanation } from "../analysis-types.ts";
import type { Curriculum, Plan } from "../curriculum.ts";
import type { Settings } from "../run-types.ts";

export interface StudentOptions {
  /** Which program of a faculty, by index. By default the first. */
  program?: number;
  /**
   * The most that a student takes in a term. By default the credit limit, or else the largest of
   * today's peak, the plan's peak, and a fifth above the mean.
   */
  maxCredits?: number;
}

export interface Transcript {
  /** How many of the curriculum's terms are over. The rest starts in the season of the next. */
  termsDone?: number;
  /** Ids, beside those that the curriculum marks as completed. */
  passed?: string[];
}

export interface FewestTerms {
  /** Null if no plan was found for any number of terms. */
  terms: number | null;
  /** No plan needs fewer; or, without a number, there is none at all. */
  proved: boolean;
  /** Over that many terms: solve it to balance within them. */
  curriculum: Curriculum;
  /** The chain or the limit that prevents an earlier finish. */
  reason: Pick<Explanation, "summary" | "conflict"> | null;
}

/** What it costs to follow the plan through one course, fail only it, and replan at best. */
export interface Risk {
  id: string;
  /** Terms past the plan's last. Null if no way to finish was found. */
  delay: number | null;
  /** No replanning loses less. */
  proved: boolean;
}

/** What an analysis took the plan to be. */
export interface Premises {
  /** The last term that holds a course. */
  lastTerm: number;
  maxCredits: number;
}

export interface Risks extends Premises {
  courses: Risk[];
}

export interface Recovery extends Risk {
  failedIn: number;
  /** The whole way, moving least, with the failed course in the term of its second attempt. */
  plan: Plan | null;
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

export interface ImprovementOptions extends StudentOptions {
  /** Where the curriculum is a copy with rules added, the original: only its rules are changed. */
  editable?: Curriculum;
}

export interface CohortOptions extends StudentOptions {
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

export interface Cohort extends Premises {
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
  courses: CourseOutcome[];
}

/** The analyses that may take a while. */
export interface StudentAnalyses {
  /** The earliest finish under all of the curriculum's rules and the limits of `settings`. */
  fewestTerms(curriculum: Curriculum, settings?: Settings): FewestTerms;
  /** The earliest finish for one student. Its `terms` and `curriculum` start with the next term. */
  restOfTheWay(
    curriculum: Curriculum,
    plan: Plan,
    options?: StudentOptions & Transcript,
  ): FewestTerms;
  risks(curriculum: Curriculum, plan: Plan, options?: StudentOptions): Risks;
  /** The few single changes that remove most delay, best first. */
  improvements(curriculum: Curriculum, plan: Plan, options?: ImprovementOptions): Improvement[];
  simulate(curriculum: Curriculum, plan: Plan, options?: CohortOptions): Cohort;
}

export interface AnalysisProgress {
  done: number;
  /** It may grow. The work is finished when `done` reaches it. */
  total: number;
}

/** One analysis, done in bounded steps. */
export interface StudentAnalysis<Answer> {
  /** Works for about this long, and at least one step. Slicing does not change the answer. */
  step(milliseconds?: number): AnalysisProgress;
  /** Only once it is finished. */
  result(): Answer;
  /** For the courses, changes or students done so far. It means nothing in a search for terms. */
  resultSoFar(): Answer;
  /** Frees its WebAssembly memory. */
  dispose(): void;
}

/** How the same students fare under several plans of one degree. */
export interface OnTime {
  /** The one limit that they have under all the plans. */
  maxCredits: number;
  /** The last term of the longest plan. */
  lastTerm: number;
  /** Who graduate by then, for each plan. Null for one that leaves out a required course. */
  shares: (number | null)[];
}

export interface StudentsApi extends StudentAnalyses {
  /** The most that a student takes in a term, where these plans are compared. */
  creditLimit(
    curriculum: Curriculum,
    plans: Plan[],
    options?: StudentOptions,
    original?: Curriculum,
  ): number;
  /** With `original`, here and above, the first plan is today's and is followed in that curriculum. */
  onTime(
    curriculum: Curriculum,
    plans: Plan[],
    options?: CohortOptions,
    original?: Curriculum,
  ): OnTime;
  recovery(curriculum: Curriculum, plan: Plan, course: string, options?: StudentOptions): Recovery;
  /** Any of the analyses by name, for a caller that shows progress or may stop. */
  startAnalysis<Name extends keyof StudentAnalyses>(
    name: Name,
    ...args: Parameters<StudentAnalyses[Name]>
  ): StudentAnalysis<ReturnType<StudentAnalyses[Name]>>;
}
