// Follows the arrows of a flowchart from box to box.

import type { Shape } from "./drawing.ts";
import type { Card, Chart } from "./flowchart.ts";
import {
  type Box,
  boxAt,
  heightOf,
  holds,
  least,
  median,
  type Point,
  sharedX,
  sharedY,
  touch,
  widthOf,
} from "./geometry.ts";
import { cellAt, type Table } from "./table.ts";
import type { Page } from "./tidy-pages.ts";

export interface Arrow {
  /** Absent unless one solid line leads from a box to the arrow's head. */
  from?: Card;
  to: Card;
  head: Box;
}

/** In points. */
const SLACK = 3;
const CODE = /^\W?(\p{Lu}{2,8}[ -]?\d{2,5}\p{Lu}?)(?![\p{L}\d])/u;

/** An arrow's head is a small filled triangle or dart at the side of a box. */
export function arrowsOn({ shapes, strokes }: Page, { cards }: Chart): Arrow[] {
  const largest = median(cards.map(heightOf)) / 2;
  const isHead = (shape: Shape) =>
    shape.fill &&
    shape.corners <= 4 &&
    Math.min(widthOf(shape), heightOf(shape)) > 2 &&
    Math.max(widthOf(shape), heightOf(shape)) < largest &&
    !cards.some((card) => holds(card, shape, 1));
  const cardsAt = (box: Box) => cards.filter((card) => touch(card, box, SLACK));
  const heads = shapes.filter(isHead);
  const lines = strokes.flatMap(({ points, isDashed }) => {
    const [first, last] = [points[0], points.at(-1)].map((point) => boxAt(point as Point));
    if (!first || !last || touch(first, last, 0)) return [];
    return [
      { start: first, end: last, isDashed },
      { start: last, end: first, isDashed },
    ];
  });
  return heads.flatMap((head) => {
    const to = least(cardsAt(head), (card) => -Math.min(sharedX(card, head), sharedY(card, head)));
    if (!to) return [];
    const shafts = lines.filter(({ end }) => touch(head, end, 1));
    const sources = shafts.flatMap(({ start }) => cardsAt(start));
    // A dashed line, or one with two heads, means something else, which only the legend tells.
    const isPlain = shafts.every(
      ({ start, isDashed }) => !isDashed && !heads.some((other) => touch(other, start, 0)),
    );
    const isSure = shafts.length === 1 && sources.length === 1 && sources[0] !== to && isPlain;
    return { from: isSure ? sources[0] : undefined, to, head };
  });
}

/** A line such as "A -> B" for each arrow that was followed between two courses with codes. */
export function linksTable(arrows: Arrow[], page: number): Table {
  const links = arrows.flatMap(({ from, to, head }) => {
    const [needed, course] = [from, to].map((card) => CODE.exec(card?.text ?? "")?.[1]);
    return needed && course ? { text: `${needed} -> ${course}`, page, box: head } : [];
  });
  return {
    kind: "table",
    cells: links.map((link, row) => ({ ...link, ...cellAt(row, 0) })),
  };
}
