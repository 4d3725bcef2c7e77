// The tables and the text that a page is cut into, and the grids that they become.

import type { Grid } from "../../engine-types.ts";
import { CellWriter, newGrid } from "../grids/grid.ts";
import { mayBeTitle } from "../grids/outline.ts";
import type { Box } from "./geometry.ts";
import { isAmount, runOn } from "./lines.ts";

export interface Cell {
  text: string;
  row: number;
  column: number;
  rows: number;
  columns: number;
  page: number;
  box: Box;
}

export interface Table {
  /** In "text", each row is a paragraph. */
  kind: "table" | "text";
  cells: Cell[];
  /** Where each column starts, and the last one ends, if the table may go on in another. */
  edges?: number[];
}

export interface PdfGrid extends Grid {
  /** The page of each row, from 1. */
  pages: number[];
  /** Where each cell of `rows` is on its page. A blank one may be nowhere. */
  boxes: (Box | null)[][];
}

/** In points. The columns of one table are never further out of line. */
const SAME_EDGE = 3;

export const cellAt = (row: number, column: number) => ({ row, column, rows: 1, columns: 1 });

const heightOf = (cells: Cell[]) =>
  cells.reduce((most, { row, rows }) => Math.max(most, row + rows), 0);

/** Joins the tables that follow one another with the same columns, as they do over a page's end. */
export function joinTables(tables: Table[]): Table[] {
  const joined: Table[] = [];
  for (const table of tables) {
    const last = tableBefore(table, joined);
    const isNewPage = last?.cells.at(-1)?.page !== table.cells[0]?.page;
    // The part before the page's end may be too short to show all the columns.
    const isNarrower = last && isNewPage && (last.edges?.length ?? 0) < (table.edges?.length ?? 0);
    const wider = isNarrower && sameColumns(table, last, true);
    if (wider) Object.assign(last, { edges: table.edges, cells: moved(last.cells, 0, wider) });
    const columns = last && sameColumns(last, table, isNewPage);
    if (!last || !columns) {
      joined.push({ ...table, cells: table.cells.map((cell) => ({ ...cell })) });
      continue;
    }
    const top = heightOf(last.cells) + (isNewPage ? 0 : 1);
    const cells = moved(table.cells, top, columns);
    last.cells = last.cells.concat(isNewPage ? mendBreak(last.cells, cells, top) : cells);
  }
  return joined;
}

const moved = (cells: Cell[], top: number, columns: number[]): Cell[] =>
  cells.map((cell) => {
    const [column = 0, end = 0] = [columns[cell.column], columns[cell.column + cell.columns]];
    return { ...cell, row: top + cell.row, column, columns: end - column };
  });

/** Of tables that started side by side, each goes on in its own place on the next page. */
function tableBefore(table: Table, earlier: Table[]): Table | undefined {
  const last = earlier.at(-1);
  const [start] = last?.cells ?? [];
  const isBeside = (other: Table) =>
    start &&
    start.page + 1 === table.cells[0]?.page &&
    other.cells.at(-1)?.page === start.page &&
    Math.abs((other.cells[0]?.box.top ?? 0) - start.box.top) < SAME_EDGE &&
    Math.abs((other.edges?.[0] ?? NaN) - (table.edges?.[0] ?? NaN)) < SAME_EDGE;
  return (last?.edges && earlier.slice(-5).findLast(isBeside)) ?? last;
}

/** Which edge of a table each edge of the next one is. Facing pages have other margins. */
function sameColumns({ edges }: Table, { edges: next }: Table, isNewPage: boolean) {
  if (!edges || !next) return undefined;
  if (isNewPage && edges.length === next.length) return edges.map((_, at) => at);
  const shifts = isNewPage ? [0, (edges[0] ?? 0) - (next[0] ?? 0)] : [0];
  return shifts
    .map((shift) => next.map((x) => edges.findIndex((y) => Math.abs(x + shift - y) < SAME_EDGE)))
    .find((columns) => !columns.includes(-1));
}

/** Mends the cells that the end of a page cut in two, and gives the other cells of the new page. */
function mendBreak(above: Cell[], below: Cell[], top: number): Cell[] {
  const upperOf = ({ row, column, columns }: Cell) =>
    above.findLast(
      (cell) =>
        row === top &&
        cell.row + cell.rows === top &&
        cell.column === column &&
        cell.columns === columns,
    );
  const first = below.filter(({ row, text }) => row === top && text);
  const ends = above.filter(({ row }) => row === top - 1);
  const isRestOfRow =
    (ends.some(({ text }) => isAmount(text)) ||
      (first.length > 1 && ends.every(({ text }) => !/\d\d/.test(text)))) &&
    (first.length === 1 || !first.some(({ text }) => /^\d\d?$/.test(text))) &&
    first.map(upperOf).every((upper) => upper?.text && !isAmount(upper.text)) &&
    first.every(({ column, text }) => column > 0 || /^([\p{Ll}(]|\d+$)/u.test(text));
  return below.filter((cell) => {
    const upper = cell.row === top ? upperOf(cell) : undefined;
    const isMerged = upper && (upper.text ? !cell.text && cell.rows > 1 : upper.rows > 1);
    if (!upper || !(isMerged || (isRestOfRow && cell.rows === 1))) return true;
    upper.text = runOn(upper.text, cell.text).trim();
    if (isMerged) upper.rows += cell.rows;
    return false;
  });
}

export function gridsOf(tables: Table[], shown: (cell: Cell) => Box): PdfGrid[] {
  const writer = new CellWriter();
  return tables.flatMap(({ kind, cells }, at) => {
    const before = tables[at - 1];
    const title = before?.kind === "text" ? (before.cells.at(-1)?.text ?? "") : "";
    const name = kind === "table" && mayBeTitle(title) ? title : "";
    const grid: PdfGrid = { ...newGrid(kind, { name }), pages: [], boxes: [] };
    const filled = cells.filter(({ text }) => text);
    writer.cover(grid, heightOf(filled), 1);
    for (const cell of filled) {
      const { row, column, rows, columns } = cell;
      writer.put(grid, row, column, cell);
      if (rows * columns > 1) grid.merges.push({ row, column, rows, columns });
      grid.pages[row] = cell.page;
      grid.boxes[row] ??= [];
      grid.boxes[row][column] = shown(cell);
    }
    for (const [row, texts] of grid.rows.entries()) {
      grid.pages[row] ??= grid.pages[row - 1] ?? filled[0]?.page ?? 1;
      grid.boxes[row] = texts.map((_, column) => grid.boxes[row]?.[column] ?? null);
    }
    return filled.length > 0 ? grid : [];
  });
}
