import { MAX_TEXT_LINES } from "../limits.ts";

/** Text between gaps of two spaces or more, and where it stands on its line. */
interface Piece {
  text: string;
  from: number;
  to: number;
}

type Column = Omit<Piece, "text">;

const LONGEST_LINE = 500;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g;

export const isNumber = (text: string) => /^\(?\d+([.,]\d+)?([-–]\d+)?\)?$/.test(text);

/** Whether the text could have been set in columns on pages. */
export const fitsPage = (lines: string[]) =>
  lines.length <= MAX_TEXT_LINES && lines.every(({ length }) => length <= LONGEST_LINE);

/** The cells of text that is lined up in columns, a row for each line; nothing if it is not. */
export function alignedRows(lines: string[]): string[][] | undefined {
  // Programs pad East Asian text by its width, or by its number of characters.
  for (const countsWidth of [true, false]) {
    const pieces = lines.map((line) => piecesOf(line, countsWidth));
    const { bands, breaks } = bandsOf(pieces);
    const tabular = pieces.filter(({ length }) => length > 1).length;
    if (tabular > 1 && breaks * 6 <= tabular) return bands.flatMap(rowsOf);
  }
  return undefined;
}

function piecesOf(line: string, countsWidth: boolean): Piece[] {
  let shift = 0;
  return [...line.matchAll(/\S+(?:\s\S+)*/g)].map(({ 0: text, index }) => {
    const from = index + shift;
    if (countsWidth) shift += text.match(WIDE)?.length ?? 0;
    return { text, from, to: index + text.length + shift };
  });
}

const overlap = (a: Column, b: Column) => a.from < b.to && b.from < a.to;

/** Widens the columns to hold a line, unless it would join two of them or put two pieces in one. */
function fit(columns: Column[], line: Piece[]): boolean {
  const homes = line.map((piece) => columns.filter((column) => overlap(column, piece)));
  if (homes.some(({ length }) => length > 1)) return false;
  if (new Set(homes.flat()).size < homes.flat().length) return false;
  line.forEach(({ from, to }, at) => {
    const home = homes[at]?.[0];
    if (!home) columns.push({ from, to });
    else Object.assign(home, { from: Math.min(home.from, from), to: Math.max(home.to, to) });
  });
  return true;
}

/** Each page or table has columns of its own. `breaks` counts the lines that fit none before. */
function bandsOf(lines: Piece[][]): { bands: Piece[][][]; breaks: number } {
  const bands: Piece[][][] = [[]];
  const seen = new Set<string>();
  let columns: Column[] = [];
  let breaks = 0;
  for (const [at, line] of lines.entries()) {
    const words = line.map(({ text }) => text.replace(/\d+/g, "")).join("\t");
    const repeatsHeadings = isHeadings(line) && line.length > 2 && seen.has(words);
    if (isHeadings(line)) seen.add(words);
    if (
      repeatsHeadings ||
      (line.length > 1 &&
        !fit(columns, line) &&
        !realign(line, lines.slice(at + 1, at + 4), columns))
    ) {
      const band = bands.at(-1) ?? [];
      const last = band.findLastIndex(({ length }) => length > 0);
      const bringsHeadings = !repeatsHeadings && last > 0 && isHeadings(band[last] ?? []);
      bands.push(bringsHeadings ? band.splice(last) : []);
      if (!repeatsHeadings) breaks++;
      columns = [];
      fit(columns, line);
    }
    bands.at(-1)?.push(line);
  }
  return { bands, breaks };
}

/** A cell that is too long pushes the rest of its line aside. A like line below shows its columns. */
function realign(line: Piece[], below: Piece[][], columns: Column[]): boolean {
  const like = below.find(({ length }) => length === line.length);
  if (!like || !fit(structuredClone(columns), like)) return false;
  for (const [at, { from, to }] of like.entries()) Object.assign(line[at] ?? {}, { from, to });
  return true;
}

function isHeadings(line: Piece[]): boolean {
  return line.length > 1 && !line.some(({ text }) => isNumber(text) || /\d{3}/.test(text));
}

function columnsOf(band: Piece[][]): Column[] {
  const found: Column[] = [];
  const tabular = band.filter(({ length }) => length > 1);
  for (const line of tabular.sort((a, b) => b.length - a.length)) fit(found, line);
  // No gap parts two that all but touch: a total is often set a little off its column.
  const columns: Column[] = [];
  for (const column of found.sort((a, b) => a.from - b.from)) {
    const last = columns.at(-1);
    if (last && column.from - last.to < 2 && column.to - last.from < 8) last.to = column.to;
    else columns.push(column);
  }
  return columns;
}

function rowsOf(band: Piece[][]): string[][] {
  const columns = columnsOf(band);
  const rows: string[][] = [];
  let above: string[] = [];
  for (const line of band) {
    const placed = line.map((piece) => ({ ...piece, at: nearest(columns, piece) }));
    const wraps = line.length > 0 && placed.every((piece) => continues(piece, above, columns));
    const cells = wraps ? above : columns.map(() => "");
    for (const { text, at } of placed) {
      const isTitle =
        !wraps && line.length === 1 && !isNumber(text) && !startsColumn(line, columns);
      const place = isTitle ? 0 : at;
      cells[place] = `${cells[place] ?? ""} ${text}`.trim();
    }
    rows.push(wraps ? [] : cells);
    above = cells;
  }
  return rows;
}

function nearest(columns: Column[], piece: Piece): number {
  const distances = columns.map(({ from, to }) =>
    Math.max(from - piece.to + 1, piece.from - to + 1, 0),
  );
  return Math.max(distances.indexOf(Math.min(...distances)), 0);
}

/** Whether a lone piece stands in one column, and not across the table as a title does. */
function startsColumn([piece]: Piece[], columns: Column[]): boolean {
  return columns.filter((column) => piece && overlap(column, piece)).length === 1;
}

/** Whether a piece is more of the text in the row above, and so no row of its own. */
function continues(piece: Piece & { at: number }, above: string[], columns: Column[]): boolean {
  const { text, from, at } = piece;
  const isFlush = Math.abs(from - (columns[at]?.from ?? 0)) <= 2;
  const hasRoom = above[at] ? !isNumber(above[at]) : isNumber(above[at + 1] ?? "");
  const isRecord = above.some(isNumber) && above.some((cell) => /\p{L}/u.test(cell));
  return at > 0 && isFlush && hasRoom && isRecord && (Boolean(above[at]) || !isNumber(text));
}
