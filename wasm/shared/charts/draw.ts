import { drawBars } from "./bars.ts";
import { type Canvas, type Chart, type Shape, shape, toMarkup } from "./chart.ts";
import { drawLines } from "./lines.ts";

/** The whole chart but for its title. */
export function drawChart(chart: Chart, canvas: Canvas): Shape {
  const shapes = "lines" in chart ? drawLines(chart, canvas) : drawBars(chart, canvas);
  return shape("g", { fill: canvas.ink, "font-size": canvas.fontSize }, ...shapes);
}

const PAPER: Canvas = {
  width: 680,
  height: 380,
  fontSize: 14,
  ink: "#333845",
  grid: "#e4e4e4",
  colors: ["#c98400", "#3a73c4", "#1e8a5c", "#9a4fb5"],
};
const MARGIN = 20;
const TITLE_HEIGHT = 34;
const NOTE_HEIGHT = 17;
/** As many characters as fit in a line of notes, up to a space if there is one. */
const NOTE_LINE = /\S.{0,104}(?=\s|$)|\S{105}/gu;

/** An SVG file that stands alone, on white, for a slide or a paper. */
export function chartFile(chart: Chart, subject: string): string {
  const title = `${chart.title}: ${subject}`;
  const width = PAPER.width + 2 * MARGIN;
  const notes = (chart.notes ?? []).flatMap((note) => note.match(NOTE_LINE) ?? []);
  const foot = PAPER.height + MARGIN + TITLE_HEIGHT;
  const height = foot + NOTE_HEIGHT * notes.length + MARGIN;
  const svg = shape(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "sans-serif",
    },
    shape("title", {}, title),
    shape("rect", { width, height, fill: "#fff" }),
    shape("text", { x: MARGIN, y: MARGIN + 14, "font-size": 16, "font-weight": 600 }, title),
    shape(
      "g",
      { transform: `translate(${MARGIN} ${MARGIN + TITLE_HEIGHT})` },
      drawChart(chart, PAPER),
    ),
    ...notes.map((line, at) =>
      shape(
        "text",
        { x: MARGIN, y: foot + NOTE_HEIGHT * (at + 1), "font-size": 12, fill: PAPER.ink },
        line,
      ),
    ),
  );
  return `${toMarkup(svg)}\n`;
}

/** Such as `bacp8-dat-convergence.svg`: safe on any file system. */
export function chartFileName(chart: Chart, subject: string): string {
  const words =
    `${subject.slice(0, 60)} ${chart.title}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${words.join("-")}.svg`;
}
