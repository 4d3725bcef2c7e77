import Papa from "papaparse";

/** A cell that a spreadsheet would run, or one that already looks like such a cell made safe. */
export const FORMULA = /^'*[=+\-@\t\r]/;

/** An Excel that splits at semicolons or tabs must not find a formula behind one. */
const NEEDS_QUOTES = /[;\t]\s*[=+\-@]/;

/** UTF-8, with every formula made text. */
export function formatCsv(rows: string[][], { byteOrderMark = true } = {}): Uint8Array {
  const safe = rows.map((row) => row.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  const text = `${Papa.unparse(safe, { quotes: (cell) => NEEDS_QUOTES.test(cell) })}\r\n`;
  // Excel needs the byte-order mark to read accents. Scripts trip on it, so ASCII goes without.
  return new TextEncoder().encode(
    byteOrderMark && /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text,
  );
}
