import type {
  Block,
  CheckedTotal,
  Counts,
  Grid,
  OfferedReading,
  Region,
  Role,
  RowKind,
  SkipReason,
  TableShape,
  TermTotal,
} from "../engine-types.ts";
import type { Box } from "./pdf/geometry.ts";

export type { Box };

// Grids, rows and columns count from 0. Grids and blocks are numbered through all the files.

export const ROW_KINDS: readonly RowKind[] = ["course", "heading", "total", "note"];
export const TABLE_SHAPES: readonly TableShape[] = [
  "list",
  "terms-across",
  "terms-down",
  "lines",
  "links",
];

/** A blank cell has no use. */
export type CellUse = Role | SkipReason | "";

/** A grid from a PDF knows where its cells are printed. */
export interface PagedGrid extends Grid {
  /** The page of each row, from 1. */
  pages?: number[];
  /** By row and column. A blank cell may be nowhere. */
  boxes?: (Box | null)[][];
}

export interface ReviewedGrid extends PagedGrid {
  fileIndex: number;
  /** It belongs to a way of cutting its file into grids that was not the one read. */
  isOtherLayout?: boolean;
  /** By row and column. */
  uses: CellUse[][];
  roles: Role[];
  rowKinds: RowKind[];
  /** It holds the main list of a degree, whose headings are in `headingRow` if it has any. */
  main?: { headingRow: number | null };
}

/** What was made of every cell. It is there even while errors remain. */
export interface Review {
  grids: ReviewedGrid[];
  blocks: Block[];
  totals: CheckedTotal[];
  /** The document's own plan. It is empty where the files are several degrees. */
  terms: TermTotal[];
  /**
   * The readings of a doubtful document, in the order of the answers to their `question`. Its id is
   * `reading`, or `reading@FILE` where the files are several degrees.
   */
  readings: (OfferedReading & { question: string })[];
  /** Those that a column can be given. */
  roles: Role[];
  counts: Counts;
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
  /** Read only these cells of their grids. */
  regions?: Region[];
}
