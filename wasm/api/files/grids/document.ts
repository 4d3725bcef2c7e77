import type { Grid, Merge } from "../../engine-types.ts";
import { alignedRows, fitsPage, isNumber } from "./aligned-text.ts";
import { cellText, type Element, findAll, isInline, textOf, verbatimText } from "./elements.ts";
import { widthOf } from "./grid.ts";
import { Outline } from "./outline.ts";

/** A cell with more lines than this holds a part of the page, and no value. */
const MOST_LINES = 40;

/** The tables and the text of a web page or a word processor's document. */
export function documentGrids(root: Element): Grid[] {
  const outline = new Outline();
  addFlow(root, outline);
  const grids: Grid[] = [];
  for (const grid of outline.grids.filter((grid) => widthOf(grid) > 0)) {
    const last = grids.at(-1);
    if (!last || !continueTable(last, grid)) grids.push(grid);
  }
  return grids;
}

/** A page break makes two tables of one, and the second has no title and no headings. */
function continueTable(first: Grid, next: Grid): boolean {
  const shift = widthOf(first) - widthOf(next);
  const isBare = next.kind === "table" && first.name.startsWith(next.name);
  const fits = shift >= 0 && first.rows.every((cells) => !cells.slice(0, shift).some(Boolean));
  if (first.kind !== "table" || !isBare || !fits || !next.rows[0]?.some(isNumber)) return false;
  const top = first.rows.length;
  for (const cells of next.rows) first.rows.push([...Array(shift).fill(""), ...cells]);
  for (const row of next.hiddenRows) first.hiddenRows.push(top + row);
  for (const merge of next.merges) {
    first.merges.push({ ...merge, row: top + merge.row, column: shift + merge.column });
  }
  return true;
}

/** Hidden blocks are read too: catalogues keep their plans in closed tabs. */
function addFlow({ children }: Element, outline: Outline): void {
  let run: Element["children"] = [];
  const endParagraph = () => {
    outline.paragraph(textOf({ name: "p", children: run }));
    run = [];
  };
  for (const child of children) {
    if (typeof child === "string" || isInline(child)) {
      run.push(child);
      continue;
    }
    endParagraph();
    if (child.name === "table") addTable(child, outline);
    else if (child.name === "pre") addPlainText(verbatimText(child), outline);
    else if (child.name !== "heading" || findAll(child, "table").length > 0)
      addFlow(child, outline);
    else outline.heading(child.level ?? 1, textOf(child).replaceAll("\n", " "));
  }
  endParagraph();
}

function addPlainText(text: string, outline: Outline): void {
  const lines = text.split("\n");
  const rows = fitsPage(lines) ? alignedRows(lines) : undefined;
  if (rows) outline.writer.putRows(outline.table(), rows);
  else for (const line of lines) outline.paragraph(line.trim());
}

const cellsOf = (table: Element) => findAll(table, "tr").map((row) => findAll(row, "td"));

/** Whether a cell holds a table of its own, and not just a list that is set as one. */
function holdsTable(cell: Element): boolean {
  return findAll(cell, "table").some((table) => {
    const rows = cellsOf(table);
    return rows.filter((cells) => cells.length > 1).length > 1 || rows.flat().some(holdsTable);
  });
}

function addTable(table: Element, outline: Outline): void {
  const rows = cellsOf(table);
  const isPart = (cell: Element) =>
    holdsTable(cell) || textOf(cell).split("\n").length > MOST_LINES;
  if (rows.flat().length < 2 || rows.flat().some(isPart)) {
    addLayout(rows, outline);
    return;
  }
  const captions = table.children.filter(
    (child) => typeof child !== "string" && child.name === "p",
  );
  const own = captions.filter((child) => findAll(child as Element, "tr").length === 0);
  const grid = outline.table(textOf({ name: "p", children: own }));
  grid.hiddenRows = findAll(table, "tr").flatMap(({ hidden }, row) => (hidden ? [row] : []));
  fill(grid, rows, outline);
}

/** A table that only arranges the page. Tables side by side take the titles above them. */
function addLayout(rows: Element[][], outline: Outline): void {
  rows.forEach((cells, row) => {
    const above = rows[row - 1] ?? [];
    cells.forEach((cell, column) => {
      const title = above.length === cells.length && cells.length > 1 ? above[column] : undefined;
      if (title && holdsTable(cell) && !holdsTable(title)) outline.paragraph(textOf(title));
      addFlow(cell, outline);
    });
  });
}

function fill(grid: Grid, rows: Element[][], { writer }: Outline): void {
  /** By column, the last cell that covered it. */
  const covering: Merge[] = [];
  const areas: Merge[] = [];
  rows.forEach((cells, row) => {
    let column = 0;
    const isCovered = (area?: Merge) => area !== undefined && area.row + area.rows > row;
    for (const cell of cells) {
      while (isCovered(covering[column])) column++;
      const area = { row, column, rows: cell.rows ?? 1, columns: cell.columns ?? 1 };
      column += area.columns;
      writer.cover(grid, row + 1, column);
      writer.put(grid, row, area.column, { text: cellText(cell) });
      for (let at = area.column; at < column; at++) covering[at] = area;
      areas.push(area);
    }
  });
  grid.merges = areas.filter(({ rows, columns }) => rows * columns > 1);
}
