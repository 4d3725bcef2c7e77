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
  turned,
  widthOf,
} from "./geometry.ts";
import { isAmount, linesOf, type Phrase, phrasesOf, runOn } from "./lines.ts";
import { lattices, rulesOf } from "./rules.ts";
import type { Table } from "./table.ts";
import type { Page } from "./tidy-pages.ts";

export interface Card extends Box {
  text: string;
}

export interface Chart {
  page: number;
  cards: Card[];
  /** The text outside them, such as the titles and the totals of terms. */
  labels: Card[];
}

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
    const frame = frames.find((box) => holdsMiddle(box, run) && holds(box, run, run.size));
    framed.set(frame, [...(framed.get(frame) ?? []), run]);
  }
  const loose = blocksOf(framed.get(undefined) ?? []).map((runs) => cardOf(around(runs), runs));
  const boxed = [...framed].flatMap(([frame, runs]) => (frame ? cardOf(frame, runs) : []));
  const width = median(boxed.map(widthOf));
  const cards = boxed.filter((card) => widthOf(card) > width / 2 && widthOf(card) < width * 2);
  const labels = [...loose, ...boxed.filter((card) => !cards.includes(card))];
  // The cells of a table are boxes too, but there the numbers have cells of their own.
  const isChart =
    cards.length >= FEWEST_CARDS && count(boxed, ({ text }) => isAmount(text)) * 4 < boxed.length;
  return isChart ? { page: page.number, cards, labels } : undefined;
}

/** Phrases that stand close below one another. */
function blocksOf(runs: Phrase[]): Phrase[][] {
  const blocks: Phrase[][] = [];
  for (const phrase of linesOf(runs).flatMap((line) => phrasesOf(line))) {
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
  const texts = linesOf(runs).flatMap((line) => phrasesOf(line).map(({ text }) => text));
  const isFact = (text = "") => isAmount(text) || /\d\d|\d\)$|:/.test(text);
  const lines = chunks(texts, (line, text) => !isFact(text) && !isFact(line.at(-1)));
  return { ...around([box]), text: lines.map((line) => line.reduce(runOn)).join("\n") };
}

/** The boxes of each row of a chart, or of each column, with the labels that are in line with them. */
export function termsOf({ cards, labels }: Chart, areColumns: boolean): Card[][] {
  // A column is read as a row, so the two axes change places.
  const [across, along] = areColumns ? [middleX, middleY] : [middleY, middleX];
  const depth = median(cards.map(areColumns ? widthOf : heightOf));
  const terms = clusters(cards, across, depth / 3);
  const middles = terms.map((term) => median(term.map(across)));
  const reach = 2 * median(cards.map(widthOf));
  const whole = around(cards);
  for (const label of labels) {
    const distance = (at: number) => Math.abs((middles[at] ?? 0) - across(label));
    const at = least([...middles.keys()], distance) ?? 0;
    const isNear = touch(whole, label, reach) && distance(at) < depth / 2;
    if (isNear && widthOf(label) < 0.75 * reach) terms[at]?.push(label);
  }
  return terms.map((term) => term.sort((a, b) => along(a) - along(b)));
}

/** A row for each term. Its title is in the first rank that most terms have, after any year. */
export function chartTable(terms: Card[][], page: number, areColumns: boolean): Table {
  const shared = (a: Box, b: Box) => sharedX(turned(a, +areColumns), turned(b, +areColumns)) > 0;
  const along = areColumns ? middleY : middleX;
  const isInRank = (card: Card) =>
    count(terms, (term) => term.some((other) => shared(card, other))) > 0.6 * terms.length;
  const title = least(terms.flat().filter(isInRank), along);
  const cells = terms.flatMap((term, row) => {
    const first = term.findIndex(
      (card) => title && (shared(card, title) || along(card) > along(title)),
    );
    return term.flatMap((box, at) => {
      const column = at + 1 - first;
      return column < 0 || first < 0 ? [] : { text: box.text, row, column, rows: 1, columns: 1, page, box };
    });
  });
  return { kind: "table", cells };
}
