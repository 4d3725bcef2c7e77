// Where on a page of a PDF the cells and the blocks of a reading lie.

import type { Box, Review, ReviewedGrid } from "#api";
import { around, lineOf } from "#shared";
import type { Reading } from "../state/review.ts";
import { messagesByLine, quotedColumn } from "./cursor.ts";
import { describeUse } from "./labels.ts";

/** Smaller blocks are mostly legends and notes. The list of parts still offers them. */
const FEWEST_COURSES = 3;

function rowsOn(grid: ReviewedGrid | undefined, fileIndex: number, page: number): number[] {
  if (grid?.fileIndex !== fileIndex || grid.isOtherLayout) return [];
  return grid.pages?.flatMap((own, row) => (own === page ? row : [])) ?? [];
}

const isBox = (box: Box | null): box is Box => box !== null;

/** Each cell that has text, with the tone of its use. */
export function marksOn({ grids }: Review, fileIndex: number, page: number) {
  return grids.flatMap((cells, grid) =>
    rowsOn(cells, fileIndex, page).flatMap((row) =>
      (cells.boxes?.[row] ?? []).flatMap((box, column) => {
        if (!box || !cells.rows[row]?.[column]) return [];
        const [, tone] = describeUse(cells.uses[row]?.[column] ?? "");
        return { box, place: { grid, row, column }, tone };
      }),
    ),
  );
}

/** The mark at a point of the page, or else the nearest within `reach`. */
export function nearestMark<Mark extends { box: Box }>(
  marks: Mark[],
  x: number,
  y: number,
  reach: number,
) {
  const distance = ({ box: { left, top, right, bottom } }: Mark) =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  return marks
    .filter((mark) => distance(mark) <= reach)
    .sort((one, other) => distance(one) - distance(other))
    .at(0);
}

/** The cell that each error or warning quotes, or else its whole row. */
export function faultsOn(reading: Reading, fileIndex: number, page: number) {
  return (reading.result.review?.grids ?? []).flatMap((cells, grid) => {
    const faults = messagesByLine(reading, grid);
    return rowsOn(cells, fileIndex, page).flatMap((row) => {
      const [fault] = faults.get(lineOf(cells, row)) ?? [];
      if (!fault) return [];
      const all = cells.boxes?.[row] ?? [];
      const quoted = all[quotedColumn(cells.rows[row] ?? [], fault)];
      const boxes = quoted ? [quoted] : all.filter(isBox);
      return boxes.length > 0 ? { box: around(boxes), severity: fault.severity } : [];
    });
  });
}

/** The blocks of courses that were passed over, each with its number and its part of the page. */
export function unreadBlocksOn({ blocks, grids }: Review, fileIndex: number, page: number) {
  return blocks.flatMap(({ read, grid, firstRow, lastRow, courses }, number) => {
    const cells = grids[grid];
    const boxes = rowsOn(cells, fileIndex, page)
      .filter((row) => row >= firstRow && row <= lastRow)
      .flatMap(
        (row) =>
          cells?.boxes?.[row]?.filter((_, column) => cells.uses[row]?.[column] === "other-block") ??
          [],
      )
      .filter(isBox);
    return read || courses < FEWEST_COURSES || boxes.length === 0
      ? []
      : { box: around(boxes), number, courses };
  });
}
