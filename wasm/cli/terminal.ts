import { getSystemErrorMap } from "node:util";
import type { Message, OfferedReading, TermTotal } from "#api";
import { groupsOf, sizeOfReading, termRows } from "#shared";

/** Control characters, line separators, and the marks that reverse the direction of text. */
const ACTIVE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out whatever a terminal would act on. JSON stays the same JSON. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Lines as text that is safe to print, whatever users' names they hold. */
export function toText(lines: string[]): string {
  return lines.map((line) => `${inert(line).trimEnd()}\n`).join("");
}

/** The readings of a doubtful document, each with the flag that picks it. */
export interface WithChoices {
  choices?: (OfferedReading & { flag: string })[];
}

/** A message, or a notice that is printed as a warning. */
interface Printable extends Omit<Message, "severity">, WithChoices {
  severity: Message["severity"] | "warning";
}

/** The most messages of one kind that are printed for one file. */
const MOST_SHOWN = 4;

/** To standard error, with the place first as compilers give it, and each kind summed up. */
export function printMessages(messages: Printable[]): void {
  const lines = groupsOf(messages, ({ file, severity, code }) =>
    [file, severity, code].join("\n"),
  ).flatMap((alike) =>
    kindLines(groupsOf(alike, ({ line, text }) => `${line} ${text}`).map(([first]) => first)),
  );
  const isTried = messages.some(({ code }) => code === "doubtful-fix");
  if (messages.some(({ fix }) => fix) && !isTried) {
    lines.push("Add --fix to apply every fix shown that is not doubtful.");
  }
  process.stderr.write(toText(lines));
}

function kindLines(messages: Printable[]): string[] {
  const isLong = messages.length > MOST_SHOWN && messages[0]?.code !== "question";
  const shown = isLong ? messages.slice(0, MOST_SHOWN - 1) : messages;
  const lines = shown.flatMap(({ severity, text, file, line, fix, choices }) => {
    const place = [file ?? "firefly-planner", line].filter(Boolean).join(":");
    const offer = fix ? [`  fix: ${fix.label} (--fix-only ${quoted(fix.id)})`] : [];
    return [`${place}: ${severity}: ${text}`, ...offer, ...(choices ? choiceLines(choices) : [])];
  });
  const rest = messages.slice(shown.length);
  if (!rest[0]) return lines;
  const places = [...new Set(rest.flatMap(({ line }) => line ?? []))];
  const listed = places.slice(0, 12).join(", ") + (places.length > 12 ? ", ..." : "");
  const fixAll = rest.some(({ fix }) => fix) ? ` To fix them all: --fix-only ${rest[0].code}` : "";
  return [
    ...lines,
    `  and ${rest.length} more of this kind${listed && ` (lines ${listed})`}.${fixAll}`,
  ];
}

function choiceLines(choices: Required<WithChoices>["choices"]): string[] {
  const lines = paragraphs([
    ...choices.map((choice) => [
      choice.flag,
      ...[`${choice.description}: ${sizeOfReading(choice)}.`, ...termLines(choice.terms)].map(
        (line) => `  ${line}`,
      ),
    ]),
    [
      `Add ${choices.length > 1 ? "one of these flags" : "that flag"}, or see the cells with --review and correct them with --region, --column or --row.`,
    ],
  ]);
  return ["", ...lines.map((line) => `  ${line}`), ""];
}

/** The terms that were read, above the totals that the document prints for them. */
export function termLines(terms: TermTotal[]): string[] {
  return table(termRows(terms).map(([label, of]) => [label, ...terms.map(of)]));
}

/** Quotes the text so that a shell takes it as one word. */
export function quoted(word: string): string {
  return /^[\w:.=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Aligns columns: those of numbers to the right, and the others to the left. */
export function table(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(inert));
  const columns = (cells[0] ?? []).map((_, column) => {
    const texts = cells.map((row) => row[column] ?? "");
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    const isNumeric = texts.slice(1).every((text) => /^[\d.e+-]*$/.test(text));
    return texts.map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
  });
  return cells.map((_, row) => columns.map((column) => column[row]).join("  "));
}

/** Joins items into lines of at most `width`, never breaking an item. */
export function wrap(items: string[], width: number, separator: string): string[] {
  const lines: string[] = [];
  let line = "";
  for (const item of items) {
    if (line && line.length + separator.length + item.length > width) {
      lines.push(line + separator.trimEnd());
      line = item;
    } else {
      line += (line && separator) + item;
    }
  }
  return [...lines, line];
}

export function bullets(items: { text: string }[]): string[] {
  return items.map(({ text }) => `  - ${text}`);
}

/** The blocks that have any lines, with an empty line between them. */
export function paragraphs(blocks: (string[] | null | undefined)[]): string[] {
  return blocks.flatMap((lines) => (lines?.length ? ["", ...lines] : [])).slice(1);
}

export function toJsonLine(value: unknown): string {
  return toText([JSON.stringify(value)]);
}

/** The cause of a failed system call in words, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal, which each call replaces. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

export function notice(code: string, text: string, file?: string): Message {
  return { severity: "notice", code, text, ...(file && { file }) };
}

export const printNotice = (code: string, text: string) => printMessages([notice(code, text)]);
