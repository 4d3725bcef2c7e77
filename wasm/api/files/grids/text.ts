import type { Message } from "../../curriculum.ts";
import type { Grid } from "../../file-types.ts";
import { detectSeparator, parseCsv } from "../csv.ts";
import { tidyCell } from "../decode.ts";
import { MAX_CELLS, MAX_TEXT_LINES, tooLarge } from "../limits.ts";
import { alignedRows } from "./aligned-text.ts";
import { newGrid, widthOf } from "./grid.ts";
import { isRuled, ruledGrids } from "./ruled-text.ts";
import { spacedRows } from "./spaced-text.ts";

/** A longer line was never set in columns on a page. */
const LONGEST_LINE = 1000;

/** The cells of plain text: delimited, ruled, lined up with spaces, or prose. */
export function textGrids(text: string, messages: Message[]): Grid[] {
  const lines = text.replaceAll("\f", "").split("\n", MAX_TEXT_LINES + 1);
  const fitsPage = lines.length <= MAX_TEXT_LINES;
  if (fitsPage && isRuled(lines)) return ruledGrids(lines);
  const { separator, share } = detectSeparator(text);
  const spaced = fitsPage && !(separator === "\t" ? share > 0.2 : isDelimited(lines, share));
  if (!spaced || lines.some(({ length }) => length > LONGEST_LINE && separator)) {
    return [newGrid("sheet", { rows: parseCsv(text, separator) })];
  }
  const rows = isProse(lines) ? undefined : columnsBySpaces(lines);
  if (!rows && isProse(lines)) return [proseGrid(lines)];
  if (!rows) return [newGrid("sheet", { rows: parseCsv(text, separator) })];
  if (rows.length * widthOf({ rows }) > MAX_CELLS)
    throw tooLarge("The table is", `${MAX_CELLS} cells`);
  const note = "The columns were told apart by the spaces between them.";
  messages.push({ severity: "notice", code: "spaced-columns", text: note });
  return [newGrid("sheet", { rows: rows.map((cells) => cells.map(tidyCell)) })];
}

/** `share` of the lines have the separator. In prose and in a cell, a space follows a comma. */
function isDelimited(lines: string[], share: number): boolean {
  const filled = lines.filter((line) => line.trim());
  const tight = filled.filter((line) => /[,;|](\S|$)|"[,;]/.test(line)).length;
  return share > 0.9 || tight * 3 > filled.length;
}

/** Mostly sentences, such as descriptions of courses. */
function isProse(lines: string[]): boolean {
  const filled = lines.filter((line) => line.trim());
  const isSentence = (line: string) =>
    !/\S {3}/.test(line) && /[\p{L}\d)][.:]( \p{Lu}| *$)|。/u.test(line);
  return filled.filter(isSentence).length * 5 > filled.length * 2;
}

function columnsBySpaces(lines: string[]): string[][] | undefined {
  if (lines.some(({ length }) => length > LONGEST_LINE)) return undefined;
  const unruled = lines.map((line) => (/^[\s=_─-]+$/.test(line) ? "" : line));
  const byGaps = unruled.map((line) => line.trim().split(/ {2,}/));
  const filled = byGaps.filter(([first]) => first);
  if (filled.filter(({ length }) => length > 1).length * 3 < filled.length)
    return spacedRows(unruled);
  const [headings = []] = filled;
  const fitsHeadings = !/\d/.test(headings.join()) && headings.length === widthOf({ rows: filled });
  return alignedRows(unruled) ?? (fitsHeadings ? byGaps : (spacedRows(unruled) ?? byGaps));
}

/** A paragraph a row. A line that the page's margin broke goes on in the next. */
function proseGrid(lines: string[]): Grid {
  const grid = newGrid("text");
  const margin = lines.reduce((longest, line) => Math.max(longest, line.trim().length), 60);
  let isBroken = false;
  lines.forEach((line, at) => {
    const text = tidyCell(line);
    const last = grid.rows.at(-1);
    if (last && text && isBroken) last[0] += ` ${text}`;
    else if (text) grid.lines[grid.rows.push([text]) - 1] = at + 1;
    isBroken = /,$/.test(text) || (text.length > margin * 0.75 && !/[.)\]。]$/.test(text));
  });
  return grid;
}
