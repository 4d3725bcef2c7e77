import {
  type Axis,
  drawAxes,
  linearAxis,
  logarithmicAxis,
  plotAreaFor,
  tickLabel,
} from "./axes.ts";
import {
  type Canvas,
  type Line,
  type LineChart,
  type Point,
  type Range,
  type Shape,
  shape,
} from "./chart.ts";

/** The dash pattern of each look, in ems. */
const DASHES = [[], [0.55, 0.45], [0.23, 0.3], [0.9, 0.25, 0.15, 0.25]];

function strokeOf(look: number, { colors, fontSize: em }: Canvas): Shape["attributes"] {
  return {
    fill: "none",
    stroke: colors[look],
    "stroke-width": 0.23 * em,
    "stroke-linejoin": "round",
    "stroke-dasharray":
      DASHES[look]?.map((length) => (length * em).toFixed(1)).join(" ") || undefined,
  };
}

/** The points with the corners that steps between them need. */
function withCorners(points: Point[]): Point[] {
  return points.flatMap((point, index): Point[] => {
    const before = points[index - 1];
    return before ? [[point[0], before[1]], point] : [point];
  });
}

function drawLine(line: Line, upTo: number, x: Axis, y: Axis, canvas: Canvas): Shape[] {
  const fill = canvas.colors[line.look];
  const shown = (points: Point[]) => points.filter(([at]) => at <= upTo);
  const course = (points: Point[]) => (line.stepped ? withCorners(shown(points)) : shown(points));
  const path = (points: Point[]) =>
    points
      .map(
        ([at, value], index) =>
          `${index ? "L" : "M"}${x.at(at).toFixed(1)} ${y.at(value).toFixed(1)}`,
      )
      .join("");
  const edge = (side: 1 | 2) => course((line.band ?? []).map((range) => [range[0], range[side]]));
  const band = path([...edge(1), ...edge(2).reverse()]);
  const dots = line.dotted || line.points.length === 1 ? shown(line.points) : [];
  const r = 0.28 * canvas.fontSize;
  return [
    ...(band
      ? [
          shape("path", {
            class: "band",
            d: `${band}Z`,
            fill,
            "fill-opacity": 0.14,
            stroke: fill,
            "stroke-opacity": 0.45,
          }),
        ]
      : []),
    shape("path", { d: path(course(line.points)), ...strokeOf(line.look, canvas) }),
    ...dots.map(([at, value]) => shape("circle", { cx: x.at(at), cy: y.at(value), r, fill })),
  ];
}

/** Lines that lie flat on one another still get a scale. */
function rangeOf({ lines, floor }: LineChart): Range {
  const values = lines.flatMap(({ points, band = [] }) => [
    ...points.map(([, value]) => value),
    ...band.flatMap(([, ...ends]) => ends),
  ]);
  if (floor) values.push(floor.value);
  const low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  const high = values.reduce((most, value) => Math.max(most, value), low);
  const span = high - low || 1;
  return [low - span / 12, low + span];
}

export function drawLines(chart: LineChart, canvas: Canvas): Shape[] {
  const { lines, floor, now } = chart;
  const em = canvas.fontSize;
  const floorStroke = { stroke: canvas.ink, "stroke-width": 0.08 * em };
  const sample = (stroke: Shape["attributes"]) => shape("line", { x2: 1.6 * em, ...stroke });
  const area = plotAreaFor(
    [
      ...lines.map(({ label, look }) => ({ label, sample: sample(strokeOf(look, canvas)) })),
      ...(floor ? [{ label: floor.label, sample: sample(floorStroke) }] : []),
    ],
    canvas,
  );
  const { left, right, top, bottom } = area;

  const last = lines.reduce((most, { points }) => Math.max(most, points.at(-1)?.[0] ?? 0), 1);
  const [start, end] = chart.xRange ?? [0, last];
  const x = chart.logarithmic
    ? logarithmicAxis(end, [left, right], 3 * em)
    : linearAxis([start, end], [left, right], 3.5 * em);
  const isWhole = lines.every(({ points }) => points.every(([, value]) => Number.isInteger(value)));
  const finest = isWhole ? 1 : 0.01;
  const y = linearAxis(chart.yRange ?? rangeOf(chart), [bottom, top], 1.25 * em, finest);

  // The solid line goes underneath, so that lines which coincide all show.
  const drawn = (upTo: number) =>
    lines.toSorted((a, b) => a.look - b.look).flatMap((line) => drawLine(line, upTo, x, y, canvas));
  const timeline = (at: number) => [
    shape("g", { opacity: 0.2 }, ...drawn(end)),
    shape("line", { x1: x.at(at), x2: x.at(at), y1: top, y2: bottom, stroke: canvas.ink }),
  ];
  const level = (at: number) =>
    shape("line", { x1: left, x2: right, y1: at, y2: at, ...floorStroke });
  return [
    ...drawAxes(
      chart,
      area,
      x.ticks.map((tick) => [x.at(tick), tickLabel(tick)]),
      y,
      canvas,
    ),
    ...(floor ? [level(y.at(floor.value))] : []),
    ...(now === undefined ? [] : timeline(now)),
    shape("g", { class: "lines" }, ...drawn(now ?? end)),
  ];
}
