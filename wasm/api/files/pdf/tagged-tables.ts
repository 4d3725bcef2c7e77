// Tables that the document's tags describe.

import { around, type Box, least, sharedX, widthOf } from "./geometry.ts";
import { cellText, type Phrase } from "./lines.ts";
import type { Found } from "./ruled-tables.ts";
import { type Cell, cellAt } from "./table.ts";
import type { Page } from "./tidy-pages.ts";

export function taggedTables({ tables, runs }: Page): Found[] {
  const marked = new Map<string | undefined, Phrase[]>();
  for (const run of runs) marked.set(run.mark, [...(marked.get(run.mark) ?? []), run]);
  return tables.flatMap((table) => {
    const rows = table.map((cells) =>
      cells.map((marks) => marks.flatMap((mark) => marked.get(mark) ?? [])),
    );
    const own = rows.flat(2);
    const width = Math.max(0, ...rows.map(({ length }) => length));
    if (own.length === 0 || width < 2) return [];
    const full = rows.filter(({ length }) => length === width);
    const columns = Array.from({ length: width }, (_, at) =>
      around(full.flatMap((cells) => cells[at] ?? [])),
    );
    const edges = [...columns.map(({ left }) => left), around(own).right];
    const cells = cellsOf(rows, columns, own[0]?.page ?? 1);
    return { ...around(own), runs: own, table: { kind: "table", cells, edges } };
  });
}

/**
 * PDF.js gives no spans, so the cells of a short row go to the columns that they stand in. A column
 * that it leaves out at its start belongs to the cell above, and any other to the cell before.
 */
function cellsOf(rows: Phrase[][][], columns: Box[], page: number): Cell[] {
  const cells: Cell[] = [];
  for (const [row, own] of rows.entries()) {
    let next = 0;
    for (const [at, runs] of own.entries()) {
      const box = around(runs);
      const spare = columns.length - next - (own.length - at);
      const places = Array.from({ length: spare + 1 }, (_, skipped) => next + skipped);
      const distance = (place: number) => Math.max(-sharedX(columns[place] ?? box, box), 0);
      const column = (runs.length > 0 && least(places, distance)) || next;
      next = column + 1;
      const text = cellText(runs, widthOf(columns[column] ?? box));
      const above = cells.filter((cell) => cell.row + cell.rows === row && cell.column < column);
      if (at === 0 && own.length > 1) for (const cell of above) cell.rows++;
      cells.push({ ...cellAt(row, column), text, page, box });
    }
  }
  return cells;
}
