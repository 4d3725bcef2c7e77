import type { CellFault, Grid, Merge } from "../../engine-types.ts";
import { tidyCell } from "../decode.ts";
import { checkCellCount } from "../limits.ts";

/** The code of the warning that struck or raised text could not be told from the rest. */
export const UNREAD_MARKS = "unread-marks";

export function newGrid(kind: Grid["kind"], fields: Partial<Grid> = {}): Grid {
  const marks = { hidden: false, hiddenRows: [], hiddenColumns: [], merges: [], faults: [] };
  return { kind, name: "", rows: [], lines: [], ...marks, ...fields };
}

export interface Cell {
  text: string;
  fault?: CellFault["kind"];
}

/** Fills the grids of one file, and refuses a cell so far out that they would pass the limit. */
export class CellWriter {
  private readonly widths = new Map<Grid, number>();
  private area = 0;

  put(grid: Grid, row: number, column: number, { text, fault }: Cell): void {
    const tidy = tidyCell(text.replace(/\r\n?/g, "\n"));
    if (tidy === "" || !(row >= 0 && column >= 0)) return;
    this.cover(grid, row + 1, column + 1);
    const cells = grid.rows[row] ?? [];
    while (cells.length < column) cells.push("");
    cells[column] = tidy;
    if (fault) grid.faults.push({ row, column, kind: fault });
  }

  putRows(grid: Grid, rows: string[][]): void {
    for (const [row, cells] of rows.entries()) {
      for (const [column, text] of cells.entries()) this.put(grid, row, column, { text });
    }
  }

  /** Grows the grid to at least this many rows and columns. */
  cover(grid: Grid, rows: number, columns: number): void {
    const before = this.widths.get(grid) ?? 0;
    const width = Math.max(before, columns);
    this.area += Math.max(rows, grid.rows.length) * width - grid.rows.length * before;
    checkCellCount(this.area);
    this.widths.set(grid, width);
    while (grid.rows.length < rows) grid.rows.push([]);
  }
}

/** The places below `end` in runs of [first, count]. A sheet may hide all its million rows. */
export function placesIn(runs: [number, number][], end: number): number[] {
  const places: number[] = [];
  for (const [first, count] of runs.sort(([a], [b]) => a - b)) {
    const from = Math.max(first, (places.at(-1) ?? -1) + 1);
    for (let place = from; place < Math.min(first + count, end); place++) places.push(place);
  }
  return places;
}

export function widthOf({ rows }: Pick<Grid, "rows">): number {
  return rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
}

/**
 * Makes one file's grids fit for the engine. Marks stay inside the cells, and the rows of a
 * document that has no lines of its own are numbered through all of its tables.
 */
export function tidyGrids<Cells extends Grid>(grids: Cells[]): Cells[] {
  const lines = grids.flatMap((grid) => grid.lines);
  const hasLines = new Set(lines).size * 2 > lines.length;
  let line = 0;
  for (const grid of grids) {
    const [height, width] = [grid.rows.length, widthOf(grid)];
    if (grid.kind !== "sheet" && !hasLines) grid.lines = grid.rows.map(() => ++line);
    grid.hiddenRows = grid.hiddenRows.filter((row) => row < height);
    grid.hiddenColumns = grid.hiddenColumns.filter((column) => column < width);
    grid.merges = disjoint(grid, width);
  }
  return grids;
}

/** Merges can only overlap in a damaged file, where they could make work without end. */
function disjoint({ merges, rows: { length: height } }: Grid, width: number): Merge[] {
  let room = height * width;
  return merges.flatMap(({ row, column, ...size }) => {
    const rows = Math.min(size.rows, height - row);
    const columns = Math.min(size.columns, width - column);
    if (row < 0 || rows < 1 || columns < 1 || rows * columns > room) return [];
    room -= rows * columns;
    return [{ row, column, rows, columns }];
  });
}
