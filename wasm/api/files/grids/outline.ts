import type { Grid } from "../../engine-types.ts";
import { MAX_TABLES, tooLarge } from "../limits.ts";
import { CellWriter, newGrid } from "./grid.ts";

/** A longer paragraph is prose, and no title of the table under it. */
const LONGEST_TITLE = 100;

export const mayBeTitle = (text: string): boolean =>
  text.length <= LONGEST_TITLE && !/\p{L}\.$/u.test(text);

/** Gathers a document's tables and the text between them, each under its headings. */
export class Outline {
  readonly grids: Grid[] = [];
  readonly writer = new CellWriter();
  private readonly headings: { level: number; text: string }[] = [];
  private text: Grid | undefined;
  /** The paragraph just before, if it could be a title. */
  private title = "";

  /** `line` is given where the source has lines that the user can look up. */
  paragraph(text: string, line?: number): void {
    if (text === "") return;
    this.text ??= this.add("text", []);
    this.writer.put(this.text, this.text.rows.length, 0, { text });
    if (line) this.text.lines[this.text.rows.length - 1] = line;
    this.title = mayBeTitle(text) ? text : "";
  }

  heading(level: number, text: string, line?: number): void {
    if (text === "") return;
    while ((this.headings.at(-1)?.level ?? -1) >= level) this.headings.pop();
    this.headings.push({ level, text: text.slice(0, 2 * LONGEST_TITLE) });
    this.paragraph(text, line);
    this.title = "";
  }

  /** An empty table, for the caller to fill. */
  table(caption = ""): Grid {
    const grid = this.add("table", [this.title, caption]);
    [this.text, this.title] = [undefined, ""];
    return grid;
  }

  private add(kind: Grid["kind"], titles: string[]): Grid {
    const caption = [...this.headings.map(({ text }) => text), ...titles].filter(Boolean);
    const grid = newGrid(kind, { name: [...new Set(caption)].join("\n") });
    if (this.grids.push(grid) > 2 * MAX_TABLES) {
      throw tooLarge("The document is", `${MAX_TABLES} tables`);
    }
    return grid;
  }
}
