import { alignedTables } from "./aligned-tables.ts";
import { arrowsOn, linksTable } from "./arrows.ts";
import { withHeadingsParted } from "./columns.ts";
import { chartOn, chartTables } from "./flowchart.ts";
import { around, type Box, chunks, count } from "./geometry.ts";
import { isAmount, type Line } from "./lines.ts";
import type { PageContent, Run } from "./page-content.ts";
import { areOutOfStep, readingOrder } from "./reading-order.ts";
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
  const charts = pages.flatMap(chartIn);
  // No table has arrows, and the lines of such a page would only make nonsense.
  const drawn = charts.filter(({ hasArrows }) => hasArrows);
  const plain = pages.filter((page) => !drawn.some((chart) => chart.page === page));
  const others = tableLayouts(plain, charts.length > 0);
  const ofCharts = (charts.length > 0 ? [0, 1, 2] : []).map((way) => [
    ...charts.flatMap(({ tables, links }) => [tables[way] ?? tables[0] ?? [], links].flat()),
    ...(drawn.length === charts.length ? (others[0] ?? []) : []),
  ]);
  const shown = ({ page, box }: Cell) =>
    pages.find(({ number }) => number === page)?.shown(box) ?? box;
  const layouts = new Map<string, PdfGrid[]>();
  for (const tables of [...ofCharts, ...others.slice(drawn.length > 0 ? 1 : 0)]) {
    const grids = gridsOf(tables, shown);
    const texts = JSON.stringify(grids.map(({ rows }) => rows));
    if (!layouts.has(texts)) layouts.set(texts, grids);
  }
  const grids = [...layouts.values()].flatMap((own, at) =>
    own.map((grid) => ({ ...grid, layout: at + 1 })),
  );
  return { grids, warnings: drawn.map(({ page, links }) => arrowsWarning(page, links)) };
}

/**
 * The surest ways come first, since the reader takes the first of those that read equally well. A
 * poor way may score well by chance, so none is offered where rules leave no doubt.
 */
function tableLayouts(pages: Page[], hasChart: boolean): Table[][] {
  const rules = new Map(pages.map((page) => [page.number, rulesOf(page, false)]));
  const rulesOn = (page: number): Box[] => rules.get(page) ?? [];
  const drawn = new Map(
    pages.map(({ number, box, shapes }) => {
      const shades = shapes.filter(({ fill }) => fill && fill !== "#ffffff");
      return [number, { box, rules: rulesOn(number).filter(isLevel), shades }];
    }),
  );
  const drawnOn = (page: number) => drawn.get(page) ?? { box: around([]), rules: [], shades: [] };
  const layout = (found: Found[][], textColumns = 1) => {
    const parts = pages.flatMap(({ runs }, at) => {
      const taken = new Set(found[at]?.flatMap((table) => table.runs));
      const rest = runs.filter((run) => !taken.has(run));
      return readingOrder(found[at] ?? [], rest, textColumns);
    });
    const flows = chunks(
      withHeadingsParted(parts),
      ([first], next) => Array.isArray(first) && Array.isArray(next),
    );
    return joinTables(
      flows.flatMap((flow) =>
        Array.isArray(flow[0]) ? alignedTables(flow as Line[], drawnOn) : (flow as Table[]),
      ),
    );
  };
  const numbersIn = (holders: { runs: Run[] }[]) =>
    count(
      holders.flatMap(({ runs }) => runs),
      ({ text }) => isAmount(text) || /\d\)$/.test(text),
    );
  const shareIn = (found: Found[][]) => numbersIn(found.flat()) / Math.max(numbersIn(pages), 1);
  const ruled = pages.map((page) => ruledTables(rulesOn(page.number), page.runs));
  if (shareIn(ruled) > PLAIN_SHARE) return [layout(ruled)];
  const filled = pages.map((page) => ruledTables(rulesOf(page, true), page.runs));
  const closed = [pages.map(taggedTables), filled].filter((way) => shareIn(way) > PLAIN_SHARE);
  const areApart = pages.some(({ runs }) => areOutOfStep(runs));
  const ways = hasChart ? [1] : areApart ? [2, 1] : [2, 3, 1];
  const aligned = ways.map((columns) => layout([], columns));
  return [
    ...closed.map((way) => layout(way)),
    ...aligned,
    ...(ruled.flat().length > 0 ? [layout(ruled)] : []),
  ];
}

function chartIn(page: Page) {
  const chart = chartOn(page);
  if (!chart) return [];
  const arrows = arrowsOn(page, chart);
  const links = linksTable(arrows, page.number);
  if (links.cells.length < FEWEST_ARROWS) links.cells = [];
  return { page, tables: chartTables(chart), links, hasArrows: arrows.length >= FEWEST_ARROWS };
}

function arrowsWarning({ number }: Page, { cells }: Table): PdfWarning {
  const rest =
    cells.length > 0
      ? `. ${cells.length} plain ones were read as prerequisites, and any others were not. Check them, and add those that are missing.`
      : ", which were not read. Add the prerequisites before you move courses.";
  return { code: "drawn-links", text: `Page ${number} draws its links as arrows${rest}` };
}
