import type { Curriculum } from "../curriculum.ts";
import type { Move, Result, SharedMode } from "../engine-types.ts";

/** The modes in which each program has its own requisites, terms and lowest peak. */
export type SeparateMode = Exclude<SharedMode, "term">;

export interface ProgramFigures {
  name: string;
  terms: number;
  /** Of the whole plan. */
  credits: number;
  complexity: number;
  /** The plan in use today, where the program has one. */
  today: { peakLoad: number; valid: boolean } | null;
  moves: Move[];
  /** A list of its electives is left out whole, so that the plan is short of the degree. */
  withoutElectives?: boolean;
}

export interface ProgramResult extends Result, ProgramFigures {}

export interface PlannedProgram {
  curriculum: Curriculum;
  result: ProgramResult;
  /** How many rules the plan breaks, if it was changed by hand. */
  brokenRules?: number;
}

/** A program that has not been planned yet has no result. It is listed as such, with no courses. */
export type ListedProgram = Partial<PlannedProgram> & Pick<PlannedProgram, "curriculum">;
