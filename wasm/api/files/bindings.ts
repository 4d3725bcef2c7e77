import type { Message } from "../curriculum.ts";
import type { Answer } from "../engine/answer.ts";
import type { CurriculumHandle, Terms } from "../engine/parsed-curriculum.ts";
import type { CellUse, Grid, Question, Review, ReviewedGrid } from "../file-types.ts";

export interface Reading {
  /** Curriculum JSON. */
  curriculum: string | null;
  plan: Terms | null;
  format: string;
  messages: Message[];
  warnings: Message[];
  questions: Question[];
}

/** Grids are numbered from 0 among those that were passed in. */
export interface GridReading extends Reading, Omit<Review, "grids"> {
  /** Each row of `uses` has a character for each cell: its place in `legend`, counted from "0". */
  grids: (Pick<ReviewedGrid, "roles" | "rowKinds"> & { uses: string[] })[];
  legend: CellUse[];
  mainGrid: number;
  headingRow: number;
}

export interface TermGrid {
  title: string;
  terms: {
    name: string;
    credits: number;
    courses: { label: string; name: string; credits: number }[];
  }[];
}

/** What `wasm/bindings/files*.cpp` export. Grids, files and requests cross as JSON. */
export interface FileBindings {
  isStructured(opening: string): boolean;
  validate(json: string): Answer<Reading>;
  readText(text: string, request: string): Answer<Reading>;
  jsonGrids(text: string): Answer<Pick<Grid, "name" | "rows" | "lines">[]>;
  areOneDegree(grids: string): Answer<boolean>;
  readGrids(grids: string, request: string): Answer<GridReading>;
  joinFiles(files: string, request: string): Answer<Reading>;
  readPlanText(curriculum: CurriculumHandle, text: string): Answer<Reading>;
  readPlanGrids(curriculum: CurriculumHandle, grids: string): Answer<Reading>;
}
