import type { Choices } from "./choices.ts";

/** A table is dense: the cells that a merge covers are there, and blank. */
export interface Cell {
  value: string | number;
  across?: number;
  down?: number;
  isHeading?: boolean;
  /** Of a footnote, printed raised after the value. */
  mark?: string;
}

export type Row = Cell[];

export type Block =
  | { kind: "heading"; level: 1 | 2 | 3; text: string }
  | { kind: "paragraph"; line: Cell }
  | { kind: "lines"; lines: Cell[]; bullet: "none" | "dash" | "number" }
  | { kind: "table"; rows: Row[] };

/** Only a workbook has more than one. */
export interface Sheet {
  name: string;
  blocks: Block[];
}

/** What is published, in no particular format. */
export interface Document {
  /** A language tag, such as `pt`. */
  language: string;
  hasDecimalComma: boolean;
  /** The blank rows and columns before a sheet's first cell. */
  margin: number;
  sheets: Sheet[];
}

export const FORMATS = ["csv", "tsv", "xlsx", "html", "markdown", "text"] as const;
export type Format = (typeof FORMATS)[number];

export const isSheet = (format: Format): boolean => ["csv", "tsv", "xlsx"].includes(format);

export const cell = (value: string | number): Cell => ({ value });
export const headingCell = (value: string | number): Cell => ({ value, isHeading: true });
export const blanks = (count: number): Row => Array.from({ length: count }, () => cell(""));
export const widthOf = (rows: Row[]): number => Math.max(0, ...rows.map((row) => row.length));
export const padded = (row: Row, width: number): Row => [...row, ...blanks(width - row.length)];

export const heading = (level: 1 | 2 | 3, text: string): Block => ({
  kind: "heading",
  level,
  text,
});
export const paragraph = (text: string): Block => ({ kind: "paragraph", line: cell(text) });
export const table = (rows: Row[]): Block => ({ kind: "table", rows });

export function titleRow(choices: Choices, text: string, width: number): Row {
  const across = choices.has("merged titles") ? width : 1;
  return padded([{ ...headingCell(text), across }], width);
}

/** Puts tables next to each other, with `gap` blank columns between them. */
export function beside(tables: Row[][], gap: number): Row[] {
  const height = Math.max(...tables.map((rows) => rows.length));
  return Array.from({ length: height }, (_, at) =>
    tables.flatMap((rows, index) => [
      ...blanks(index > 0 ? gap : 0),
      ...padded(rows[at] ?? [], widthOf(rows)),
    ]),
  );
}

/** Each path is a column's headings from the top. Those that neighbours share are merged. */
export function headingRows(paths: (string | number)[][]): Row[] {
  const depth = Math.max(...paths.map((path) => path.length));
  return Array.from({ length: depth }, (_, level) => {
    const groups = paths.map((path, at) =>
      level < path.length - 1 ? path.slice(0, level + 1).join("\n") : at,
    );
    return paths.map((path, at) => {
      const value = path[level];
      if (value === undefined || groups[at] === groups[at - 1]) return headingCell("");
      if (level === path.length - 1) return { ...headingCell(value), down: depth - level };
      const end = groups.findIndex((group, later) => later > at && group !== groups[at]);
      return { ...headingCell(value), across: (end < 0 ? paths.length : end) - at };
    });
  });
}
