// Makes lines, phrases and the texts of cells from runs of letters.

import { around, chunks, count, least, middleY, sharedX, turned, widthOf } from "./geometry.ts";
import type { Run } from "./page-content.ts";

export interface Phrase extends Run {
  page: number;
  /** It is written against the direction of its page, as a code is among Arabic words. */
  backward?: boolean;
}

/** Phrases side by side. */
export type Line = Phrase[];

// Distances are in the height of the letters.
const OFF_LINE = 0.45;
const SPACE = 0.12;
const GAP_OF_CELLS = 0.6;
/** The lines of one paragraph are no further apart. */
export const LEADING = 1.5;

const BROKEN_WORD = /^(\p{L}{3,}\n\p{Ll}{1,3}|\p{Lu}{2,3}\n[E-HJ-UW-Z])$/u;
export const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

export const isNumber = (text: string): boolean => /^[(-]?\d[\d.,+/()–-]{0,11}$/.test(text);
/** Such as "3", "3-4", "3(2-0-2)" or "60 h". */
export const isAmount = (text: string): boolean =>
  /^[(-]?\d{1,3}([.,+/(–-][\d.,+/()–-]{1,10})? ?\p{L}{0,8}\.?\)?$/u.test(text);

export const shapeOf = (text: string): string => text.replace(/\p{L}+/gu, "a").replace(/\d+/g, "0");

/** The runs of each line from the top, in the order in which they stand. */
export function linesOf<Some extends Run>(runs: Some[]): Some[][] {
  const sorted = runs.toSorted((a, b) => middleY(a) - middleY(b));
  const isInLine = (line: Some[], run: Some) => {
    // Raised letters and small capitals are in line with the largest.
    const main = least(line.slice(0, 4), ({ size }) => -size) ?? run;
    const off = Math.abs(middleY(run) - middleY(main));
    return (
      off < OFF_LINE * Math.min(Math.max(run.size, main.size), 1.6 * run.size, 1.6 * main.size)
    );
  };
  return chunks(sorted, isInLine).map((line) => line.sort((a, b) => a.left - b.left));
}

/** Joins the runs of a line that have no more than a space between them. */
export function phrasesOf(line: Line, gap = GAP_OF_CELLS): Line {
  const letterOf = (run: Phrase) => widthOf(run) / run.text.length;
  const isNear = (runs: Line, run: Phrase) => {
    const space = -sharedX(around(runs), run);
    // In a typewriter's font, a space is as wide as any letter.
    const isTyped = [runs.at(-1) ?? run, run].every(
      (one) => Math.abs(letterOf(one) / space - 1) < 0.02,
    );
    return (
      (space < gap * run.size || (isTyped && space < 0.7 * run.size)) &&
      (gap > GAP_OF_CELLS || run.turn === 0)
    );
  };
  return chunks(line, isNear).map(joined);
}

function joined(runs: Line): Phrase {
  const spaceBefore = (at = 0) => {
    const [before, run] = [runs[at - 1], runs[at]];
    const gap = before && run ? -sharedX(before, run) / run.size : 0;
    return gap > SPACE ? " " : "";
  };
  const isBackward = (at = 0) => runs[at]?.backward;
  const isMixed = runs.some(({ backward }) => !backward);
  const parts = chunks([...runs.keys()], ([first], at) => isBackward(first) && isBackward(at));
  const texts = parts.map(([first = 0, ...rest]) => {
    const after = rest.reverse().map((at) => runs[at]?.text + spaceBefore(at));
    const text = after.join("") + runs[first]?.text;
    const isAmid = isMixed && isBackward(first) && !RIGHT_TO_LEFT.test(text);
    return spaceBefore(first) + (isAmid ? rightToLeft(text) : text);
  });
  const size = Math.max(...runs.map(({ size }) => size));
  // Some programs give the brackets of such text as they are drawn, which is mirrored.
  const text = texts
    .join("")
    .replace(/\)[^()]*\(/, (pair, at, all) =>
      RIGHT_TO_LEFT.test(all) && at < all.indexOf("(") ? `(${pair.slice(1, -1)})` : pair,
    );
  return { ...(runs[0] as Phrase), ...around(runs), size, text };
}

/** Amid Arabic or Hebrew, only a number or a Latin phrase runs from left to right. */
function rightToLeft(text: string): string {
  const tokens = text.match(/\p{L}([\p{L}\d .-]*[\p{L}\d])?|\d+([.,/:]\d+)*|./gu) ?? [];
  return tokens.reverse().join("");
}

/** A phrase for each line of some runs, whichever way most of them are turned. */
export function wholeLines(runs: Phrase[]): Phrase[] {
  const turn = [1, 3].find((way) => count(runs, (run) => run.turn === way) * 2 > runs.length) ?? 0;
  return linesOf(runs.map((run) => turned(run, turn))).map(joined);
}

/** Whether the first word of a line had no room at the end of the line above. */
export function wraps(above: Phrase, line: Phrase, room: number, leeway = 1.25): boolean {
  const [word = ""] = UNSPACED.test(line.text.charAt(0)) ? line.text : line.text.split(" ");
  const needed = (leeway * widthOf(line) * word.length) / line.text.length + line.size;
  return widthOf(above) + needed > room;
}

/** Joins two lines of one sentence. */
export function runOn(text: string, next: string): string {
  // A closing bracket that wraps with a number is drawn on its other side, in text from the right.
  if (text.endsWith("(") && next.startsWith(")")) return text + next.replace(/^\)(\S+)/, "$1)");
  const isTight = /\S[-/]$/.test(text) || (UNSPACED.test(text.slice(-1)) && UNSPACED.test(next));
  return text + (isTight ? "" : " ") + next;
}

/** The text of a cell. It keeps the line breaks that the cell's width did not force. */
export function cellText(runs: Phrase[], room: number): string {
  const lines = wholeLines(runs);
  return lines.reduce((text, line, at) => {
    const above = lines[at - 1];
    if (!above) return line.text;
    // A narrow column breaks the last letters off a word.
    const isBroken = at === lines.length - 1 && BROKEN_WORD.test(`${above.text}\n${line.text}`);
    if (isBroken && widthOf(above) + 1.5 * line.size > room) return text + line.text;
    const isList = /\d\)?$/.test(above.text) && shapeOf(above.text) === shapeOf(line.text);
    const goesOn = line.turn !== 0 || /^\p{Ll}/u.test(line.text) || wraps(above, line, room);
    return goesOn && !isList ? runOn(text, line.text) : `${text}\n${line.text}`;
  }, "");
}

/** About where the space at some place in a run's text stands. */
function placeOfSpace({ text, left, right }: Phrase, at: number): number {
  const weight = (part: string) => part.length - (part.match(/[ .,()iljtfrI-]/g)?.length ?? 0) / 2;
  return left + ((right - left) * (weight(text.slice(0, at)) + 0.25)) / weight(text);
}

export function cutAtSpace(run: Phrase, at: number, x = placeOfSpace(run, at)): [Phrase, Phrase] {
  const parts = [run.text.slice(0, at), run.text.slice(at + 1)];
  const [first = "", second = ""] = run.backward ? parts.reverse() : parts;
  return [
    { ...run, text: first, right: x - run.size / 4 },
    { ...run, text: second, left: x },
  ];
}

/** Cuts a run at the space that is about at `x`. PDF.js joins cells whose texts nearly touch. */
export function cutAt(run: Phrase, x: number): Phrase[] {
  const miss = (at: number) => Math.abs(placeOfSpace(run, at) - x);
  const spaces = [...run.text.matchAll(/ /g)].map(({ index }) => index);
  const at = least(spaces, miss);
  return at === undefined || miss(at) > run.size || run.turn !== 0 ? [run] : cutAtSpace(run, at, x);
}
