import type { Curriculum, Plan } from "./curriculum.ts";
import type { Reading, Settings } from "./engine-types.ts";
import type { Corrections, Review } from "./files/review-types.ts";

export * from "./files/review-types.ts";

/** A file's bytes, or pasted text. The kind is recognised by content. */
export interface InputFile {
  name: string;
  content: Uint8Array | string;
}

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

export interface ReadResult extends Reading {
  /** Null where no file holds cells: curriculum JSON, a benchmark, or one that did not open. */
  review: Review | null;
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
