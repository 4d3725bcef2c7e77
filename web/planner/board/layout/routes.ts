import type { Cell, Layout, Link } from "./layout.ts";

type Point = [x: number, y: number];

/** A layout's measures in pixels. */
export interface Grid {
  /** The corner and the width of each term's cards. */
  columns: { x: number; y: number; width: number }[];
  row: number;
  /** The part of a row that is left empty under its card. */
  gap: number;
}

/** The data of two SVG paths. */
export interface Arrow {
  line: string;
  head: string;
}

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
  middle: number;
}

const CORNER = 5;
const HEAD = 6;

export function boxOf({ term, width, top, height }: Cell, grid: Grid): Box {
  const { x = 0, y = 0 } = grid.columns[term - 1] ?? {};
  const last = grid.columns[term - 2 + Math.max(1, width)];
  const [upper, lower] = [y + top * grid.row, y + (top + height) * grid.row - grid.gap];
  const right = last ? last.x + last.width : x;
  return { left: x, right, top: upper, bottom: lower, middle: (upper + lower) / 2 };
}

/** An arrow that crosses no card, or none if one of its courses is not on the board. */
export function arrowFor(link: Link, layout: Layout, grid: Grid): Arrow | undefined {
  const [source, target] = [layout.cells.get(link.from), layout.cells.get(link.to)];
  const [first, second] = grid.columns;
  if (!source || !target || !first) return undefined;
  const [from, to] = [boxOf(source, grid), boxOf(target, grid)];
  const gutter = second ? second.x - first.x - first.width : 2 * HEAD;
  const distance = target.term - (source.term + source.width - 1);
  if (distance === 0) {
    const side = from.right + Math.min(gutter / 2, 12);
    const [y1, y2] = [from.middle + 9, to.middle + 9];
    return cornered([from.right, y1], [side, y1], [side, y2], [to.right, y2]);
  }
  const lanes = layout.lanes.get(link.from);
  if (!lanes || distance < 0) return alongGutters(from, to, distance === 1, gutter, grid);
  let [x, y] = [from.right, from.middle];
  let line = `M${x},${y}`;
  const bendTo = (toX: number, toY: number, endX: number) => {
    line += `C${(x + toX) / 2},${y} ${(x + toX) / 2},${toY} ${toX},${toY}H${endX}`;
    [x, y] = [endX, toY];
  };
  for (let term = target.term - distance + 1; term < target.term; term++) {
    const column = grid.columns[term - 1] ?? first;
    bendTo(
      column.x,
      column.y + (lanes.get(term) ?? 0) * grid.row - grid.gap / 2,
      column.x + column.width,
    );
  }
  bendTo(to.left - HEAD, to.middle, to.left - 1);
  return { line, head: headAt([to.left, to.middle], 1) };
}

function alongGutters(from: Box, to: Box, nextDoor: boolean, gutter: number, grid: Grid): Arrow {
  // Arrows from different rows keep apart, so that each can be followed.
  const exit = from.right + gutter / 2 + (Math.round(from.top / grid.row) % 3) * 3 - 5;
  const channel = from.middle <= to.middle ? to.top - grid.gap / 2 : to.bottom + grid.gap / 2;
  const entry = to.left - gutter / 2;
  const between: Point[] = nextDoor
    ? [[exit, to.middle]]
    : [
        [exit, channel],
        [entry, channel],
        [entry, to.middle],
      ];
  return cornered([from.right, from.middle], [exit, from.middle], ...between, [to.left, to.middle]);
}

function cornered(...points: Point[]): Arrow {
  const corners = points.map((point, index) => {
    const [before = point, after = point] = [points[index - 1], points[index + 1]];
    return `L${toward(point, before)} Q${point} ${toward(point, after)}`;
  });
  const [[beforeX] = [0], tip = [0, 0] as Point] = points.slice(-2);
  return {
    line: `M${points[0]} ${corners.join(" ")}`,
    head: headAt(tip, Math.sign(tip[0] - beforeX)),
  };
}

function toward([x, y]: Point, [toX, toY]: Point): Point {
  const step = (length: number) => Math.sign(length) * Math.min(CORNER, Math.abs(length) / 2);
  return [x + step(toX - x), y + step(toY - y)];
}

function headAt(tip: Point, direction: number): string {
  return `M${tip}l${-direction * HEAD},-3.5v7z`;
}
