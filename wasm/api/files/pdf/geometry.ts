/** In points from the top left of the page as it is shown. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Point = [x: number, y: number];

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);
export const middleX = ({ left, right }: Box): number => (left + right) / 2;
export const middleY = ({ top, bottom }: Box): number => (top + bottom) / 2;

/** The width that two boxes share. It is negative by the gap between them. */
export const sharedX = (a: Box, b: Box): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const sharedY = (a: Box, b: Box): number =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);

export const boxAt = ([x, y]: Point): Box => ({ left: x, top: y, right: x, bottom: y });

export const around = (boxes: Box[]): Box => ({
  left: boxes.reduce((least, { left }) => Math.min(least, left), Infinity),
  top: boxes.reduce((least, { top }) => Math.min(least, top), Infinity),
  right: boxes.reduce((most, { right }) => Math.max(most, right), -Infinity),
  bottom: boxes.reduce((most, { bottom }) => Math.max(most, bottom), -Infinity),
});

export const touch = (a: Box, b: Box, slack: number): boolean =>
  sharedX(a, b) >= -slack && sharedY(a, b) >= -slack;

export const holdsMiddle = (outer: Box, inner: Box): boolean =>
  touch(outer, boxAt([middleX(inner), middleY(inner)]), 0);

export const holds = (outer: Box, inner: Box, slack: number): boolean =>
  sharedX(outer, inner) >= widthOf(inner) - slack &&
  sharedY(outer, inner) >= heightOf(inner) - slack;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** Cuts a list before each item that does not go with those before it. */
export function chunks<Item>(items: Item[], joins: (chunk: Item[], next: Item) => unknown) {
  const found: Item[][] = [];
  for (const item of items) {
    const last = found.at(-1);
    if (last && joins(last, item)) last.push(item);
    else found.push([item]);
  }
  return found;
}

/** Sorts items along an axis, and cuts them wherever `gap` or more lies between one and the next. */
export function clusters<Item>(items: Item[], place: (item: Item) => number, gap: number) {
  const sorted = items.toSorted((a, b) => place(a) - place(b));
  return chunks(sorted, (chunk, next) => place(next) - place(chunk.at(-1) ?? next) < gap);
}

export function least<Item>(items: Item[], measure: (item: Item) => number): Item | undefined {
  const measures = items.map(measure);
  return items[measures.indexOf(measures.reduce((a, b) => Math.min(a, b), Infinity))];
}

export const count = <Item>(items: Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length;

/** A box as it is seen after the page is turned back by so many quarters. */
export function turned<Some extends Box>(box: Some, turn: number): Some {
  if (turn % 4 === 0) return box;
  const { left, top, right, bottom } = box;
  return turned({ ...box, left: top, top: -right, right: bottom, bottom: -left }, turn - 1);
}

export const mirrored = <Some extends Box>(box: Some): Some => ({
  ...box,
  left: -box.right,
  right: -box.left,
});
