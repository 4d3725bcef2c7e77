import type { Printable, PrintedBlock, PrintedTable, PrintedText, TextLook } from "#api";
import { runsOf } from "#shared";
import { paragraphs, table, wrap } from "../terminal.ts";

const WIDTH = 100;
const NARROWEST_COLUMN = 18;
/** The marks that `wdiff` and `git diff --word-diff` have made familiar. */
const MARKS: Partial<Record<TextLook, string[]>> = { struck: ["[-", "-]"], inserted: ["{+", "+}"] };

function linesOf(text: PrintedText, width: number): string[] {
  const runs = runsOf(text).map(({ lines, look }) => {
    const [opening = "", closing = ""] = (look && MARKS[look]) ?? [];
    return opening + lines.join("\n") + closing;
  });
  return runs
    .join("")
    .split("\n")
    .flatMap((line) => wrap(line.split(" "), width, " "));
}

function tableLines({ title, columns, rows, totals = [] }: PrintedTable): string[] {
  const whole = columns.reduce((sum, { width = 1 }) => sum + width, 0);
  const widths = columns.map(({ width = 1 }) =>
    Math.max(NARROWEST_COLUMN, (WIDTH * width) / whole),
  );
  const lines = [columns.map(({ heading }) => heading), ...rows, ...totals].flatMap((row) => {
    const cells = widths.map((width, at) => linesOf(row[at] ?? "", width));
    const length = Math.max(...cells.map((cell) => cell.length));
    return Array.from({ length }, (_, line) => cells.map((cell) => cell[line] ?? ""));
  });
  return [...(title ? [title] : []), ...table(lines)];
}

function blockLines(block: PrintedBlock): string[] {
  if (block.kind === "table") return tableLines(block);
  if (block.kind === "list")
    return block.items.flatMap((item) => linesOf(["- ", item].flat(), WIDTH));
  return "text" in block ? linesOf(block.text, WIDTH) : [];
}

/** A document for a terminal. */
export function printableLines({ label, title, blocks }: Printable): string[] {
  return paragraphs([[`${label}: ${title}`], ...blocks.map(blockLines)]);
}
