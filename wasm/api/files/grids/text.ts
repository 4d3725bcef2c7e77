import type { Grid, Message } from "../../engine-types.ts";
import { detectSeparator, parseCsv, withoutLineQuotes } from "../csv.ts";
import { tidyCell } from "../decode.ts";
import { MAX_TEXT_LINES } from "../limits.ts";
import { alignedRows, fitsPage } from "./aligned-text.ts";
import { CellWriter, newGrid, widthOf } from "./grid.ts";
import { isRuled, ruledGrids } from "./ruled-text.ts";
import { spacedRows } from "./spaced-text.ts";

/** The code of the warning that nothing but a guess parted the columns. */
export const GUESSED_COLUMNS = "guessed-columns";

const CODE_AND_TITLE = /^\p{Lu}{2,8} ?\d{2,5}\p{Lu}?( [-–—]|:) \p{Lu}/u;

const LIST_ITEM = /^(\d\d?[.)]|[-*•]|#+) \S/;

const NUMBERED_TITLE = /^\p{Lu}\p{Ll}+ \d\d?$/u;

/** The cells of plain text: delimited, ruled, lined up with spaces, or prose. */
export function textGrids(raw: string, notices: Message[]): Grid[] {
  const text = withoutLineQuotes(raw);
  const lines = text.replaceAll("\f", "").split("\n", MAX_TEXT_LINES + 1);
  const isShort = lines.length <= MAX_TEXT_LINES;
  if (isShort && isRuled(lines)) return ruledGrids(lines);
  const { separator, share } = detectSeparator(text);
  const filled = lines.filter((line) => line.trim());
  if (isShort && !isDelimited(filled, separator, share)) {
    if (isProse(filled)) return [proseGrid(lines)];
    const rows = columnsBySpaces(lines, notices);
    if (rows) return [sheetOf(rows)];
    // The comma in "Year 1, Fall" parts no cells where most lines have none.
    if (share < 0.5 && separator === ",") return [sheetOf(lines.map((line) => [line]))];
  }
  return [newGrid("sheet", { rows: parseCsv(text, separator) })];
}

/** `share` of the lines have the separator. In prose and in a cell, a space follows a comma. */
function isDelimited(lines: string[], separator: string | undefined, share: number): boolean {
  if (separator === "\t") return share > 0.2;
  const tight = lines.filter((line) => /[,;|]\S|"[,;]/.test(line));
  return share > 0.9 || tight.length * 3 > lines.length;
}

/** Mostly sentences, such as descriptions of courses. */
function isProse(lines: string[]): boolean {
  const isSentence = (line: string) =>
    !/\S {3}/.test(line) && /[\p{L}\d)]\.( \p{Lu}| *$)|\p{Ll}\)?: |。/u.test(line);
  return lines.filter(isSentence).length * 5 > lines.length * 2;
}

function columnsBySpaces(lines: string[], notices: Message[]): string[][] | undefined {
  if (!fitsPage(lines)) return undefined;
  const unruled = lines.map((line) => (/^[\s=_─-]+$/.test(line) ? "" : line));
  const byGaps = unruled.map((line) => line.trim().split(/ {2,}/));
  const filled = byGaps.filter(([first]) => first);
  const hasGaps = filled.filter(({ length }) => length > 1).length * 3 >= filled.length;
  const [headings = []] = filled;
  const fitsHeadings = !/\d/.test(headings.join()) && headings.length === widthOf({ rows: filled });
  const parted = hasGaps && (alignedRows(unruled) ?? (fitsHeadings && byGaps));
  if (parted) return parted;
  const guessed = spacedRows(unruled) ?? (hasGaps ? byGaps : undefined);
  const text =
    "The text is not lined up, so its columns were guessed. Check the titles and credits.";
  if (guessed) notices.push({ severity: "notice", code: GUESSED_COLUMNS, text });
  return guessed;
}

function sheetOf(rows: string[][]): Grid {
  const grid = newGrid("sheet");
  new CellWriter().putRows(grid, rows);
  return grid;
}

/** A paragraph a row. A line that the page's margin broke goes on in the next. */
function proseGrid(lines: string[]): Grid {
  const grid = newGrid("text");
  const margin = lines.reduce((longest, line) => Math.max(longest, line.trim().length), 60);
  let isBroken = false;
  lines.forEach((line, at) => {
    const text = tidyCell(line);
    const last = grid.rows.at(-1);
    const isNext =
      LIST_ITEM.test(text) ||
      (CODE_AND_TITLE.test(last?.[0] ?? "") &&
        (CODE_AND_TITLE.test(text) || NUMBERED_TITLE.test(text)));
    if (last && text && !isNext && (isBroken || /^\p{Ll}/u.test(text))) last[0] += ` ${text}`;
    else if (text) grid.lines[grid.rows.push([text]) - 1] = at + 1;
    isBroken = /[,:]$/.test(text) || (text.length > margin * 0.75 && !/[.)\]。]$/.test(text));
  });
  return grid;
}
