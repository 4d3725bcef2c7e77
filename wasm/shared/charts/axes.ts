import { type Canvas, type Chart, type Range, type Shape, shape } from "./chart.ts";

export interface Axis {
  ticks: number[];
  /** A value's place, in pixels. */
  at(value: number): number;
}

/**
 * Ticks at whole multiples of 1, 2 or 5 times a power of ten, about `spacing` pixels apart,
 * and no less than `finest` in value.
 */
export function linearAxis(
  [low, high]: Range,
  [start, end]: Range,
  spacing: number,
  finest = 1,
): Axis {
  const span = high - low || 1;
  const rough = Math.max((span * spacing) / Math.abs(end - start), finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return {
    ticks: Array.from({ length }, (_, index) => (first + index) * step),
    at: (value) => start + ((value - low) / span) * (end - start),
  };
}

/** From 1, with ticks at powers of ten. */
export function logarithmicAxis(high: number, pixels: Range, spacing: number): Axis {
  const exponentOf = (value: number) => Math.log10(Math.max(value, 1));
  const exponents = linearAxis([0, exponentOf(high)], pixels, spacing);
  return {
    ticks: exponents.ticks.map((exponent) => 10 ** exponent),
    at: (value) => exponents.at(exponentOf(value)),
  };
}

/** The usual width for one character, in ems, since text cannot be measured here. */
export const CHARACTER_WIDTH = 0.55;

/** Such as "17", "2.5K" or "1M". Intl would do, but takes long enough to start to stall the page. */
export function tickLabel(value: number): string {
  const thousands = Math.max(0, Math.min(Math.floor(Math.log10(Math.abs(value)) / 3), 4));
  return `${Number((value / 1000 ** thousands).toPrecision(4))}${["", ..."KMBT"][thousands]}`;
}

/** The room for the data, and the legend that lies under it. */
export interface PlotArea {
  left: number;
  right: number;
  top: number;
  bottom: number;
  legend: Shape[];
}

export interface LegendEntry {
  label: string;
  /** Drawn from the origin to the right, 1.6 em wide. */
  sample: Shape;
}

export function text(x: number, y: number, anchor: string, content: string): Shape {
  return shape("text", { x, y, "text-anchor": anchor }, content);
}

export function plotAreaFor(entries: LegendEntry[], canvas: Canvas): PlotArea {
  const { width, height, fontSize: em, compact } = canvas;
  if (compact) {
    const edge = 0.5 * em;
    return { left: 3 * em, right: width - edge, top: edge, bottom: height - edge, legend: [] };
  }
  let [x, row] = [0, 0];
  const placed = entries.map((entry) => {
    const length = em * (2 + CHARACTER_WIDTH * entry.label.length);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const place = { ...entry, x, row };
    x += length + 1.2 * em;
    return place;
  });
  const legendTop = height - (row + 1) * 1.4 * em;
  const legend = placed.map(({ label, sample, x, row }) =>
    shape(
      "g",
      {
        transform: `translate(${Math.round(x + 1)} ${Math.round(legendTop + (row + 0.5) * 1.4 * em)})`,
      },
      sample,
      text(2 * em, 0.35 * em, "start", label),
    ),
  );
  return {
    left: 2.6 * em,
    right: width - 1.2 * em,
    top: 2.2 * em,
    bottom: legendTop - 3.2 * em,
    legend,
  };
}

/** Grid lines, both axes' labels and the legend. */
export function drawAxes(
  chart: Chart,
  { left, right, bottom, legend }: PlotArea,
  xTicks: [at: number, label: string][],
  y: Axis,
  { fontSize: em, grid, compact }: Canvas,
): Shape[] {
  const levels = y.ticks.flatMap((tick) => [
    shape("line", { x1: left, x2: right, y1: y.at(tick), y2: y.at(tick), stroke: grid }),
    text(left - 0.5 * em, y.at(tick) + 0.35 * em, "end", tickLabel(tick)),
  ]);
  if (compact) return levels;
  return [
    ...levels,
    ...xTicks.map(([at, label]) => text(at, bottom + 1.3 * em, "middle", label)),
    text(0, em, "start", chart.yLabel),
    text((left + right) / 2, bottom + 2.6 * em, "middle", chart.xLabel),
    ...legend,
  ];
}
