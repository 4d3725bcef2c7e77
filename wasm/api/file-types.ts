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
  /** By the id of each question. Among several files, `reading@FILE` answers `reading` for one. */
  answers?: Record<string, string>;
  /** Of text files, such as `gbk` or `macintosh`. It is detected where this is absent. */
  encoding?: string;
  /** The pages to read, such as "9-13, 20": of every PDF, or by the name of each file. */
  pages?: string | Record<string, string>;
}

/** The text of each page of a PDF is searched, and then the pages of the plan are read. */
export interface PageProgress {
  stage: "searching" | "reading";
  done: number;
  total: number;
}

/** It is awaited before each page of a PDF. To stop the reading, throw from it. */
export type OnProgress = (progress: PageProgress) => unknown;

/** A page's number from 1, and its size in points. */
export interface PdfPage {
  page: number;
  width: number;
  height: number;
}

export interface PdfSummary {
  fileIndex: number;
  pageCount: number;
  /** Those that were read. */
  pages: PdfPage[];
}

export interface ReadResult extends Reading {
  /** Null where no file holds cells: curriculum JSON, a benchmark, or one that did not open. */
  review: Review | null;
  /** Present where any of the files is a PDF. */
  pdfs?: PdfSummary[];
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
  /** The further curricula of an experiment. */
  others?: { name: string; curriculum: Curriculum }[] | undefined;
  /** The state of a view other than the planner, which that view validates. */
  view?: unknown;
}
