import { type BarChart, type Shape, shape, toMarkup } from "../../shared/charts/chart.ts";
import { drawChart } from "../../shared/charts/draw.ts";
import { formatNumber } from "../../shared/wording.ts";
import type { ExportedFile } from "../file-types.ts";
import { slug } from "../files/write.ts";

export interface ProposalContent {
  subject: string;
  summary: string;
  /** What is proved of the plan. */
  standing: string;
  /** What it does to students. */
  students: string;
  faults: string[];
  chart: BarChart;
  /** Rows under `MOVE_HEADINGS`. */
  moves: string[][];
  rules: string[];
}

const MOVE_HEADINGS = ["Course", "Credits", "From", "To", "What it achieves"];

const INK = "#1d2230";
const SOFT = "#555a66";
const CANVAS = {
  width: 680,
  height: 170,
  fontSize: 11,
  ink: SOFT,
  grid: "#e4e4e4",
  colors: ["#c98400", "#3a73c4"],
};

/** The type shrinks so that a long list still fits one page, as long as it stays legible. */
const TYPE = { largest: 13, smallest: 8, linesAtLargest: 22 };

/** Styles are inline, so that the screen, the printer and the saved file show the same sheet. */
const styled = (tag: string, style: string, ...children: Shape["children"]) =>
  shape(tag, { style }, ...children);

const heading = (text: string) => styled("h3", "margin:1em 0 .3em;font-size:1.1em", text);

function list(items: string[], style: string): Shape {
  const item = (text: string) => styled("li", "break-inside:avoid", text);
  return styled("ul", `margin:0;padding-left:1.2em;list-style:disc;${style}`, ...items.map(item));
}

function table(
  [headings = [], ...rows]: string[][],
  shortCells: (column: number) => boolean,
): Shape {
  const row = (tag: string, style: string) => (cells: string[]) =>
    shape(
      "tr",
      {},
      ...cells.map((text, column) => {
        const wrap = shortCells(column) ? "white-space:nowrap;" : "";
        return styled(
          tag,
          `padding:.2em .7em .2em 0;border-bottom:1px solid #ddd;text-align:left;vertical-align:top;${wrap}${style}`,
          text,
        );
      }),
    );
  return styled(
    "table",
    "width:100%;border-collapse:collapse;font:inherit;color:inherit",
    shape("thead", {}, row("th", `color:${SOFT};font-weight:600`)(headings)),
    shape("tbody", {}, ...rows.map(row("td", ""))),
  );
}

/** One page for a committee, as HTML elements. */
export function proposalSheet(content: ProposalContent): Shape {
  const { subject, summary, standing, students, faults, chart, moves, rules } = content;
  const lines = moves.length + faults.length + rules.length / 1.5;
  const size = Math.max(
    TYPE.smallest,
    TYPE.largest * Math.min(1, Math.sqrt(TYPE.linesAtLargest / lines)),
  );
  const loads = [
    [chart.xLabel, ...chart.categories],
    ...chart.bars.map(({ label, values }) => [label, ...values.map(formatNumber)]),
  ];
  const drawing = shape(
    "svg",
    { viewBox: `0 0 ${CANVAS.width} ${CANVAS.height}`, role: "img", "aria-label": chart.title },
    drawChart(chart, CANVAS),
  );
  return shape(
    "article",
    {
      class: "proposal",
      style: `background:#fff;color:${INK};font:${size.toFixed(1)}px/1.35 system-ui,sans-serif`,
    },
    styled("p", `margin:0;color:${SOFT}`, "Change proposal"),
    styled("h2", "margin:0 0 .3em;font:600 1.7em/1.2 Georgia,serif", subject),
    styled("p", "margin:0;font-size:1.15em;font-weight:600", summary),
    styled("p", "margin:.2em 0 0", `${standing} ${students}`),
    ...(faults.length > 0 ? [list(faults, "color:#b0281e")] : []),
    heading("Loads before and after"),
    drawing,
    table(loads, () => true),
    ...(moves.length > 0
      ? [
          heading("The moves"),
          table([MOVE_HEADINGS, ...moves], (column) => column > 0 && column < 4),
        ]
      : []),
    heading("The rules assumed"),
    list(rules, "columns:2 18em;column-gap:2.5em"),
  );
}

export function proposalFile(sheet: Shape, subject: string): ExportedFile {
  const html = [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    toMarkup(shape("title", {}, `Change proposal: ${subject}`)),
    "<style>@page{margin:14mm}body{max-width:700px;margin:0 auto}@media screen{body{padding:1.5em}}</style>",
    `${toMarkup(sheet)}\n</html>\n`,
  ].join("\n");
  const bytes = new TextEncoder().encode(html);
  return { name: `${slug(subject)}-proposal.html`, mediaType: "text/html", bytes };
}
