import { Marked } from "marked";
import type { Grid } from "../../engine-types.ts";
import { cellsIn, isMarkdownRule } from "./ruled-text.ts";

const marked = new Marked({
  breaks: true,
  // One tilde is a range, as in "1~2", and strikes nothing.
  tokenizer: { del: (source) => (source.startsWith("~~") ? false : undefined) },
});

export function markdownAsHtml(text: string): string {
  const lines = text
    .replace(/\[\^\w{1,9}\]/g, "")
    // "1. Semester" is a title, and would lose its number as an item of a list.
    .replace(/^(\d+)\.(?= [*_]*\p{L}+[*_]*(?:$|:| \())/gmu, "$1\\.")
    .split("\n");
  // The standard drops the cells of a row that has more than the headings, so these are widened.
  for (let at = 1; at < lines.length; at++) {
    if (!isMarkdownRule(lines[at]) || !lines[at - 1]?.includes("|")) continue;
    const first = at - 1;
    while (lines[at]?.includes("|")) at++;
    const rows = lines.slice(first, at).filter((line) => !isMarkdownRule(line));
    const [headings = [], ...cells] = rows.map(cellsIn);
    const width = cells.reduce((most, { length }) => Math.max(most, length), headings.length);
    const rule = Array.from({ length: Math.min(width, 300) }, () => "-");
    const table = [rule.map((_, column) => headings[column] ?? ""), rule, ...cells];
    lines.fill("", first, at);
    lines[first] = `\n${table.map((row) => `|${row.join("|")}|`).join("\n")}\n`;
  }
  return marked.parse(lines.join("\n"), { async: false });
}

/** Gives each row the line of the source that it came from: the next one with its first word. */
export function numberLines(grids: Grid[], text: string): Grid[] {
  const lines = text.split("\n");
  let line = 0;
  for (const grid of grids) {
    grid.lines = grid.rows.map((cells) => {
      const word = /[\p{L}\d]+/u.exec(cells.join(" "))?.[0] ?? "";
      line += lines.slice(line, line + 100).findIndex((source) => source.includes(word)) + 1;
      return Math.max(line, 1);
    });
  }
  return grids;
}
