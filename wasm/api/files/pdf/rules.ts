// The level and upright lines of a page, each as a box with no thickness.

import type { Drawing, Shape } from "./drawing.ts";
import {
  around,
  type Box,
  boxAt,
  chunks,
  clusters,
  heightOf,
  holds,
  middleX,
  middleY,
  touch,
  turned,
  widthOf,
} from "./geometry.ts";

/** In points. Lines that are closer than this are one, as in a double border. */
export const NEAR = 3;
/** Word shades each line of a cell again, inside the cell's padding. */
const MOST_PADDING = 24;

export const isLevel = (rule: Box): boolean => widthOf(rule) > heightOf(rule);
const isThin = (box: Box) => Math.min(widthOf(box), heightOf(box)) < NEAR;

/** The lines that are drawn, and if asked the sides of filled cells too. */
export function rulesOf({ strokes, shapes }: Drawing, withFills: boolean): Box[] {
  const drawn = strokes.flatMap(({ points }) =>
    points.slice(1).map((point, at) => around([boxAt(points[at] ?? point), boxAt(point)])),
  );
  const filled = shapes.filter(({ fill }) => fill);
  const fills = withFills ? filled.filter((shape) => !isThin(shape) && shape.corners === 4) : [];
  const isInner = (shape: Shape) =>
    fills.some(
      (outer) =>
        outer.fill === shape.fill &&
        widthOf(outer) > widthOf(shape) + 1 &&
        widthOf(outer) < widthOf(shape) + MOST_PADDING &&
        holds(outer, shape, 1),
    );
  const sides = fills.filter((shape) => !isInner(shape)).flatMap(sidesOf);
  const all = [...drawn, ...filled, ...sides].filter(isThin);
  const upright = all.filter((rule) => !isLevel(rule)).map((rule) => turned(rule, 1));
  return [...joinLevel(all.filter(isLevel)), ...joinLevel(upright).map((rule) => turned(rule, 3))];
}

const sidesOf = (box: Box): Box[] => [
  { ...box, bottom: box.top },
  { ...box, top: box.bottom },
  { ...box, right: box.left },
  { ...box, left: box.right },
];

function joinLevel(rules: Box[]): Box[] {
  return clusters(rules, middleY, 1)
    .flatMap((level) =>
      chunks(
        level.sort((a, b) => a.left - b.left),
        (parts, next) => parts.findLast(({ right }) => next.left - right < NEAR) !== undefined,
      ),
    )
    .map(around)
    .map((rule) => ({ ...rule, top: middleY(rule), bottom: middleY(rule) }))
    .filter((rule) => widthOf(rule) > 2 * NEAR);
}

/** The groups of rules that cross or meet. */
export function lattices(rules: Box[]): Box[][] {
  let free = rules;
  const groups: Box[][] = [];
  while (free.length > 0) {
    const group = free.slice(0, 1);
    free = free.slice(1);
    for (const rule of group) {
      const meets = (other: Box) => touch(rule, other, NEAR / 1.5);
      group.push(...free.filter(meets));
      free = free.filter((other) => !meets(other));
    }
    if (group.some(isLevel) && !group.every(isLevel)) groups.push(group);
  }
  return groups;
}

/** Where the rules of a lattice part its columns and its rows. Its sides may be open. */
export function edgesOf(lattice: Box[]): { xs: number[]; ys: number[] } {
  const all = [...lattice, ...sidesOf(around(lattice))];
  const places = (rules: Box[], place: (box: Box) => number) =>
    clusters(rules, place, NEAR).map((near) => place(around(near)));
  return {
    xs: places(
      all.filter((rule) => !isLevel(rule)),
      middleX,
    ),
    ys: places(all.filter(isLevel), middleY),
  };
}
