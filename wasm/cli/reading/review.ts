import type { InputFile, ReadResult, ReviewedGrid } from "#api";
import { columnLetters, describeCounts, describePages, lineOf, pagesOf, titleOf } from "#shared";
import { paragraphs, table, termLines } from "../terminal.ts";

const WIDEST_CELL = 24;

/** The blocks that a document has, the cells of those that were read, and their terms. */
export function reviewLines({ review }: ReadResult, files: InputFile[]): string[] {
  if (!review) return [];
  const { grids, blocks } = review;
  const blockRows = blocks.map((block, at) => {
    const grid = grids[block.grid] as ReviewedGrid;
    const rows = `${lineOf(grid, block.firstRow)}-${lineOf(grid, block.lastRow)}`;
    const pages = grid.pages ? ` (${describePages(pagesOf(grids, block))})` : "";
    const title = (titleOf(block) || titleOf(grid)) + pages;
    return [
      `${at + 1}`,
      block.read ? "read" : "skipped",
      block.shape,
      rows,
      `${block.courses}`,
      title,
    ];
  });
  const isRead = (at: number) => blocks.some(({ grid, read }) => read && grid === at);
  const shown = grids.filter(
    ({ isOtherLayout }, at) => !isOtherLayout && (isRead(at) || !blocks.some(({ read }) => read)),
  );
  return [
    ...paragraphs([
      ...shown.map((grid) => [
        [
          files[grid.fileIndex]?.name,
          titleOf(grid),
          grid.pages && describePages([...new Set(grid.pages)]),
        ]
          .filter(Boolean)
          .join(": "),
        ...gridLines(grid),
      ]),
      table([["Block", "", "Shape", "Rows", "Courses", "Name"], ...blockRows]),
      termLines(review.terms),
      [`${describeCounts(review.counts).join(", ")}.`],
    ]),
    "",
  ];
}

function gridLines(grid: ReviewedGrid): string[] {
  const headings = grid.roles.map((role, at) => `${columnLetters(at)} ${role}`);
  const widest = grid.kind === "text" ? 3 * WIDEST_CELL : WIDEST_CELL;
  const short = (text: string) => (text.length > widest ? `${text.slice(0, widest - 3)}...` : text);
  const rows = grid.rows.flatMap((cells, row) =>
    cells.some(Boolean)
      ? [
          [
            `${lineOf(grid, row)}`,
            grid.rowKinds[row] ?? "",
            ...cells.map((text) => short(text.replace(/\s+/g, " "))),
          ],
        ]
      : [],
  );
  return table([["Row", "Kind", ...headings], ...rows]);
}
