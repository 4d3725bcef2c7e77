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
  // A box may be a small table. Boxes that a line joins have no side in common.
  const tiles = lattices(rulesOf(page, false))
    .filter((rules) => rules.some((rule) => heightOf(rule) > heightOf(around(rules)) - NEAR))
    .map(around);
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
  const lines = median(full.map((box) => box.lines));
  const isCard = (box: Card) =>
    box.lines * 4 > lines &&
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
  const loose = blocksOf(framed.get(undefined) ?? []).map((runs) => cardOf(around(runs), runs));
  if (isChart && full.length * 3 > cards.length)
    return { page: page.number, cards, labels: [...loose, ...boxed.filter((box) => !isCard(box))] };
  // The boxes may be a picture behind the text, or not drawn at all.
  const blocks = loose.filter((block) => isSmall(block) && block.lines > 1);
  const isBare =
    blocks.length >= 2 * FEWEST_CARDS &&
    count(loose, ({ text }) => !/\p{L}/u.test(text)) * 10 < blocks.length &&
    count(clusters(blocks, middleX, median(blocks.map(widthOf)) / 3), ({ length }) => length > 2) >
      4;
  const labels = loose.filter((block) => !blocks.includes(block));
  return isBare ? { page: page.number, cards: blocks, labels } : undefined;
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
  const lines = median(chart.cards.map((card) => card.lines));
  const titled = tables.filter(({ cells }) => {
    const titles = cells.filter(({ column }) => column === 1);
    const isUnlike = ({ box }: Cell) =>
      !chart.cards.some((card) => card === box && card.lines >= Math.min(lines, 2));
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
  const ranks = clusters(cards, across, depth / 3);
  const homeOf = (rank: Card[]) => {
    const distance = (other: Card[]) =>
      Math.abs(median(other.map(across)) - median(rank.map(across)));
    const home = least(
      ranks.filter(({ length }) => length > 2),
      distance,
    );
    return home && distance(home) < 0.9 * depth ? home : rank;
  };
  const groups = [...new Set(ranks.map(homeOf))].map((home) =>
    ranks.filter((rank) => homeOf(rank) === home).flat(),
  );
  const middles = groups.map((group) => median(group.map(across)));
  const near = labels.filter((label) => touch(whole, label, reach) && widthOf(label) < reach);
  const all = groups.map((group, at) => {
    const isOwn = (label: Card) =>
      middles.findIndex((middle) => Math.abs(middle - across(label)) < 0.7 * depth) === at;
    return [...group, ...near.filter(isOwn)].sort((a, b) => along(a) - along(b));
  });
  // Titles and totals stand in a rank across the terms, as a legend or a note does not.
  const rankOf = (card: Card) =>
    count(all, (term) =>
      term.some(
        (other) => shared(card, other) > 0 && cards.includes(card) === cards.includes(other),
      ),
    ) / all.length;
  const title = least(
    all.flat().filter((card) => rankOf(card) > 0.6),
    along,
  );
  // The terms may go on in a second band, under titles like the first.
  const stemOf = (card?: Card) => card?.text.replace(/\d+\S*/g, "#");
  const isTitle = (card: Card) => /\d/.test(card.text) && stemOf(card) === stemOf(title);
  const isBefore = (card: Card) => title && shared(card, title) <= 0 && along(card) < along(title);
  const terms = all.flatMap((term) => {
    const year = term.findLast((card) => isBefore(card) && rankOf(card) > 0.25);
    const isOwn = (card: Card) =>
      cards.includes(card) || isTitle(card) || rankOf(card) > (isAmount(card.text) ? 0.25 : 0.6);
    const own = term.filter((card) => !isBefore(card) && isOwn(card));
    const bands = chunks(
      own,
      (band, card) => !isTitle(card) || cards.includes(card) || band.length < 2,
    );
    return bands.map((boxes, band) => ({ band, boxes: [band === 0 ? year : undefined, ...boxes] }));
  });
  const cells = terms
    .sort((a, b) => a.band - b.band)
    .flatMap(({ boxes }, row) =>
      boxes.flatMap((box, column) =>
        box ? { ...cellAt(row, column), text: box.text, page, box } : [],
      ),
    );
  return { kind: "table", cells };
}
