import type { Curriculum, Plan } from "../curriculum.ts";
import type {
  AnalysisOptions,
  AnalysisProgress,
  Cohort,
  FewestTerms,
  Improvement,
  Recovery,
  Risks,
  Settings,
} from "../engine-types.ts";

export type StudentOptions = Pick<AnalysisOptions, "program" | "maxCredits">;
export type Transcript = Pick<AnalysisOptions, "termsDone" | "passed">;
export type ImprovementOptions = StudentOptions & Pick<AnalysisOptions, "editable">;
export type CohortOptions = Omit<AnalysisOptions, keyof Transcript | "editable">;

/** What an analysis took the plan to be. */
export type Premises = Pick<Risks, "lastTerm" | "maxCredits">;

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
