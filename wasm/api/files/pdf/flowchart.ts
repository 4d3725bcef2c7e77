// Plans that are drawn as a box for each course, with a row or a column of them for each term.

import {
  areaOf,
  around,
  type Box,
  chunks,
  clusters,
  count,
  heightOf,
  holds,
  holdsMiddle,
  least,
  median,
  middleX,
  middleY,
  sharedX,
  sharedY,
  touch,
  widthOf,
} from "./geometry.ts";
import { isAmount, linesOf, type Phrase, phrasesOf, runOn } from "./lines.ts";
import { lattices, NEAR, rulesOf } from "./rules.ts";
import { type Cell, cellAt, type Table } from "./table.ts";
import type { Page } from "./tidy-pages.ts";

export interface Card extends Box {
  text: string;
  lines: number;
}

export interface Chart {
  page: number;
  cards: Card[];
  /** The text outside them, such as the titles and the totals of terms. */
  labels: Card[];
}

const ENDS_FACT = /\d\d\p{Lu}?$|\d\)$|^\d+( \p{L}+\.?)?$|:/u;
const FEWEST_CARDS = 10;
/** A box takes no more of the page's width, or of its height. */
const LARGEST_SHARE = 0.25;

/** Nothing, if the page has few boxes that are like courses. */
export function chartOn(page: Page): Chart | undefined {
  const isSmall = (box: Box) =>
    widthOf(box) < LARGEST_SHARE * widthOf(page.box) &&
    heightOf(box) < LARGEST_SHARE * heightOf(page.box);
  const tiles = lattices(rulesOf(page, false)).map(around);
  const isUsual = (tile: Box) =>
    count(tiles, (other) => Math.abs(areaOf(other) / areaOf(tile) - 1) < 0.1) >= FEWEST_CARDS;
  const frames = [...page.shapes, ...tiles.filter(isUsual)]
    .filter((box) => isSmall(box) && Math.min(widthOf(box), heightOf(box)) > 6)
    .sort((a, b) => areaOf(b) - areaOf(a));
  const framed = new Map<Box | undefined, Phrase[]>();
  for (const run of page.runs) {
    const own = frames.find((box) => holdsMiddle(box, run) && holds(box, run, run.size));
    // A box may have a shadow, or a second box for its text.
    const frame = own && frames.find((box) => holdsMiddle(box, own) && holdsMiddle(own, box));
    framed.set(frame, [...(framed.get(frame) ?? []), run]);
  }
  const boxed = [...framed].flatMap(([frame, runs]) => (frame ? cardOf(frame, runs) : []));
  const full = boxed.filter(({ lines, text }) => lines > 1 && /\p{L}{2}/u.test(text));
  const [width, height] = [median(full.map(widthOf)), median(full.map(heightOf))];
  const isCard = (box: Box) =>
    widthOf(box) > 0.55 * width &&
    widthOf(box) < width * 2.5 &&
    heightOf(box) < 2.5 * height &&
    heightOf(box) > 0.45 * height;
  const cards = boxed.filter(isCard);
  // The shaded cells of a table are boxes too, but they touch on all sides.
  const isCell = (card: Card) =>
    [sharedX, sharedY].every((shared) =>
      frames.some(
        (other) => touch(card, other, NEAR) && shared(card, other) <= 1 && !touch(card, other, -1),
      ),
    );
  const isChart = cards.length >= FEWEST_CARDS && count(cards, isCell) * 2 < cards.length;
  if (!isChart || full.length * 3 <= cards.length) return undefined;
  const loose = blocksOf(framed.get(undefined) ?? []).map((runs) => cardOf(around(runs), runs));
  return { page: page.number, cards, labels: [...loose, ...boxed.filter((box) => !isCard(box))] };
}

/** Phrases that stand close below one another. */
function blocksOf(runs: Phrase[]): Phrase[][] {
  const blocks: Phrase[][] = [];
  for (const phrase of linesOf(runs).flatMap((line) => phrasesOf(line))) {
    if (phrase.turn !== 0) continue;
    const isAbove = (last: Phrase) =>
      sharedX(last, phrase) > 0 && -sharedY(last, phrase) < phrase.size / 2;
    const block = blocks.findLast((lines) => isAbove(lines.at(-1) ?? phrase));
    if (block) block.push(phrase);
    else blocks.push([phrase]);
  }
  return blocks;
}

/** A box is narrow, so its words run on. A code or an amount keeps a line of its own. */
function cardOf(box: Box, runs: Phrase[]): Card {
  const lines = linesOf(runs);
  const texts = lines.flatMap((line) => phrasesOf(line).map(({ text }) => text));
  const parts = chunks(
    texts,
    (part, text) => !isAmount(text) && !/\d\d|:/.test(text) && !ENDS_FACT.test(part.at(-1) ?? ""),
  );
  const text = parts.map((part) => part.reduce(runOn)).join("\n");
  return { ...around([box]), text, lines: lines.length };
}

/** The terms may be the chart's columns or its rows. Titles, which are no boxes like the rest, tell. */
export function chartTables(chart: Chart): Table[] {
  const tables = [true, false].map((areColumns) => chartTable(chart, areColumns));
  const height = median(chart.cards.map(heightOf));
  const titled = tables.filter(({ cells }) => {
    const titles = cells.filter(({ column }) => column === 1);
    const isUnlike = ({ box }: Cell) =>
      !chart.cards.some((card) => card === box) || heightOf(box) < 0.7 * height;
    return titles.length > 2 && count(titles, isUnlike) > 0.6 * titles.length;
  });
  const list = chart.cards
    .toSorted((a, b) => a.top - b.top)
    .map((box, row) => ({ ...cellAt(row, 0), text: box.text, page: chart.page, box }));
  return titled.length > 0 ? titled : [{ kind: "table", cells: list }, ...tables];
}

/** A row for each term: its year if it has one, its title, its courses and its total. */
function chartTable({ cards, labels, page }: Chart, areColumns: boolean): Table {
  const [across, along] = areColumns ? [middleX, middleY] : [middleY, middleX];
  const shared = areColumns ? sharedY : sharedX;
  const depth = median(cards.map(areColumns ? widthOf : heightOf));
  const [whole, reach] = [around(cards), 2 * median(cards.map(widthOf))];
  // A box or two may be set a little out of line with their term.
  const groups = chunks(clusters(cards, across, depth / 3), (group, next) => {
    const gap = across(next[0] ?? whole) - across(group.flat().at(-1) ?? whole);
    return Math.min(group.flat().length, next.length) < 3 && gap < 0.9 * depth;
  }).map((group) => group.flat());
  const middles = groups.map((group) => median(group.map(across)));
  const near = labels.filter((label) => touch(whole, label, reach) && widthOf(label) < reach);
  const all = groups.map((group, at) => {
    const isOwn = (label: Card) =>
      middles.findIndex((middle) => Math.abs(middle - across(label)) < 0.7 * depth) === at;
    return [...group, ...near.filter(isOwn)].sort((a, b) => along(a) - along(b));
  });
  // Titles and totals stand in a rank across the terms, as a legend or a note does not.
  const rankOf = (card: Card) =>
    count(all, (term) => term.some((other) => shared(card, other) > 0)) / all.length;
  const title = least(
    all.flat().filter((card) => rankOf(card) > 0.6),
    along,
  );
  const cells = all.flatMap((term, row) => {
    const isBefore = (card: Card) =>
      title && shared(card, title) <= 0 && along(card) < along(title);
    const year = term.findLast((card) => isBefore(card) && rankOf(card) > 0.25);
    const own = term.filter(
      (card) => !isBefore(card) && (cards.includes(card) || rankOf(card) > 0.6),
    );
    return [year, ...own].flatMap((box, column) =>
      box ? { ...cellAt(row, column), text: box.text, page, box } : [],
    );
  });
  return { kind: "table", cells };
}
