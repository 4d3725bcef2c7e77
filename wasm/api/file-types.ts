import type { Course, Curriculum, Message, Plan } from "./curriculum.ts";
import type { Corrections, Question, Review } from "./files/review-types.ts";
import type { Settings } from "./run-types.ts";

export * from "./files/review-types.ts";

/** A file's bytes, or pasted text. The kind is recognised by content. */
export interface InputFile {
  name: string;
  content: Uint8Array | string;
}

/**
 * What a column can hold: a key of a course, or one of these. `requiredBy` is the reverse of
 * `prerequisites`, `year` goes with a `term` that starts again each year, and `prefix` and `number`
 * make a code together. A `termMark` column has marks for one term or season, and `take` says how
 * much of an `electiveGroup` to take. `Review.roles` lists those that can be chosen.
 */
export type Role =
  | keyof Course
  | ("requiredBy" | "term" | "year" | "program" | "prefix" | "number" | "ignore")
  | ("termMark" | "track" | "electiveGroup" | "take");

export interface ReadOptions extends Corrections {
  /** The offered fixes to apply: by id, by the code of their messages, or "all" but the doubtful. */
  fixes?: string[] | "all";
  /** Replaces the files' own number of terms, before "Fall only" is spread over them. */
  terms?: number;
  /** By the id of each question. */
  answers?: Record<string, string>;
  /** Of text files, such as `gbk` or `macintosh`. It is detected where this is absent. */
  encoding?: string;
}

export interface ReadResult {
  /** Null while any message is an error. */
  curriculum: Curriculum | null;
  /** The plan in a file that this product exported. It is also the courses' `currentTerm`. */
  plan: Plan | null;
  /** `json`, `csplib`, `minizinc`, `dzn`, `gbac`, `table`, `degree-plan`, `faculty` or `unknown`. */
  format: string;
  messages: Message[];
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
