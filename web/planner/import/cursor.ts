import { signal } from "@preact/signals";
import type { Message, Region } from "#api";
import { isError, lineOf } from "#shared";
import type { Reading } from "../state/review.ts";

export interface Cursor {
  grid: number;
  row: number;
  column: number;
  /** What is being typed into the cell, while it is corrected. */
  typed?: string | undefined;
  /** The far corner, while a region is being marked. One that is `held` stays without Shift. */
  anchor?: { row: number; column: number; held?: boolean } | undefined;
}

/** The cell of the document that the user is at. */
export const cursor = signal<Cursor | null>(null);

/** The cursor at `place`. It marks the cells on its way if it `extend`s, or its anchor is held. */
export function moved(from: Cursor | null, place: Cursor, extend: boolean): Cursor {
  if (from?.grid !== place.grid || !(extend || from.anchor?.held)) return place;
  return { ...place, anchor: from.anchor ?? { row: from.row, column: from.column } };
}

/** The cells between the cursor and its anchor. */
export function markedBy(at: Cursor | null | undefined): Region | undefined {
  if (!at?.anchor) return undefined;
  const { grid, row, column, anchor } = at;
  return {
    grid,
    firstRow: Math.min(row, anchor.row),
    lastRow: Math.max(row, anchor.row),
    firstColumn: Math.min(column, anchor.column),
    lastColumn: Math.max(column, anchor.column),
  };
}

export const holds = (region: Region, { grid, row, column }: Cursor) =>
  region.grid === grid &&
  region.firstRow <= row &&
  row <= region.lastRow &&
  region.firstColumn <= column &&
  column <= region.lastColumn;

/** Whether the cell's grid has regions, and none holds it. */
export function isOutside({ options: { regions = [] } }: Reading, place: Cursor): boolean {
  return (
    regions.some(({ grid }) => grid === place.grid) &&
    !regions.some((region) => holds(region, place))
  );
}

export function isRead({ result: { review } }: Reading, grid: number): boolean {
  return review?.blocks.some((block) => block.read && block.grid === grid) ?? false;
}

/** The faults and warnings of a grid's rows, by line. */
export function messagesByLine(reading: Reading, grid: number): Map<number, Message[]> {
  const { review, messages, warnings } = reading.result;
  const cells = review?.grids[grid];
  const byLine = new Map<number, Message[]>();
  // Sheets number their rows alike, and messages are about those that were read.
  if (!cells || (cells.kind === "sheet" && !isRead(reading, grid) && review.grids.length > 1))
    return byLine;
  for (const message of [...messages.filter(isError), ...warnings]) {
    const { line, file } = message;
    if (line && file === reading.files[cells.fileIndex]?.name)
      byLine.set(line, [...(byLine.get(line) ?? []), message]);
  }
  return byLine;
}

/** The cell of a row that a message quotes, or -1. */
export function quotedColumn(cells: string[], { text }: Message): number {
  const quotes = [...text.matchAll(/"([^"]+?)(?:\.\.\.|…)?"/g)].map(([, quote = ""]) => quote);
  return cells.findLastIndex((cell) => quotes[0] !== undefined && cell.includes(quotes[0]));
}

export function showLine(reading: Reading, message: Message): void {
  const grids = reading.result.review?.grids ?? [];
  const places = grids.flatMap((cells, grid) => {
    const row = cells.rows.findLastIndex((_, at) => lineOf(cells, at) === message.line);
    const texts = cells.rows[row];
    if (!texts || cells.isOtherLayout || reading.files[cells.fileIndex]?.name !== message.file)
      return [];
    const column = Math.max(quotedColumn(texts, message), texts.findIndex(Boolean), 0);
    return [{ grid, row, column }];
  });
  cursor.value = places.find(({ grid }) => isRead(reading, grid)) ?? places[0] ?? null;
}
