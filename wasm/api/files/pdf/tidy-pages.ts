// Sets pages upright, and takes off them what is no part of any cell.

import type { Drawing } from "./drawing.ts";
import {
  around,
  type Box,
  boxAt,
  count,
  least,
  mirrored,
  type Point,
  sharedY,
  touch,
  turned,
  widthOf,
} from "./geometry.ts";
import { type Line, linesOf, type Phrase, phrasesOf, RIGHT_TO_LEFT } from "./lines.ts";
import type { PageContent, Run, TaggedTable } from "./page-content.ts";

/** A page that is turned and mirrored so that its text runs from left to right. */
export interface Page extends Drawing {
  number: number;
  box: Box;
  runs: Phrase[];
  tables: TaggedTable[];
  /** Where a box is on the page as it is shown. */
  shown(box: Box): Box;
}

const LEADER = /(?: ?[.·_]){4,} ?|(?: ?…){2,}[. ]*|[-=─]{5,}/g;
const FOOTNOTE_MARK = /^([\d,*†‡§#() ]{1,7}|\(?\p{L}(,\p{L})*\)?)$/u;
const PAGE_NUMBER = /^(p[aá]g\p{L}*|seite|-)?[.: ]*\d{1,3}( ?(\/|of|de|von) ?\d+| ?-)?$/iu;
/** The share of a page's height, at its top and at its foot, in which running lines stand. */
const MARGIN = 0.1;
/** A run is compared with so many of those above and below it. */
const NEIGHBOURS = 60;

const lettersIn = (runs: Run[]) => runs.reduce((sum, { text }) => sum + text.length, 0);

export function tidyPages(contents: PageContent[]): Page[] {
  const words = contents.flatMap(({ runs }) => runs).filter(({ text }) => /\p{L}/u.test(text));
  const backward = words.filter(({ text }) => RIGHT_TO_LEFT.test(text));
  const pages = contents.map((page) => upright(page, lettersIn(backward) * 3 > lettersIn(words)));
  for (const page of pages) page.runs = withoutMarks(page.runs.flatMap(withoutLeaders));
  return withoutRunningLines(pages);
}

function upright(content: PageContent, isMirrored: boolean): Page {
  const { page, width, height, runs, strokes, shapes, tables } = content;
  const turn =
    least([0, 1, 2, 3], (way) => -lettersIn(runs.filter((run) => run.turn === way))) ?? 0;
  const flip = <Some extends Box>(box: Some) => (isMirrored ? mirrored(box) : box);
  const place = <Some extends Box>(box: Some) => flip(turned(box, turn));
  const placePoint = (point: Point): Point => {
    const { left, top } = place(boxAt(point));
    return [left, top];
  };
  return {
    number: page,
    box: place({ left: 0, top: 0, right: width, bottom: height }),
    runs: runs.map((run) => ({
      ...place(run),
      page,
      turn: (run.turn - turn + 4) % 4,
      backward: RIGHT_TO_LEFT.test(run.text) !== isMirrored,
    })),
    strokes: strokes.map((stroke) => ({ ...stroke, points: stroke.points.map(placePoint) })),
    shapes: shapes.map(place),
    tables,
    shown: (box) => turned(flip(around([box])), 4 - turn),
  };
}

/** Dots that lead the eye part two cells. They are narrower than letters. */
function withoutLeaders(run: Phrase): Phrase[] {
  const parts = run.text.split(LEADER);
  if (parts.length === 1) return [run];
  const dots = (run.text.length - parts.join("").length) / (parts.length - 1) / 2;
  const letter = widthOf(run) / (parts.join("").length + dots * (parts.length - 1));
  let left = run.left;
  return parts.flatMap((text) => {
    const part = { ...run, text, left, right: left + text.length * letter };
    left = part.right + dots * letter;
    return text ? part : [];
  });
}

/** Drops raised footnote marks, and the copies with which some programs make text bold. */
function withoutMarks(runs: Phrase[]): Phrase[] {
  const sorted = runs.toSorted((a, b) => a.top - b.top);
  return sorted.filter((run, at) => {
    const near = (from: number, to: number) => sorted.slice(Math.max(from, 0), to);
    const isCopyOf = (other: Phrase) =>
      other.text === run.text &&
      Math.abs(other.left - run.left) + Math.abs(other.top - run.top) < run.size / 6;
    const isRaisedAfter = (other: Phrase) =>
      run.size < 0.88 * other.size &&
      other.bottom - run.bottom > 0.25 * other.size &&
      sharedY(run, other) > 0.2 * run.size &&
      touch(run, other, 0.35 * other.size);
    const isMark =
      FOOTNOTE_MARK.test(run.text) && near(at - NEIGHBOURS, at + NEIGHBOURS).some(isRaisedAfter);
    return !isMark && !near(at - NEIGHBOURS, at).some(isCopyOf);
  });
}

/** Drops the numbers of pages, and the headers and footers that other pages repeat. */
function withoutRunningLines(pages: Page[]): Page[] {
  const margins = pages.map((page) => {
    const lines = linesOf(page.runs);
    const depth = MARGIN * (page.box.bottom - page.box.top);
    const head = setApart(lines, ({ bottom }) => bottom < page.box.top + depth);
    const foot = setApart(lines.toReversed(), ({ top }) => top > page.box.bottom - depth);
    return [...head, ...foot].map((line) => {
      const phrases = phrasesOf(line).map(({ text }) => text);
      // "Semester 2" may head the second page, so a short line must repeat its numbers too.
      const isNumbered = phrases.some((text) => PAGE_NUMBER.test(text) || text.length > 30);
      const words = isNumbered ? phrases.join().replace(/\d+/g, "") : phrases.join();
      const isNumber = phrases.length === 1 && PAGE_NUMBER.test(phrases.join());
      return { line, words, isNumber, isFoot: foot.includes(line), top: around(line).top };
    });
  });
  return pages.map((page, at) => {
    const running = margins[at]?.filter(({ words, top, isNumber, isFoot }) => {
      const repeats = (lines: (typeof margins)[number]) =>
        lines.some((other) => other.words === words && Math.abs(other.top - top) < 2);
      // The first header stays, as it may be the title.
      const isFirst = !isFoot && margins.findIndex(repeats) === at;
      return isNumber || (!isFirst && count(margins, repeats) > Math.max(1, pages.length / 3));
    });
    const dropped = new Set(running?.flatMap(({ line }) => line));
    return { ...page, runs: page.runs.filter((run) => !dropped.has(run)) };
  });
}

/** The outermost lines that lie in the margin, as far as a gap that parts them from the rest. */
function setApart(lines: Line[], isInMargin: (box: Box) => boolean): Line[] {
  const boxes = lines.slice(0, 5).map(around);
  const last = boxes.findLastIndex(
    (box, at) =>
      isInMargin(box) && -sharedY(box, boxes[at + 1] ?? box) > 0.7 * (lines[at]?.[0]?.size ?? 0),
  );
  // A browser prints "2/7" right against the text.
  const counts =
    lines[0]?.some(({ text }) => /^\d+ ?\/ ?\d+$/.test(text)) && boxes.some(isInMargin);
  return lines.slice(0, Math.max(last + 1, counts ? 1 : 0));
}
