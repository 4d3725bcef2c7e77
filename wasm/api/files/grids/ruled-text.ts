import type { Grid } from "../../engine-types.ts";
import { Outline } from "./outline.ts";

const BAR = /(?<!\\)[|│┃║]/;
/** A line of a box, or the one under a Markdown table's headings. */
const isRule = (line: string) => /^[\s|+:=\u2500-\u257f-]+$/.test(line) && /[-=─━═]/.test(line);
const isTableRule = (line: string) =>
  isRule(line) && /[-=─━═]{2}|:-|-:|\|-\|/.test(line) && /[|+┬┼┴╤╦╪╬┳╋]/.test(line);

export const isMarkdownRule = (line = "") => /^[\s|:-]+$/.test(line) && isTableRule(line);

/** Whether the text has Markdown tables, or lists or HTML tables under Markdown headings. */
export function isMarkdown(lines: string[]): boolean {
  const has = (mark: RegExp) => lines.some((line) => mark.test(line));
  const opensTable = (line: string, at: number) =>
    isMarkdownRule(line) && lines[at - 1]?.includes("|") && !isTableRule(lines[at - 2] ?? "");
  if (lines.some(opensTable)) return true;
  return has(/^#{1,6} [^,;\t]+$/) && has(/^([-*] \S|<table\b)/) && !isRuled(lines);
}

/** Whether the text has tables drawn in boxes. */
export function isRuled(lines: string[]): boolean {
  return lines.some(
    (line, at) => isTableRule(line) && BAR.test((lines[at - 1] ?? "") + (lines[at + 1] ?? "")),
  );
}

export function ruledGrids(lines: string[]): Grid[] {
  const outline = new Outline();
  for (let at = 0; at < lines.length; ) {
    let end = at;
    while (BAR.test(lines[end] ?? "") || isTableRule(lines[end] ?? "")) end++;
    if (end > at + 1) {
      addTable(lines.slice(at, end), at + 1, outline);
      at = end;
      continue;
    }
    const line = lines[at++] ?? "";
    const [, marks, title = ""] = /^(#{1,6})\s(.*)/.exec(line) ?? [];
    if (marks) outline.heading(marks.length, title.trim(), at);
    else if (!isRule(line)) outline.paragraph(line.replace(/^\s*[-*>] /, "").trim(), at);
  }
  return outline.grids;
}

function addTable(lines: string[], firstLine: number, outline: Outline): void {
  const grid = outline.table();
  // Where a rule parts every row, the lines between two rules are one row whose text wraps.
  const rules = lines.filter(isTableRule).length;
  let above: string[] | undefined;
  lines.forEach((line, at) => {
    if (isTableRule(line)) {
      above = undefined;
      return;
    }
    const cells = cellsIn(line);
    const wraps = above && rules > 3 && !cells[0] && !cells.some((text) => /^[\d.,]+$/.test(text));
    const row = wraps ? grid.rows.length - 1 : grid.lines.push(firstLine + at) - 1;
    const texts = wraps ? cells.map((text, column) => `${above?.[column] ?? ""} ${text}`) : cells;
    outline.writer.cover(grid, row + 1, texts.length);
    for (const [column, text] of texts.entries()) outline.writer.put(grid, row, column, { text });
    above = grid.rows[row];
  });
}

export function cellsIn(line: string): string[] {
  const cells = line.trim().split(BAR);
  if (cells.at(-1) === "") cells.pop();
  if (cells[0] === "") cells.shift();
  return cells.map((cell) => cell.trim());
}
