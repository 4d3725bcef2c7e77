export type Point = [x: number, y: number];
export type Range = [from: number, to: number];

export interface Series {
  label: string;
  /** From 0: picks the colour, and a dash or a fill that says the same without colour. */
  look: number;
}

interface Titles {
  title: string;
  xLabel: string;
  yLabel: string;
  /** Sentences on how the data was made, which a file of the chart prints under it. */
  notes?: string[];
}

export interface Line extends Series {
  /** The points are in the order of rising x. */
  points: Point[];
  /** Holds each value until the next, as a best-so-far does. */
  stepped?: boolean;
  /** Marks each point. A line of one point always does. */
  dotted?: boolean;
  /** A shaded range around the line, such as a confidence interval. */
  band?: [x: number, low: number, high: number][];
}

export interface LineChart extends Titles {
  lines: Line[];
  /** A level across the chart, such as the optimum. */
  floor?: { label: string; value: number };
  /** By default from 0 to the last point. */
  xRange?: Range;
  /** By default just wide enough for the data. */
  yRange?: Range;
  logarithmic?: boolean;
  /** Whatever lies beyond this x is drawn faintly. */
  now?: number;
}

export interface BarChart extends Titles {
  categories: string[];
  bars: (Series & { values: number[] })[];
}

export type Chart = LineChart | BarChart;

/** How and how large to draw. Lengths are pixels. */
export interface Canvas {
  width: number;
  height: number;
  fontSize: number;
  ink: string;
  grid: string;
  colors: string[];
  /** For a chart the size of a stamp: only the data and its levels, with no other text. */
  compact?: boolean;
}

/** An SVG element, which the page mounts and a file spells out. */
export interface Shape {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  children: (Shape | string)[];
}

export function shape(
  tag: string,
  attributes: Shape["attributes"],
  ...children: Shape["children"]
): Shape {
  return { tag, attributes, children };
}

/** Markup becomes references; characters that XML forbids outright become spaces. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

const UNCLOSED_TAGS = ["br", "col", "meta"];

export function toMarkup(node: Shape | string): string {
  if (typeof node === "string") return escaped(node);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return ` ${name}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`;
  });
  const opening = `<${node.tag}${attributes.join("")}>`;
  if (UNCLOSED_TAGS.includes(node.tag)) return opening;
  return `${opening}${node.children.map(toMarkup).join("")}</${node.tag}>`;
}
