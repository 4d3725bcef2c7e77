// The lines and shapes that a page draws.

import type { PDFPageProxy } from "pdfjs-dist";
import { around, type Box, boxAt, type Point } from "./geometry.ts";

export interface Shape extends Box {
  /** Its colour, if it is filled. */
  fill?: string;
  /** A curve counts as one. */
  corners: number;
}

export interface Stroke {
  /** Its corners, and the ends of its curves. */
  points: Point[];
  isDashed: boolean;
}

export interface Drawing {
  strokes: Stroke[];
  /** The boxes around whatever is filled or closed. */
  shapes: Shape[];
}

// PDF.js's numbers for its operators. Importing them would bundle the library with this module.
const [SAVE, RESTORE, TRANSFORM, FILL_COLOUR, FORM, END_FORM, PATH] = [10, 11, 12, 59, 74, 75, 91];
const DASH = 6;
const STROKING = [20, 21, 24, 25, 26, 27];
const FILLING = [22, 23, 24, 25, 26, 27];
/** How many numbers follow each step of a path: a move, a line, two kinds of curve, and a close. */
const STEP_LENGTHS = [2, 2, 6, 4, 0];
/** A map or a drawing has more paths than any table, and is not searched for one. */
const MOST_PATHS = 20_000;

export async function readDrawing(page: PDFPageProxy): Promise<Drawing> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: 0 });
  const drawing: Drawing = { strokes: [], shapes: [] };
  let state = {
    matrix: page.getViewport({ scale: 1 }).transform,
    fill: "#000000",
    isDashed: false,
  };
  const saved: (typeof state)[] = [];
  for (const [at, operator] of fnArray.entries()) {
    const given = argsArray[at];
    if (operator === SAVE || operator === FORM) saved.push(state);
    if (operator === RESTORE || operator === END_FORM) state = saved.pop() ?? state;
    const matrix = operator === TRANSFORM ? given : operator === FORM && given[0];
    if (matrix) state = { ...state, matrix: product(state.matrix, matrix) };
    if (operator === FILL_COLOUR) state = { ...state, fill: given[0] };
    if (operator === DASH) state = { ...state, isDashed: given[0].length > 0 };
    if (operator !== PATH) continue;
    const [paint, [steps]] = given;
    for (const points of outlinesOf(steps ?? [], state.matrix)) {
      const [isStroked, isFilled] = [STROKING.includes(paint), FILLING.includes(paint)];
      const isClosed = points.length > 3 && String(points[0]) === String(points.at(-1));
      const shape = { ...around(points.map(boxAt)), corners: new Set(points.map(String)).size };
      if (isStroked) drawing.strokes.push({ points, isDashed: state.isDashed });
      if (isFilled) drawing.shapes.push({ ...shape, fill: state.fill });
      else if (isStroked && isClosed) drawing.shapes.push(shape);
    }
    if (drawing.strokes.length + drawing.shapes.length > MOST_PATHS)
      return { strokes: [], shapes: [] };
  }
  return drawing;
}

function apply([a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: number[], x = 0, y = 0): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

function product(outer: number[], [a, b, c, d, e, f]: number[]): number[] {
  const linear = outer.slice(0, 4);
  return [...apply(linear, a, b), ...apply(linear, c, d), ...apply(outer, e, f)];
}

function outlinesOf(steps: ArrayLike<number>, matrix: number[]): Point[][] {
  const outlines: Point[][] = [];
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at] ?? 0;
    const length = STEP_LENGTHS[step] ?? 0;
    at += length;
    if (step === 0) outlines.push([]);
    const outline = outlines.at(-1);
    const point = length > 0 ? apply(matrix, steps[at - 1], steps[at]) : outline?.[0];
    if (point) outline?.push(point);
  }
  return outlines.filter(({ length }) => length > 1);
}
