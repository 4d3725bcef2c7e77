import type { Grid } from "../../engine-types.ts";
import { newGrid } from "../grids/grid.ts";
import { type Box, chunks, middleY } from "./geometry.ts";
import type { PageContent } from "./page-content.ts";

export interface PdfGrid extends Grid {
  /** The page of each row, from 1. */
  pages: number[];
  /** Where each cell of `rows` is on its page. A blank one may be nowhere. */
  boxes: (Box | null)[][];
}

export interface PdfWarning {
  code: string;
  text: string;
}

/** The tables and the text of the pages, in each of the ways that they can be cut. */
export function pdfGrids(pages: PageContent[]): { grids: PdfGrid[]; warnings: PdfWarning[] } {
  const grids = pages.map(({ page, runs }) => {
    const lines = chunks(
      runs.toSorted((a, b) => a.top - b.top),
      ([first = { bottom: 0 }], run) => middleY(run) < first.bottom,
    ).map((line) => line.sort((a, b) => a.left - b.left));
    const rows = lines.map((line) => line.map(({ text }) => text));
    return { ...newGrid("table", { rows }), pages: rows.map(() => page), boxes: lines };
  });
  return { grids, warnings: [] };
}
