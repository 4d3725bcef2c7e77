import type { Chart } from "../../shared/charts/chart.ts";

export type PrintFormat = "html" | "docx";

export type TextLook = "strong" | "soft" | "warning" | "struck" | "inserted";
export type TextRun = string | { text: string; look: TextLook };
/** It is never markup. A line feed starts a new line. */
export type PrintedText = TextRun | TextRun[];

export interface PrintedColumn {
  heading: string;
  /** Its share of the table's width, against those of the other columns. It is 1 by default. */
  width?: number;
  /** Its cells are set to the right. */
  numeric?: boolean;
}

export interface PrintedTable {
  kind: "table";
  /** A band above the headings of the columns. */
  title?: string;
  columns: PrintedColumn[];
  /** The last cell of a short row takes the columns that are left. */
  rows: PrintedText[][];
  /** Rows that are set off under the others. */
  totals?: PrintedText[][];
}

export type PrintedBlock =
  | { kind: "heading" | "subheading" | "paragraph"; text: PrintedText }
  | { kind: "list"; items: PrintedText[] }
  | PrintedTable
  /** Word leaves it out, so its figures belong in a table too. */
  | { kind: "chart"; chart: Chart }
  /** Ruled lines to write on. */
  | { kind: "room"; lines: number };

/** A document for paper, as plain data from which a web page or a Word file is written. */
export interface Printable {
  /** What it is, such as "Degree map". It stands above the title, and ends the file's name. */
  label: string;
  title: string;
  /** It is set in smaller type, so as to fit on one page. */
  compact?: boolean;
  blocks: PrintedBlock[];
  /** Text that the file carries out of sight, for the planner to read again. */
  attachment?: string;
}
