// Puts the tables of a page, and the lines around them, in the order in which they are read.

import { isRecord } from "./columns.ts";
import {
  around,
  type Box,
  chunks,
  count,
  least,
  median,
  middleX,
  middleY,
  sharedX,
  sharedY,
  widthOf,
} from "./geometry.ts";
import { isAmount, type Line, linesOf, type Phrase, phrasesOf } from "./lines.ts";
import type { Found } from "./ruled-tables.ts";
import type { Table } from "./table.ts";

export type Part = Table | Line;

const BULLET = /^([•●○◦▪■□☐·\p{Co}]|\d\d?[.)])$/u;
const COURSE = /\p{L}{3}.*\b\d\d?\b/u;
/** The title of a table, or its total, is no further from it, in the height of its letters. */
const NEAR_TABLE = 4;

/** Groups boxes that overlap from top to bottom, or from left to right. */
function overlapping<Some extends Box>(boxes: Some[], side: "top" | "left"): Some[][] {
  const shared = side === "top" ? sharedY : sharedX;
  const sorted = boxes.toSorted((a, b) => a[side] - b[side]);
  return chunks(sorted, (group, box) => shared(around(group), box) > 0);
}

/** `textColumns` is the number of columns in which the text outside the tables may be set. */
export function readingOrder(tables: Found[], runs: Phrase[], textColumns: number): Part[] {
  let lines = linesOf(runs).map((line) => phrasesOf(line));
  const parts: Part[] = [];
  const strips = overlapping(tables, "top");
  for (const [at, strip] of strips.entries()) {
    const [box, next] = [around(strip), around(strips[at + 1] ?? [])];
    const stacks = overlapping(strip, "left").map(around);
    const belongs = (line: Line) => {
      const gap = -sharedY(box, around(line));
      const homes = line.map((phrase) => stacks.filter((stack) => sharedX(stack, phrase) > 0));
      const isOfEach = new Set(homes.flat()).size > 1 && homes.every(({ length }) => length < 2);
      const isNearest = next.top === Infinity || gap < -sharedY(next, around(line));
      return gap < 0 || (isOfEach && isNearest && gap < NEAR_TABLE * (line[0]?.size ?? 0));
    };
    const own = lines.filter(belongs);
    const isAbove = (line: Line) => middleY(around(line)) < box.top;
    lines = lines.filter((line) => !own.includes(line));
    parts.push(...flow(lines.filter(isAbove), textColumns), ...sideBySide(strip, own.flat()));
    lines = lines.filter((line) => !isAbove(line));
  }
  return [...parts, ...flow(lines, textColumns)];
}

function sideBySide(tables: Found[], phrases: Phrase[]): Part[] {
  const stacks = overlapping(tables, "left");
  const boxes = stacks.map(around);
  const homeOf = (phrase: Phrase) => least(boxes, (box) => -sharedX(box, phrase));
  if (stacks.length > 1) {
    const beside = (at: number) => phrases.filter((phrase) => homeOf(phrase) === boxes[at]);
    return stacks.flatMap((stack, at) => readingOrder(stack, beside(at), 1));
  }
  const isBefore = (phrase: Phrase) => middleX(phrase) < around(tables).left;
  const [before, after] = [phrases.filter(isBefore), phrases.filter((one) => !isBefore(one))];
  return [
    ...readingOrder([], before, 1),
    ...tables.map(({ table }) => table),
    ...readingOrder([], after, 1),
  ];
}

/** The mark of an item in a list is no column. */
function withoutBullet(line: Line): Line {
  const [first, second] = line;
  if (!first || !second || !BULLET.test(first.text)) return line;
  if (!/\d/.test(first.text)) return line.slice(1);
  return line.length === 2 ? phrasesOf(line, NEAR_TABLE) : line;
}

/** Reads down each column of text, as far as a line across them or a gap that they share. */
function flow(lines: Line[], textColumns: number): Line[] {
  const gutters = guttersOf(lines, textColumns);
  if (gutters.length === 0) return lines.map(withoutBullet);
  const columnOf = (phrase: Phrase) => count(gutters, (x) => x < phrase.left);
  const isAcross = (line: Line) => gutters.some((x) => crosses(line, x));
  const opensLevel = (some: Line[]) => {
    const first = some.find((line) => new Set(line.map(columnOf)).size > 1);
    return first && !isRecord(first);
  };
  const bands = chunks(lines, (band, line) => {
    const [above = line, at] = [band.at(-1), lines.indexOf(line)];
    const isGap = -sharedY(around(above), around(line)) > 0.7 * (line[0]?.size ?? 0);
    // Terms that stand side by side start level, under the title of their year.
    const isNext =
      isGap && count(band, isCourse) > 2 && opensLevel(band) && opensLevel(lines.slice(at, at + 2));
    return !isAcross(above) && !isAcross(line) && !isNext;
  });
  return bands.flatMap((band) =>
    band.some(isAcross)
      ? band
      : [0, ...gutters].flatMap((_, column) =>
          linesOf(band.flat().filter((phrase) => columnOf(phrase) === column)).map(withoutBullet),
        ),
  );
}

const isCourse = (line: Line) => COURSE.test(line.map(({ text }) => text).join(" "));
const crosses = (line: Line, x: number) => line.some(({ left, right }) => left < x && right > x);

/** Whether two columns are out of step, as the two halves of one table never are. */
export function areOutOfStep(runs: Phrase[]): boolean {
  const lines = linesOf(runs).map((line) => phrasesOf(line));
  const [gutter] = guttersOf(lines, 2);
  if (gutter === undefined) return false;
  const isUneven = (line: Line) => {
    const sides = [true, false].map((isLeft) =>
      line.filter(({ left }) => left < gutter === isLeft),
    );
    return (
      sides.some(isRecord) &&
      sides.some((side) => side.length === 1 && !isAmount(side[0]?.text ?? ""))
    );
  };
  return count(lines, isUneven) > 2;
}

/** Each column starts with words at about its share of the width, and has its amounts where the others do. */
function guttersOf(lines: Line[], textColumns: number): number[] {
  const phrases = lines.flat();
  const box = around(phrases);
  const starts = phrases.filter(({ text }) => /\p{L}/u.test(text)).map(({ left }) => left - 1);
  const gutters = Array.from({ length: textColumns - 1 }, (_, at) => {
    const even = box.left + (widthOf(box) * (at + 1)) / textColumns;
    const near = starts.filter((x) => Math.abs(x - even) < widthOf(box) / textColumns / 3);
    const clear = near.filter((x) => count(lines, (line) => crosses(line, x)) * 4 < lines.length);
    const flush = clear.filter((x) => count(starts, (y) => Math.abs(x - y) < 1) > 2);
    return least(flush, (x) => Math.abs(x - even)) ?? Number.NaN;
  });
  const columns = [box.left, ...gutters].map((from, at) => {
    const own = phrases.filter(({ left }) => left >= from && left < (gutters[at] ?? Infinity));
    const courses = linesOf(own).filter(isCourse);
    const amounts = courses.map((line) => line.slice(1).find(({ text }) => isAmount(text)));
    return {
      courses: courses.length,
      indent: median(amounts.map((one) => (one?.left ?? from) - from)),
    };
  });
  const indents = columns.map(({ indent }) => indent);
  const areAlike = Math.max(...indents) - Math.min(...indents) < widthOf(box) / textColumns / 4;
  return areAlike && columns.every(({ courses }) => courses > 3) ? gutters : [];
}
