// Finds the columns in which the phrases of some lines stand.

import { around, type Box, count, least, sharedX, sharedY } from "./geometry.ts";
import { cutAtSpace, isAmount, isNumber, type Line, type Phrase } from "./lines.ts";

export interface Column extends Box {
  phrases: Phrase[];
  lines: Set<Line>;
}

/** A line of values, as against one of headings, of their numbers, or the rest of a wrapped cell. */
export const isRecord = (line: Line): boolean =>
  line.length > 1 &&
  line.some(({ text }) => isAmount(text) || isNumber(text)) &&
  line.some(({ text }, at) => text !== `${at + 1}`);

export const columnsUnder = (columns: Column[], box: Box): Column[] =>
  columns.filter((column) => sharedX(column, box) > 0);

export const holdsAmounts = ({ phrases }: Column): boolean =>
  count(phrases, ({ text }) => isAmount(text)) * 2 >= phrases.length;

const areLevel = (these: Phrase[], those: Phrase[]) =>
  these.some((a) => those.some((b) => a.page === b.page && sharedY(a, b) > 0.1 * a.size));

/** The usual lines come first, so that a title or a total across two columns does not join them. */
export function columnsOf(lines: Line[]): Column[] {
  const weights = new Map<number, number>();
  for (const { length } of lines.filter(isRecord))
    weights.set(length, (weights.get(length) ?? 0) + length);
  const weightOf = (line: Line) => (isRecord(line) ? (weights.get(line.length) ?? 0) : 0);
  // A cell that is centred beside an even number of rows is on a line of its own.
  const isBeside = (line: Line, at: number) =>
    [lines[at - 1], lines[at + 1]].some((other) => other && areLevel(line, other));
  const ranked = lines
    .filter((line, at) => line.length > 1 || isBeside(line, at))
    .sort((a, b) => weightOf(b) - weightOf(a) || b.length - a.length);
  const columns: Column[] = [];
  for (const line of ranked) {
    for (const phrase of line) {
      const [home, second] = columnsUnder(columns, phrase);
      if (!home) columns.push({ ...around([phrase]), phrases: [phrase], lines: new Set([line]) });
      if (!home || second) continue;
      Object.assign(home, around([home, phrase]));
      home.phrases.push(phrase);
      home.lines.add(line);
    }
  }
  return withHeadingsJoined(columns.sort((a, b) => a.left - b.left));
}

/** A heading may be centred where its values are flush, and a total may be set a little aside. */
function withHeadingsJoined(columns: Column[]): Column[] {
  const isBare = ({ lines }: Column) => ![...lines].some(isRecord);
  const pairs = columns.slice(1).map((next, at) => [columns[at] as Column, next] as const);
  const joinable = pairs.filter(
    ([a, b]) =>
      !areLevel(a.phrases, b.phrases) &&
      (isBare(a) !== isBare(b) ||
        -sharedX(a, b) < (a.phrases[0]?.size ?? 0) ||
        (!holdsAmounts(a) && !holdsAmounts(b) && a.lines.size > 3 * b.lines.size)),
  );
  const [first, second] = least(joinable, ([a, b]) => -sharedX(a, b)) ?? [];
  if (!first || !second) return columns;
  const phrases = [...first.phrases, ...second.phrases];
  const both = { ...around(phrases), phrases, lines: new Set([...first.lines, ...second.lines]) };
  return withHeadingsJoined(columns.toSpliced(columns.indexOf(first), 2, both));
}

/** Whether two runs of lines are parts of one table. One may leave some columns blank. */
export function agree(these: Column[], those: Column[]): boolean {
  const matches = (some: Column[], others: Column[]) =>
    some.map((column) => columnsUnder(others, column));
  const [forth, back] = [matches(these, those), matches(those, these)];
  const clashes = these.filter((column, at) =>
    forth[at]?.some(
      (other) =>
        holdsAmounts(column) !== holdsAmounts(other) &&
        Math.min(column.phrases.length, other.phrases.length) > 2,
    ),
  );
  const blanks = [forth, back].map((found) => count(found, ({ length }) => length === 0));
  const joins = count([...forth, ...back], ({ length }) => length > 1);
  // In a wide table, a few cells always run together.
  return (
    (clashes.length + joins + Math.min(...blanks)) * 10 <= Math.min(these.length, those.length)
  );
}

/** Headings that run together above one table are parted as they are above the others. */
export function withHeadingsParted<Other>(parts: (Line | Other)[]): (Line | Other)[] {
  const isHeadings = (part: Line | Other): part is Line =>
    Array.isArray(part) && part.length > 1 && !isRecord(part);
  const wordsOf = (line: Line) => line.map(({ text }) => text).join(" ");
  const cuts = new Map<string, Set<number>>();
  for (const line of parts.filter(isHeadings)) {
    const ends = line.map((_, at) => wordsOf(line.slice(0, at + 1)).length);
    cuts.set(wordsOf(line), new Set([...(cuts.get(wordsOf(line)) ?? []), ...ends]));
  }
  const parted = (phrase: Phrase, start: number, ends: number[]): Phrase[] => {
    const end = ends.find((at) => at > start && at < start + phrase.text.length);
    if (end === undefined || phrase.backward) return [phrase];
    const [first, rest] = cutAtSpace(phrase, end - start);
    return [first, ...parted(rest, end + 1, ends)];
  };
  return parts.map((line) => {
    if (!isHeadings(line)) return line;
    const ends = [...(cuts.get(wordsOf(line)) ?? [])].sort((a, b) => a - b);
    return line.flatMap((phrase, at) =>
      parted(phrase, at > 0 ? wordsOf(line.slice(0, at)).length + 1 : 0, ends),
    );
  });
}
