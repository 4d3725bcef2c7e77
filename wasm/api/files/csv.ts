import Papa from "papaparse";
import { PlannerError } from "../planner-error.ts";
import { tidyCell } from "./decode.ts";
import { FORMULA } from "./format-csv.ts";
import { MAX_CELLS, tooLarge } from "./limits.ts";

/** In order of preference where two fit equally well. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 50_000;

const QUOTED_CELL = /(^|[\t;,|]) *"[^"]*(?:""[^"]*)*"(?=[\t;,|]|$)/gm;
const STATED_SEPARATOR = /^"?sep=(.)"?[,;\t]*\n/i;

/** The trimmed cells of CSV, TSV or pasted cells. Lines end in a line feed. */
export function parseCsv(text: string, separator = "\t"): string[][] {
  const table = text.replace(STATED_SEPARATOR, "");
  checkSize(table, separator);
  const { data, errors } = split(separator === "\t" ? keepingQuotes(table) : table, separator);
  const [error] = errors;
  if (error) {
    const cause =
      error.code === "MissingQuotes" ? "is never closed" : "has text after its closing quote";
    const text = `A cell in quotes ${cause}. Close the quote, and write "" for a quote inside a cell.`;
    throw new PlannerError([
      { severity: "error", code: "syntax", text, line: (error.row ?? 0) + 1 },
    ]);
  }
  return data.map((row) => row.map(plainCell));
}

/** A spreadsheet that took each line for one cell saves it in quotes. */
export function withoutLineQuotes(text: string): string {
  const quoted = /^"([^"\n]*(?:""[^"\n]*)*)";*$/gm;
  const inner = (line: string) => line.replace(quoted, (_, cells) => cells.replaceAll('""', '"'));
  const count = (line: string) => split(line, ",").data[0]?.length ?? 0;
  const width = count(inner(text.slice(0, SAMPLE_LENGTH).split("\n", 1)[0] ?? ""));
  if (width < 3) return text;
  return text.replace(quoted, (line) => (count(inner(line)) === width ? inner(line) : line));
}

function plainCell(cell: string): string {
  // A format that is read by lines spells a line break so.
  const text = tidyCell(cell.replaceAll("\u2028", "\n"));
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  // Registrars' systems write ="017" to keep Excel from dropping the zero.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Excel copies a cell that only begins with a quotation as it is, without quotes around it. */
function keepingQuotes(text: string): string {
  const cell = /(?<=^|\t)"[^"\t\n]+"[^"\t\n]*[^"\s][^\t\n]*/gm;
  return text.replace(cell, (plain) => `"${plain.replaceAll('"', '""')}"`);
}

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // The parser takes a quote after a space for text, and would split the cell that it opens.
  const quotedCell = new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) *("[^"]*")`, "gm");
  const tight = text.includes(' "') ? tighten(text, quotedCell) : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
}

function tighten(text: string, quotedCell: RegExp): string {
  let quotes = 0;
  let counted = 0;
  return text.replace(quotedCell, (match, before: string, cell: string, at: number) => {
    for (; counted < at; counted++) if (text[counted] === '"') quotes++;
    return quotes % 2 === 0 ? before + cell : match;
  });
}

/**
 * The true separator is in every row, and gives most rows the same number of cells. `share` is
 * the part of the rows that have it.
 */
export function detectSeparator(text: string): { separator?: string; share: number } {
  const stated = STATED_SEPARATOR.exec(text)?.[1];
  if (stated) return { separator: stated, share: 1 };
  let best: { separator?: string; share: number; score: number } = { share: 0, score: 0 };
  // A wrong separator would take the marks and line breaks inside quotes for cells and rows.
  const sample = text.slice(0, SAMPLE_LENGTH).replace(QUOTED_CELL, "$1text");
  for (const separator of SEPARATORS) {
    const { data } = split(sample, separator);
    const widths = data.map((row) => row.length).filter((width) => width > 1);
    const share = widths.length / data.filter((row) => row.length > 1 || row[0]?.trim()).length;
    const rowsOf = new Map<number, number>();
    for (const width of widths) rowsOf.set(width, (rowsOf.get(width) ?? 0) + 1);
    for (const [width, rows] of rowsOf) {
      const score = widths.length + rows + width / SAMPLE_LENGTH;
      if (score > best.score) best = { separator, share, score };
    }
  }
  return best;
}

function checkSize(text: string, separator: string): void {
  let cells = 0;
  for (const mark of [separator, "\n"]) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) cells++;
  }
  if (cells > MAX_CELLS) throw tooLarge("The table is", `${MAX_CELLS} cells`);
}
