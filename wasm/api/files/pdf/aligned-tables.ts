// Tables that only the alignment of their text shows, and the paragraphs between them.

import { agree, type Column, columnsOf, columnsUnder, holdsAmounts, isRecord } from "./columns.ts";
import {
  around,
  type Box,
  chunks,
  count,
  holds,
  least,
  median,
  middleY,
  sharedX,
  widthOf,
} from "./geometry.ts";
import {
  cellText,
  cutAt,
  isAmount,
  LEADING,
  type Line,
  type Phrase,
  phrasesOf,
  runOn,
  shapeOf,
  wraps,
} from "./lines.ts";
import { type Cell, cellAt, type Table } from "./table.ts";

/** What is drawn on a page: its level rules and its shaded areas, within its `box`. */
export type DrawnOn = (page: number) => { box: Box; rules: Box[]; shades: Box[] };

// Distances are in the height of the letters.
const NEW_SECTION = 1.8;
const WRAPPED = 1.3;
/** Lines that overlap are one row, with its cells centred. */
const SAME_ROW = 0.85;
/** Without a sign in the spacing, only a column so wide is taken to wrap. */
const WIDE_COLUMN = 9;
const MOST_LONE_LINES = 8;

const sizeOf = (line: Line) => line[0]?.size ?? 1;

/** How far a line is below another. It has no end where a new page or column starts. */
function pitch(above: Line | undefined, line: Line | undefined): number {
  if (!above || !line || above[0]?.page !== line[0]?.page) return Infinity;
  const down = median(line.map(middleY)) - median(above.map(middleY));
  return down > 0 ? down / Math.min(sizeOf(above), sizeOf(line)) : Infinity;
}

export function alignedTables(written: Line[], drawnOn: DrawnOn): Table[] {
  const margin = marginOf(written, drawnOn(written[0]?.[0]?.page ?? 0).box);
  const lines = written.map((line) => asWideAsShaded(line, drawnOn(line[0]?.page ?? 0).shades));
  const parts = bandsOf(lines).flatMap((band) => {
    const columns = columnsOf(band);
    const rows = rowsOf(band, columns, drawnOn);
    const isTabular = (row: Line[]) => row.some(({ length }) => length > 1);
    const [first, end] = [rows.findIndex(isTabular), rows.findLastIndex(isTabular) + 1];
    if (first < 0) return band;
    // A heading above some of the columns may be on a line of its own.
    const [above] = rows[first - 1] ?? [];
    const isHeading =
      above && pitch(above, rows[first]?.[0]) < 2 && around(above).left > (columns[0]?.right ?? 0);
    const top = isHeading ? first - 1 : first;
    // A wide space in a title makes no table.
    const isRare = count(rows, isTabular) === 1 || count(rows, isTabular) * 1.5 < end - first;
    if (isRare && band.every(({ length }) => length < 3)) return band.map(asOnePhrase);
    const cells = rows.slice(top, end).flatMap((row, at) => cellsOf(row, at, columns));
    const table: Table = { kind: "table", cells: withCentredTitles(cells) };
    return [...rows.slice(0, top).flat(), table, ...rows.slice(end).flat()];
  });
  return chunks(parts, ([first], next) => Array.isArray(first) && Array.isArray(next)).map(
    (part) => (Array.isArray(part[0]) ? paragraphs(part as Line[], margin) : (part[0] as Table)),
  );
}

/** An amount that was set apart must not pass for the end of a title. */
function asOnePhrase(line: Line): Line {
  const parted = line.map((phrase, at) =>
    at > 0 && isAmount(phrase.text) && /\d$/.test(line[at - 1]?.text ?? "")
      ? { ...phrase, text: `(${phrase.text})` }
      : phrase,
  );
  return phrasesOf(parted, Infinity);
}

/** The shaded cell of a heading shows which values are under it, however they are aligned. */
function asWideAsShaded(line: Line, shades: Box[]): Line {
  if (line.length < 2 || isRecord(line)) return line;
  return line.map((phrase) => {
    const own = shades.filter(
      (shade) => holds(shade, phrase, 2) && count(line, (other) => sharedX(shade, other) > 0) === 1,
    );
    const shade = least(own, widthOf);
    return shade ? { ...phrase, left: shade.left + 2, right: shade.right - 2 } : phrase;
  });
}

/** Cuts the lines wherever other columns begin. */
function bandsOf(lines: Line[]): Line[][] {
  const tabular = lines.flatMap((line, at) => (line.length > 1 ? { line, at } : []));
  const pitches = lines.map((line, at) => pitch(lines[at - 1], line));
  const ofRows = tabular.map(({ at }) => pitches[at] ?? 0).sort((a, b) => a - b);
  const widest = Math.max(NEW_SECTION, 1.25 * (ofRows[Math.floor(ofRows.length * 0.7)] ?? 0));
  // A lone line that is close to its neighbour is part of a wrapped cell, and no title.
  const pieces = chunks(tabular, (piece, { at }) => {
    const steps = pitches.slice((piece.at(-1)?.at ?? 0) + 1, at + 1);
    return steps.every((step) => step < widest) && count(steps, (step) => step > WRAPPED) < 2;
  });
  // Headings go with the values below them.
  const sections = chunks(pieces, (section, next) => {
    const [above, below] = [section.flat(), next[0]?.at ?? 0];
    const isNear = below - (above.at(-1)?.at ?? 0) <= 5;
    return isNear && above.length < 7 && !above.some(({ line }) => isRecord(line));
  }).map((section) => section.flat());
  const valuesOf = (section: typeof tabular) => {
    const all = section.map(({ line }) => line);
    return all.some(isRecord) ? all.filter(isRecord) : all;
  };
  const bands = chunks(sections, (band, next) => {
    const above = band.flat().slice(-100);
    const between = (next[0]?.at ?? 0) - (above.at(-1)?.at ?? 0);
    const isTotal = next.length === 1 && between < 3;
    const [these, those] = [columnsOf(valuesOf(above)), columnsOf(valuesOf(next))];
    // A summary with headings of its own may line up with a few of the plan's columns by chance.
    const isApart =
      !isRecord(next[0]?.line ?? []) &&
      Math.min(these.length, those.length) * 2 < Math.max(these.length, those.length);
    return between <= MOST_LONE_LINES && (isTotal || (!isApart && agree(these, those)));
  }).map((band) => band.flat());
  // The lone lines between two tables part at their widest gap.
  const starts = bands.slice(1).map((band, index) => {
    const from = (bands[index]?.at(-1)?.at ?? 0) + 1;
    const places = Array.from({ length: (band[0]?.at ?? 0) + 1 - from }, (_, at) => from + at);
    return least(places, (at) => -pitch(lines[at - 1], lines[at])) ?? from;
  });
  return [0, ...starts].map((start, at) => lines.slice(start, starts[at]));
}

/** Gathers the lines of wrapped cells, the closest first. A row has one line of values. */
function rowsOf(lines: Line[], columns: Column[], drawnOn: DrawnOn): Line[][] {
  const table = around(columns);
  const pairs = lines.slice(1).map((line, at) => {
    const above = lines[at] as Line;
    const [from, to] = [middleY(around(above)), middleY(around(line))];
    const across = drawnOn(line[0]?.page ?? 0).rules.filter(({ top }) => top > from && top < to);
    const isRuled = across.some((rule) => sharedX(rule, table) > widthOf(table) / 2);
    return { above, line, at, isRuled, pitch: pitch(above, line) };
  });
  const ofRecords = pairs.filter(({ above, line }) => isRecord(above) && isRecord(line));
  const rowPitch = median(ofRecords.map(({ pitch }) => pitch));
  const hasRules = count(ofRecords, ({ isRuled }) => isRuled) * 2 > ofRecords.length;
  const firstRecord = lines.findIndex(isRecord);
  const joinable = pairs.flatMap(({ above, line, at, pitch, isRuled }) => {
    if (isRuled || pitch > LEADING) return [];
    if (pitch < SAME_ROW) return { at, distance: pitch };
    const isBelowEach = line.every((low) => above.some((up) => sharedX(up, low) > 0));
    const goOn = count(line, (phrase) => runsOn(above, phrase, columns));
    const isCentred = isRecord(line) && lines[at + 2]?.length === above.length;
    const isWrapped = goOn === line.length || (goOn === above.length && isCentred);
    const isInColumns = [...above, ...line].every((one) => columnsUnder(columns, one).length < 2);
    // Headings above narrow columns wrap at every word.
    const areHeadings =
      firstRecord < 6 && at < firstRecord - 1 && line.length > 3 && isBelowEach && isInColumns;
    if (areHeadings && pitch < WRAPPED) return { at, distance: pitch };
    const isTight = hasRules
      ? isInColumns || (line.length > 1 && isBelowEach)
      : isInColumns && pitch < rowPitch - 0.1;
    return isWrapped || isTight ? { at, distance: isWrapped ? pitch : pitch + 0.2 } : [];
  });
  const rows = lines.map((line) => [line]);
  for (const { at } of joinable.sort((a, b) => Math.round(10 * (a.distance - b.distance)))) {
    const [upper = [], lower = []] = [rows[at], rows[at + 1]];
    // Nothing wraps into an amount, or out of one.
    const isStacked = (these: Line[], those: Line[]) =>
      these
        .filter(isRecord)
        .flat()
        .some(
          (amount) =>
            isAmount(amount.text) &&
            those
              .flat()
              .some(
                (other) =>
                  (isAmount(other.text) || amount.text.length < 3) &&
                  columnsUnder(columnsUnder(columns, amount), other).length > 0,
              ),
        );
    if (isStacked(upper, lower) || isStacked(lower, upper)) continue;
    rows.fill(upper, at + 1, at + 1 + lower.length);
    upper.push(...lower);
  }
  return [...new Set(rows)];
}

/** Whether a phrase is the rest of a text in the line above, which filled its column. */
function runsOn(above: Line, phrase: Phrase, columns: Column[]): boolean {
  const [column, second] = columnsUnder(columns, phrase);
  const start = above.find((other) => sharedX(other, phrase) > 0);
  if (!column || second || !start || isAmount(start.text)) return false;
  if (Math.abs(start.size - phrase.size) > 0.1 || columnsUnder(columns, start).length > 1)
    return false;
  if (/[,;&-]$/.test(start.text) || /^\p{Ll}/u.test(phrase.text)) return true;
  const mayBeTitle = column === columns[0] && /\d/.test(phrase.text);
  const isWide = widthOf(column) > WIDE_COLUMN * phrase.size;
  return isWide && !mayBeTitle && wraps(start, phrase, widthOf(column), 1);
}

function cellsOf(lines: Line[], row: number, columns: Column[]): Cell[] {
  const parted = (phrase: Phrase): Phrase[] => {
    const [, next] = columnsUnder(columns, phrase);
    const [first = phrase, rest] = next ? cutAt(phrase, next.left) : [];
    return rest ? [first, ...parted(rest)] : [phrase];
  };
  // A row of titles has wide cells, where a row of values or headings has few.
  const isFull = (line: Line) =>
    line.length * 2 >= columns.length &&
    (isRecord(line) || count(line, (one) => columnsUnder(columns, one).length === 1) > 2);
  const placed = lines
    .flatMap((line) => (line.length > 1 && isFull(line) ? line.flatMap(parted) : line))
    .map((phrase) => {
      const under = columnsUnder(columns, phrase);
      const home = under[0] ?? least(columns, (column) => -sharedX(column, phrase));
      const column = home ? columns.indexOf(home) : 0;
      return { phrase, column, end: column + Math.max(under.length, 1) };
    })
    .sort((a, b) => a.column - b.column);
  for (const [at, span] of sharesOf(lines, placed, columns).entries())
    Object.assign(placed[at] ?? {}, span);
  return chunks(placed, ([first], { column }) => column === first?.column).map((parts, at, all) => {
    const { column = 0, end = 1 } = parts[0] ?? {};
    const phrases = parts.map(({ phrase }) => phrase);
    const box = around(phrases);
    const text = cellText(phrases, widthOf(columns[column] ?? box));
    const span = Math.min(end, all[at + 1]?.[0]?.column ?? end) - column;
    return { text, row, column, rows: 1, columns: span, page: phrases[0]?.page ?? 1, box };
  });
}

/** The columns of titles that are centred above like groups of them, as terms side by side are. */
function sharesOf(lines: Line[], placed: { column: number }[], columns: Column[]) {
  const width = columns.length;
  const share = Math.floor(width / placed.length);
  const first = width - share * placed.length;
  const spans = placed.map((_, at) => ({
    column: first + at * share,
    end: first + (at + 1) * share,
  }));
  const kindsOf = (from: number) => `${columns.slice(from, from + share).map(holdsAmounts)}`;
  const fit = spans.every(({ column, end }, at) => {
    const own = placed[at]?.column ?? 0;
    return own >= column && own < end && kindsOf(column) === kindsOf(first);
  });
  return fit && placed.length > 1 && share > 1 && first < 2 && !lines.some(isRecord) ? spans : [];
}

/**
 * A title beside several rows often stands at their middle. Where such titles share out all the
 * rows of a table, each becomes a merged cell.
 */
function withCentredTitles(cells: Cell[]): Cell[] {
  const rows = chunks(cells, ([first], { row }) => row === first?.row);
  for (const column of [0, 1]) {
    const titles = cells.filter((cell) => cell.column === column && cell.columns === 1);
    const others = (row: Cell[]) => row.filter((cell) => cell.column > column);
    const bodies = rows.filter((row) => others(row).length > 0);
    const middles = bodies.map((row) => middleY(around(others(row).map(({ box }) => box))));
    const hasHeading = titles[0]?.row === 0 && !rows[0]?.some(({ text }) => isAmount(text));
    const centred = titles.slice(hasHeading ? 1 : 0);
    if (centred.length < 2 || centred.length * 2 > bodies.length) continue;
    let first = bodies.findIndex((row) => row.some(({ text }) => isAmount(text)));
    const spans = centred.map(({ box, page }) => {
      const miss = (at: number) =>
        Math.abs(((middles[first] ?? 0) + (middles[at] ?? 0)) / 2 - middleY(box));
      const ends = [...bodies.keys()].filter((at) => at >= first && bodies[at]?.[0]?.page === page);
      const last = least(ends, miss) ?? -1;
      const [row = 0, end = 0] = [bodies[first]?.[0]?.row, bodies[last]?.[0]?.row];
      const fits = last >= 0 && miss(last) < 6;
      first = last + 1;
      return fits ? { row, rows: end + 1 - row } : undefined;
    });
    if (spans.includes(undefined) || first < bodies.length - 2) continue;
    for (const [at, title] of centred.entries()) Object.assign(title, spans[at]);
  }
  return cells;
}

/** Where lines wrap. The longest line of a list may be far from there, and then none is known. */
function marginOf(lines: Line[], page: Box): number {
  const text = around(lines.flat());
  const slack = widthOf(text) / 10;
  const isCentred = page.right - text.right < text.left - page.left + slack;
  const full = count(lines, (line) => around(line).right > text.right - slack);
  return isCentred || full > Math.max(3, lines.length / 6) ? text.right : Infinity;
}

/** A line that reached the margin goes on in the next. */
function paragraphs(lines: Line[], margin: number): Table {
  const cells = chunks(lines, (paragraph, line) => {
    const [[above] = [], [next]] = [paragraph.at(-1), line];
    if (!above || !next || pitch([above], line) > LEADING) return false;
    if (Math.abs(above.size - next.size) > 0.1) return false;
    const opening = ({ text }: Phrase) =>
      shapeOf(/^\p{Lu}+[ -]?\d+\p{Lu}?\W ?|^\d+[.)] /u.exec(text)?.[0] ?? "");
    if (opening(next) && opening(next) === opening(paragraph[0]?.[0] ?? above)) return false;
    const room = Math.max(margin - above.left, 2 * WIDE_COLUMN * above.size);
    const isOpen = /[,;-]$/.test(above.text) || /^(\p{Ll}|\(\d)/u.test(next.text);
    return isOpen || (wraps(above, next, room) && !/[.)\]\d。]$/.test(above.text));
  }).map((paragraph, row) => {
    const phrases = paragraph.flat();
    const text = phrases.map(({ text }) => text).reduce(runOn);
    const page = phrases[0]?.page ?? 1;
    return { ...cellAt(row, 0), text, page, box: around(phrases) };
  });
  return { kind: "text", cells };
}
