import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type uPlot from "uplot";
import { tickLabel } from "../../wasm/api/charts/plot-area.ts";
import "uplot/dist/uPlot.min.css";
import { theme, tokenValue } from "../browser/theme.ts";
import "./line-chart.css";

export interface Series {
  label: string;
  values: (number | null)[];
  /** A colour token, such as `--series-1`. */
  color: string;
  /** Lines differ in dash as well as colour. */
  dash?: number[];
  /** Holds each value until the next, as a best-so-far does. */
  stepped?: boolean;
}

interface LineChartProps {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  xLabel: string;
  /** Ascending. */
  x: number[];
  series: Series[];
  height?: number;
  /** Draws a vertical line at this x. */
  marker?: number | undefined;
}

const library = signal<typeof uPlot | null>(null);

/** uPlot takes a while to set itself up, which the first view of the page should not wait for. */
export async function prepareCharts(): Promise<void> {
  library.value = (await import("uplot")).default;
}

/** A chart that follows its data, its container's width and the theme. */
export function LineChart({
  description,
  xLabel,
  x,
  series,
  height = 200,
  marker,
}: LineChartProps) {
  const frame = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | null>(null);
  const markerAt = useRef(marker);
  const Plot = library.value;
  const look = JSON.stringify([theme.value, height, series.map(({ values, ...line }) => line)]);

  useEffect(() => {
    const element = frame.current;
    if (!Plot) void prepareCharts();
    if (!element || !Plot) return;
    const options = plotOptions(Plot, series, () => markerAt.current);
    // Asking for the width here would force a layout. The observer gives it before the next paint.
    const chart = new Plot({ ...options, width: height, height }, [[]], element);
    const observer = new ResizeObserver(() =>
      chart.setSize({ width: element.clientWidth, height }),
    );
    observer.observe(element);
    plot.current = chart;
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [look, Plot]);

  useEffect(() => {
    markerAt.current = marker;
    plot.current?.setData([x, ...series.map((line) => line.values)]);
  });

  return (
    <figure class="line-chart">
      <div ref={frame} role="img" aria-label={description} style={{ height: `${height}px` }} />
      <figcaption>
        {series.map(({ label, color, dash }) => (
          <span key={label}>
            <svg viewBox="0 0 20 4" aria-hidden="true" style={{ stroke: `var(${color})` }}>
              <path d="M0 2h20" stroke-width="2.5" stroke-dasharray={dash?.join(" ")} />
            </svg>
            {label}
          </span>
        ))}
        <span class="axis-name">{xLabel}</span>
      </figcaption>
    </figure>
  );
}

const WHOLE_STEPS = Array.from({ length: 12 }, (_, power) => 10 ** power).flatMap((unit) => [
  unit,
  2 * unit,
  5 * unit,
]);

function plotOptions(Plot: typeof uPlot, series: Series[], marker: () => number | undefined) {
  const axis: uPlot.Axis = {
    stroke: tokenValue("--ink-soft"),
    font: `11px ${tokenValue("--font")}`,
    grid: { stroke: tokenValue("--line"), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map(tickLabel),
  };
  return {
    legend: { show: false },
    cursor: { show: false },
    padding: [8, 14, 0, 0],
    scales: {
      x: { time: false, range: (_, low, high) => [low, Math.max(high, low + 1)] },
      y: { range: (_, low, high) => withMargin(low, high) },
    },
    axes: [
      { ...axis, size: 22, incrs: WHOLE_STEPS, grid: { show: false } },
      { ...axis, size: 42, space: 16, incrs: WHOLE_STEPS },
    ],
    series: [{}, ...series.map((line) => lineOptions(Plot, line))],
    hooks: { draw: [(chart) => drawMarker(chart, marker())] },
  } satisfies Partial<uPlot.Options>;
}

/** Lines that lie flat on one another still get a scale. */
function withMargin(low: number, high: number): [number, number] {
  const margin = Math.max((high - low) / 12, 1 - (high - low) / 2);
  return [Math.max(0, low - margin), high + margin];
}

function lineOptions(Plot: typeof uPlot, { color, dash, stepped }: Series): uPlot.Series {
  return {
    stroke: tokenValue(color),
    width: dash ? 1.5 : 3,
    spanGaps: true,
    dash: dash?.map((length) => length * devicePixelRatio),
    paths: stepped ? Plot.paths.stepped?.({ align: 1 }) : undefined,
    points: { show: (chart) => chart.data[0].length < 2, size: 7, fill: tokenValue(color) },
  };
}

function drawMarker(chart: uPlot, x: number | undefined) {
  if (x === undefined) return;
  const { ctx, bbox } = chart;
  ctx.fillStyle = tokenValue("--ink");
  ctx.fillRect(chart.valToPos(x, "x", true), bbox.top, devicePixelRatio, bbox.height);
}
