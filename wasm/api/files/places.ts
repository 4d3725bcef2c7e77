import type { Block, Grid, Region } from "../engine-types.ts";
import type { PagedGrid } from "../file-types.ts";

/** As a spreadsheet names it: 0 is "A", and 26 is "AA". */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnOfLetters(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The number by which messages and flags know a row. */
export const lineOf = ({ lines }: Grid, row: number): number => lines[row] ?? row + 1;

/** The pages that a block is printed on, if it is of a PDF. */
export function pagesOf(grids: PagedGrid[], { grid, firstRow, lastRow }: Block): number[] {
  return [...new Set(grids[grid]?.pages?.slice(firstRow, lastRow + 1))];
}

/** As a spreadsheet names it: "A5:H40". */
export function nameOfRegion(grid: Grid, region: Region): string {
  const cell = (row: number, column: number) => columnLetters(column) + lineOf(grid, row);
  return `${cell(region.firstRow, region.firstColumn)}:${cell(region.lastRow, region.lastColumn)}`;
}

/** A sheet's name, or the nearest headings of a table or a block. */
export function titleOf({ name }: Grid | Block): string {
  return name.split("\n").slice(-2).join(" › ");
}
