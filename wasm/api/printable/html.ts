import { type Chart, type Shape, shape, toMarkup } from "../../shared/charts/chart.ts";
import { drawChart } from "../../shared/charts/draw.ts";
import { ATTACHMENT, COLORS, cellsOf, columnShares, runsOf, SHORT_TABLE } from "./layout.ts";
import type { Printable, PrintedBlock, PrintedTable, PrintedText } from "./types.ts";

const { ink, soft, accent, wash, line, bad, good } = COLORS;

/** The planner's preview, its printout and the saved file all take this style sheet. */
export const PRINTABLE_STYLE = `
.printable { background: #fff; color: #${ink}; font: 14px/1.35 Calibri, Carlito, system-ui, sans-serif;
  overflow-wrap: anywhere; print-color-adjust: exact; -webkit-print-color-adjust: exact }
.printable :is(h1, h2, h3) { margin: .9em 0 .3em; color: #${accent}; font: 700 1em/1.2 Georgia, serif;
  break-after: avoid }
.printable h1 { margin-top: 0; font-size: 1.8em }
.printable h2 { padding-bottom: .15em; border-bottom: 1px solid; font-size: 1.2em }
.printable p { margin: .3em 0 }
.printable ul { margin: .3em 0; padding-left: 1.3em; list-style: disc }
.printable :is(li, tr, svg, .whole) { break-inside: avoid }
.printable table { width: 100%; margin: .5em 0; border-collapse: collapse; table-layout: fixed; font: inherit }
.printable :is(th, td) { padding: .12em .45em; border-bottom: 1px solid #${line}; text-align: left;
  vertical-align: top }
.printable th { color: #${soft} }
.printable th.band { background: #${accent}; color: #fff }
.printable .total { background: #${wash}; font-weight: 700; break-before: avoid }
.printable .numeric { font-variant-numeric: tabular-nums; text-align: right }
.printable .soft { color: #${soft} }
.printable :is(.warning, del) { color: #${bad} }
.printable ins { color: #${good} }
.printable .ruled { height: 1.9em; border-bottom: 1px solid #${line} }
.printable svg { display: block; width: 100% }
@media screen { .printable { min-width: 600px } .printable.compact { font-size: 12px } }
@media print { .printable { font-size: 10pt; line-height: 1.2 } .printable.compact { font-size: 9pt } }
`;

/** No size is named, so that the printer's own paper is used, whether Letter or A4. */
const PAGE_STYLE =
  "@page { margin: 14mm } body { margin: 0 } @media screen { body { max-width: 760px; margin: auto; padding: 1.5em } }";

/** It is narrower than any page or preview, so that its text is never scaled down. */
const CANVAS = {
  width: 560,
  height: 140,
  fontSize: 12,
  ink: `#${soft}`,
  grid: "#e4e4e4",
  colors: ["#c98400", "#3a73c4", "#1e8a5c", "#9a4fb5"],
};

const TAGS = { heading: "h2", subheading: "h3", paragraph: "p" };
const LOOK_TAGS: Record<string, string> = { strong: "strong", struck: "del", inserted: "ins" };

/** The document as elements, for a page that has `PRINTABLE_STYLE`. */
export function printableSheet({ label, title, compact, blocks }: Printable): Shape {
  return shape(
    "article",
    { class: compact ? "printable compact" : "printable" },
    shape("p", { class: "soft" }, label),
    shape("h1", {}, title),
    ...blocks.map(elementOf),
  );
}

/** A web page that stands alone. */
export function printableHtml(printable: Printable): string {
  const { attachment } = printable;
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    toMarkup(shape("title", {}, `${printable.label}: ${printable.title}`)),
    ...(attachment ? [toMarkup(shape("meta", { name: ATTACHMENT, content: attachment }))] : []),
    `<style>${PAGE_STYLE}${PRINTABLE_STYLE}</style>`,
    toMarkup(printableSheet(printable)),
    "</html>\n",
  ].join("\n");
}

function elementOf(block: PrintedBlock): Shape {
  switch (block.kind) {
    case "list":
      return shape("ul", {}, ...block.items.map((item) => shape("li", {}, ...inline(item))));
    case "table":
      return tableOf(block);
    case "chart":
      return drawingOf(block.chart);
    case "room":
      return shape(
        "div",
        { class: "whole" },
        ...Array.from({ length: block.lines }, () => shape("div", { class: "ruled" })),
      );
    default:
      return shape(TAGS[block.kind], {}, ...inline(block.text));
  }
}

function inline(text: PrintedText): Shape["children"] {
  return runsOf(text).flatMap(({ lines, look }) => {
    const parts = lines.flatMap((words, at) => (at > 0 ? [shape("br", {}), words] : [words]));
    return look ? [shape(LOOK_TAGS[look] ?? "span", { class: look }, ...parts)] : parts;
  });
}

function tableOf(table: PrintedTable): Shape {
  const { title, columns, rows, totals = [] } = table;
  const rowOf = (tag: string, kind?: string) => (row: PrintedText[]) => {
    const cells = cellsOf(row, table).map(({ text, span, numeric }) => {
      const attributes = {
        class: numeric ? "numeric" : undefined,
        colspan: span > 1 ? span : undefined,
      };
      // An empty heading would be announced as one.
      return shape(text === "" ? "td" : tag, attributes, ...inline(text));
    });
    return shape("tr", { class: kind }, ...cells);
  };
  const band = title ? [shape("th", { class: "band", colspan: columns.length }, title)] : [];
  const widths = columnShares(table).map((share) => `width:${(100 * share).toFixed(1)}%`);
  return shape(
    "table",
    { class: rows.length <= SHORT_TABLE ? "whole" : undefined },
    shape("colgroup", {}, ...widths.map((style) => shape("col", { style }))),
    shape(
      "thead",
      {},
      ...band.map((cell) => shape("tr", {}, cell)),
      rowOf("th")(columns.map(({ heading }) => heading)),
    ),
    // A footer would be printed again on every page.
    shape("tbody", {}, ...rows.map(rowOf("td")), ...totals.map(rowOf("td", "total"))),
  );
}

function drawingOf(chart: Chart): Shape {
  const viewBox = `0 0 ${CANVAS.width} ${CANVAS.height}`;
  return shape(
    "svg",
    { viewBox, role: "img", "aria-label": chart.title },
    drawChart(chart, CANVAS),
  );
}
