import type { Role } from "../file-types.ts";

// Grids, rows and columns count from 0. Grids and blocks are numbered through all the files.

export interface Merge {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** An error such as #REF!, a formula with no saved value, or what a workbook holds as a date. */
export interface CellFault {
  row: number;
  column: number;
  kind: "error" | "formula" | "date";
}

/** The cells of a sheet, of a table in a document, or of the text between tables. */
export interface Grid {
  kind: "sheet" | "table" | "text";
  /** Of the sheet, or the headings above the table, a line each. */
  name: string;
  /** Trimmed, and not all of one length. A merge has its text in its first cell. */
  rows: string[][];
  /** The line that messages give for each row, where that is not its place from 1. */
  lines: number[];
  hidden: boolean;
  hiddenRows: number[];
  hiddenColumns: number[];
  merges: Merge[];
  faults: CellFault[];
}

export const ROW_KINDS = ["course", "heading", "total", "note"] as const;
export type RowKind = (typeof ROW_KINDS)[number];

/** Why a cell is no part of the curriculum. An `extra` one is kept for exports. */
export type SkipReason = "heading" | "total" | "note" | "extra" | "hidden" | "other-block";
/** A blank cell has no use. */
export type CellUse = Role | SkipReason | "";

export interface ReviewedGrid extends Grid {
  fileIndex: number;
  /** By row and column. */
  uses: CellUse[][];
  roles: Role[];
  rowKinds: RowKind[];
  /** It holds the main list of a degree, whose headings are in `headingRow` if it has any. */
  main?: { headingRow: number | null };
}

/** A part of a grid that can be read by itself. */
export interface Block {
  grid: number;
  name: string;
  shape: "list" | "terms" | "descriptions" | "links";
  firstRow: number;
  lastRow: number;
  /** Roughly, for one that is not read. */
  courses: number;
  read: boolean;
}

/** A sum that the document prints, beside ours. */
export interface CheckedTotal {
  grid: number;
  row: number;
  column: number;
  printed: number;
  counted: number;
}

/** What was made of every cell. It is there even while errors remain. */
export interface Review {
  grids: ReviewedGrid[];
  blocks: Block[];
  totals: CheckedTotal[];
  /** Those that a column can be given. */
  roles: Role[];
  /** `links` are distinct pairs of a course and a prerequisite; `terms` are the document's own. */
  counts: { courses: number; credits: number; links: number; terms: number };
}

/** One decision that settles every fault or doubt of a kind. */
export interface Question {
  id: string;
  /** That of the messages which it sums up. */
  code: string;
  text: string;
  /** Each `id` is a value for `ReadOptions.answers`. */
  answers: { id: string; label: string }[];
  /** "3" or "12 credits" is an answer too. */
  takesAmount: boolean;
  /** There is no curriculum until it is answered. */
  blocking: boolean;
  /** The user's. While it is empty, the text says what is assumed. */
  answer: string;
  lines: number[];
  file?: string;
}

/** The user's corrections to a reading. */
export interface Corrections {
  /** Read these grids, hidden or not, and no others. */
  grids?: number[];
  /** The same for blocks, and it comes first. */
  blocks?: number[];
  roles?: { grid: number; column: number; role: Role }[];
  /** Any kind takes in a hidden row. */
  rows?: { grid: number; row: number; kind: RowKind }[];
  cells?: { grid: number; row: number; column: number; text: string }[];
}
