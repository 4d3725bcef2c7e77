import { alignedTables } from "./aligned-tables.ts";
import { arrowsOn, linksTable } from "./arrows.ts";
import { chartOn, chartTable } from "./flowchart.ts";
import { type Box, chunks, count } from "./geometry.ts";
import { isAmount, type Line } from "./lines.ts";
import type { PageContent, Run } from "./page-content.ts";
import { readingOrder } from "./reading-order.ts";
import { type Found, ruledTables } from "./ruled-tables.ts";
import { isLevel, rulesOf } from "./rules.ts";
import { type Cell, gridsOf, joinTables, type PdfGrid, type Table } from "./table.ts";
import { taggedTables } from "./tagged-tables.ts";
import { type Page, tidyPages } from "./tidy-pages.ts";

export type { PdfGrid };

export interface PdfWarning {
  code: string;
  text: string;
}

/** Fewer heads may be ornaments, and the reader takes no shorter list for one of links. */
const FEWEST_ARROWS = 3;
/** A way that puts this share of the numbers into cells has found the tables. */
const PLAIN_SHARE = 0.75;

/** The tables and the text of the pages, in each of the ways that they can be cut. */
export function pdfGrids(contents: PageContent[]): { grids: PdfGrid[]; warnings: PdfWarning[] } {
  const pages = tidyPages(contents);
  const charts = chartLayouts(pages);
  const shown = ({ page, box }: Cell) =>
    pages.find(({ number }) => number === page)?.shown(box) ?? box;
  const layouts = new Map<string, PdfGrid[]>();
  for (const tables of [...charts.layouts, ...tableLayouts(pages, charts.layouts.length > 0 ? 1 : 3)]) {
    const grids = gridsOf(tables, shown);
    const texts = JSON.stringify(grids.map(({ rows }) => rows));
    if (!layouts.has(texts)) layouts.set(texts, grids);
  }
  const grids = [...layouts.values()].flatMap((own, at) =>
    own.map((grid) => ({ ...grid, layout: at + 1 })),
  );
  return { grids, warnings: charts.warnings };
}

/**
 * The surest ways come first, since the reader takes the first of those that read equally well. A
 * poor way may score well by chance, so none is offered where rules leave no doubt.
 */
function tableLayouts(pages: Page[], mostTextColumns: number): Table[][] {
  const rules = new Map(pages.map((page) => [page.number, rulesOf(page, false)]));
  const rulesOn = (page: number): Box[] => rules.get(page) ?? [];
  const layout = (found: Found[][], textColumns = 1) => {
    const parts = pages.flatMap(({ runs }, at) => {
      const taken = new Set(found[at]?.flatMap((table) => table.runs));
      const rest = runs.filter((run) => !taken.has(run));
      return readingOrder(found[at] ?? [], rest, textColumns);
    });
    const flows = chunks(parts, ([first], next) => Array.isArray(first) && Array.isArray(next));
    return joinTables(
      flows.flatMap((flow) =>
        Array.isArray(flow[0])
          ? alignedTables(flow as Line[], (page) => rulesOn(page).filter(isLevel))
          : (flow as Table[]),
      ),
    );
  };
  const numbersIn = (holders: { runs: Run[] }[]) =>
    count(holders.flatMap(({ runs }) => runs), ({ text }) => isAmount(text) || /\d\)$/.test(text));
  const shareIn = (found: Found[][]) => numbersIn(found.flat()) / Math.max(numbersIn(pages), 1);
  const ruled = pages.map((page) => ruledTables(rulesOn(page.number), page.runs));
  if (shareIn(ruled) > PLAIN_SHARE) return [layout(ruled)];
  const filled = pages.map((page) => ruledTables(rulesOf(page, true), page.runs));
  const closed = [pages.map(taggedTables), filled].filter((way) => shareIn(way) > PLAIN_SHARE);
  const aligned = [1, 2, 3].slice(0, mostTextColumns).map((columns) => layout([], columns));
  return [...closed.map((way) => layout(way)), ...aligned, layout(ruled)];
}

/** The terms of a flowchart may be its columns or its rows. */
function chartLayouts(pages: Page[]): { layouts: Table[][]; warnings: PdfWarning[] } {
  const charts = pages.flatMap((page) => {
    const chart = chartOn(page);
    if (!chart) return [];
    const arrows = arrowsOn(page, chart);
    const links = linksTable(arrows, page.number);
    if (links.cells.length < FEWEST_ARROWS) links.cells = [];
    return { chart, arrows, links };
  });
  const layouts = (charts.length > 0 ? [true, false] : []).map((areColumns) =>
    charts.flatMap(({ chart, links }) => [
      chartTable(chart, areColumns),
      links,
    ]),
  );
  const warnings = charts
    .filter(({ arrows }) => arrows.length >= FEWEST_ARROWS)
    .map(({ chart, links: { cells } }) => ({
      code: "drawn-links",
      text:
        cells.length > 0
          ? `Page ${chart.page} draws its links as arrows. ${cells.length} plain ones were read as prerequisites, and any others were not. Check them, and add those that are missing.`
          : `Page ${chart.page} draws its links as arrows, which were not read. Add the prerequisites before you move courses.`,
    }));
  return { layouts, warnings };
}
