import { isNumber } from "./aligned-text.ts";

// A viewer of PDFs copies a row as words with single spaces between them. Most such rows are a
// code, a title, some numbers, and perhaps more text with more numbers behind it.

const CODE = String.raw`(?:\p{Lu}{2,8}(?: \p{Lu}{2,4})? ?[-*.]? ?\d{2,5}\p{Lu}{0,2}|\p{L}{1,8}-?\d[\p{L}\d.-]{0,12}|\d{4,9})`;
const OPENING = new RegExp(String.raw`^(?:(\d{1,2})\.? )?(${CODE})(?::| [-–—])? `, "u");
const ANY_CODE = new RegExp(`^${CODE}(?![\\p{L}\\d])`, "u");

interface Line {
  opening: string[];
  words: string[];
  /** Where the numbers after the title begin and end. */
  from: number;
  to: number;
}

/** The cells of such rows, a row for each line; nothing if few lines are of that kind. */
export function spacedRows(lines: string[]): string[][] | undefined {
  const texts = lines.map((line) => line.trim().replace(/\s+/g, " "));
  const parsed = texts.map(parse);
  const records = parsed.filter((line) => line !== undefined);
  if (records.length < 2 || records.length * 3 < texts.filter(Boolean).length) return undefined;
  const continued = records.filter(({ words, to }) => to < words.length);
  const trailing = commonest(continued.map(({ words }) => trailingNumbers(words)));
  const numbers = commonest(
    records.map(({ words, from, to }) => to - from - (to < words.length ? 0 : trailing)),
  );
  const rows = parsed.map((line) => line && cellsOf(line, Math.max(numbers, 1), trailing));
  const filled = (column: number) => rows.some((cells) => cells?.[column]);
  const kept = Array.from({ length: 4 + Math.max(numbers, 1) + trailing }, (_, at) => at).filter(
    filled,
  );
  return rows.map((cells, at) =>
    cells ? kept.map((column) => cells[column] ?? "") : otherRow(lines[at] ?? "", kept.length),
  );
}

function parse(text: string): Line | undefined {
  const [matched, count = "", code = ""] = OPENING.exec(text.slice(0, 60)) ?? [];
  const words = text.slice(matched?.length).split(" ");
  if (!matched || words.length > 60) return undefined;
  // The title may hold a number, so take the last run of them before another code.
  const next = words.findIndex(
    (_, at) => at > 0 && ANY_CODE.test(words.slice(at, at + 3).join(" ")),
  );
  const to = words.slice(0, next < 0 ? undefined : next).findLastIndex(isNumber) + 1;
  const from = to - trailingNumbers(words.slice(0, to));
  return to > 0 ? { opening: [count, code], words, from, to } : undefined;
}

function trailingNumbers(words: string[]): number {
  // The number of a code such as "CS 101" is no cell of its own.
  const isCell = (word: string) => isNumber(word) && !/^\d{3}/.test(word);
  return words.length - 1 - words.findLastIndex((word) => !isCell(word));
}

function cellsOf({ opening, words, to }: Line, numbers: number, trailing: number): string[] {
  const hasTrailing = trailingNumbers(words) >= trailing + (to < words.length ? 0 : 1);
  const end = words.length - (hasTrailing ? trailing : 0);
  const last = Math.min(to, end);
  const run = words.slice(0, last).findLastIndex((word) => !isNumber(word)) + 1;
  const first = Math.max(last - numbers, run);
  const values = words.slice(first, last);
  const blanks = Array<string>(numbers - values.length).fill("");
  const text = (from: number, to: number) => words.slice(from, to).join(" ");
  return [...opening, text(0, first), ...blanks, ...values, text(last, end), ...words.slice(end)];
}

/** Headings, if they are as many as the columns; else a title, or a total with its number apart. */
function otherRow(line: string, width: number): string[] {
  const splits = [line.trim().split(/\s{2,}/), line.trim().split(/\s+/)];
  const headings = /\d/.test(line) ? undefined : splits.find(({ length }) => length === width);
  return headings ?? [line.trim()];
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || a - b)[0]?.[0] ?? 0;
}
