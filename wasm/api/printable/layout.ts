// What the web page and the Word file have in common.

import type { Printable, PrintedTable, PrintedText, TextLook } from "./types.ts";

export const COLORS = {
  ink: "1D2230",
  soft: "555A66",
  accent: "1F3A5F",
  wash: "EEF2F7",
  line: "C9D1DB",
  bad: "B0281E",
  good: "196C47",
};

/** What a web page and a Word file call their attachment. */
export const ATTACHMENT = "firefly-planner";

/** A table with no more rows than this is kept on one page. */
export const SHORT_TABLE = 12;

/** Characters that XML forbids, even escaped, become spaces. */
export const legible = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

export function runsOf(text: PrintedText): { lines: string[]; look?: TextLook }[] {
  const linesOf = (words: string) => words.split(/\r\n?|\n/).map(legible);
  return [text]
    .flat()
    .map((run) =>
      typeof run === "string"
        ? { lines: linesOf(run) }
        : { lines: linesOf(run.text), look: run.look },
    );
}

/** Each column's part of the width, from 0 to 1. */
export function columnShares({ columns }: PrintedTable): number[] {
  const whole = columns.reduce((sum, { width = 1 }) => sum + width, 0);
  return columns.map(({ width = 1 }) => width / whole);
}

export function cellsOf(row: PrintedText[], { columns }: PrintedTable) {
  return row.map((text, at) => {
    const span = at === row.length - 1 ? Math.max(1, columns.length - at) : 1;
    return { text, span, numeric: span === 1 && Boolean(columns[at]?.numeric) };
  });
}

/** The document with `text` in the place of its ruled lines, unless the text is blank. */
export function withRoomFilled(printable: Printable, text = ""): Printable {
  if (!text.trim()) return printable;
  const blocks = printable.blocks.map((block) =>
    block.kind === "room" ? { kind: "paragraph" as const, text: text.trim() } : block,
  );
  return { ...printable, blocks };
}
