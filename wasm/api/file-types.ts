import type { Course, Curriculum, Message, Plan } from "./curriculum.ts";
import type { Pointing, Question, Review } from "./files/review-types.ts";
import type { Settings } from "./run-types.ts";

export * from "./files/review-types.ts";

/** A file's bytes, or pasted text. The kind is recognised by content. */
export interface InputFile {
  name: string;
  content: Uint8Array | string;
}

/**
 * What a column can hold. `requiredBy` is the reverse of `prerequisites`, `year` goes with a
 * `term` that starts again each year, and `prefix` and `number` make a code together.
 */
export const COLUMN_ROLES = [
  "id",
  "code",
  "name",
  "credits",
  "difficulty",
  "prerequisites",
  "corequisites",
  "strictCorequisites",
  "requiredBy",
  "term",
  "year",
  "allowedTerms",
  "undesiredTerms",
  "pinnedTerm",
  "completed",
  "program",
  "prefix",
  "number",
  "ignore",
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/**
 * Those, a key that version 2 gave a course, a column of marks for one term or season, a track, an
 * elective's group, or how much of that group to take. `Review.roles` lists them all.
 */
export type Role = ColumnRole | keyof Course | "termMark" | "track" | "electiveGroup" | "take";

export interface ReadOptions extends Pointing {
  /** The offered fixes to apply: by id, by the code of their messages, or "all" but the doubtful. */
  fixes?: string[] | "all";
  /** Replaces the files' own number of terms, before "Fall only" is spread over them. */
  terms?: number;
  /** Corrections to the column mapping: by file index, then by column index. */
  columns?: Record<number, Record<number, ColumnRole>>;
  /** By the id of each question. */
  answers?: Record<string, string>;
  /** Of text files, such as `gbk` or `macintosh`. It is detected where this is absent. */
  encoding?: string;
}

/** What was understood of a sheet, for the user to confirm or correct. */
export interface TableReading {
  fileIndex: number;
  /** Its place in the review, which has the later roles too. Here those are "ignore". */
  grid?: number;
  hasHeader: boolean;
  columns: { heading: string; role: ColumnRole; samples: string[] }[];
}

export interface ReadResult {
  /** Null while any message is an error. */
  curriculum: Curriculum | null;
  /** The plan in a file that this product exported. It is also the courses' `currentTerm`. */
  plan: Plan | null;
  /** `json`, `csplib`, `minizinc`, `dzn`, `gbac`, `table`, `degree-plan`, `faculty` or `unknown`. */
  format: string;
  messages: Message[];
  tables: TableReading[];
  /** The notices among `messages` that name a doubt. Whatever shows a plan should repeat them. */
  warnings: Message[];
  questions: Question[];
  /** Null where no file holds cells: curriculum JSON, a benchmark, or one that did not open. */
  review: Review | null;
}

export type ExportFormat = "json" | "csv" | "xlsx" | "degree-plan";

export interface WriteOptions {
  /** Limits the export to one program, by index. */
  program?: number;
  settings?: Settings;
  /** Rules that the plan breaks and the curriculum does not hold, such as suggested ones. */
  alsoBroken?: { text: string; courses: string[] }[];
}

export interface ExportedFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  /** What the format could not hold as it is. */
  notices?: string[];
}

/** What a share link holds. */
export interface Shared {
  curriculum: Curriculum;
  settings: Settings;
  plan: Plan | null;
  /** Present while the suggested rules apply, with the ids of those that the user dropped. */
  suggested?: { dropped: string[] };
  /** The curriculum before it was edited, whose plan and rules are today's. */
  original?: Curriculum | undefined;
  /** The state of a view other than the planner, which that view validates. */
  view?: unknown;
}
