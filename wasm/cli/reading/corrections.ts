import type { Corrections, Region, Review, ReviewedGrid } from "#api";
import { columnOfLetters, groupsOf, lineOf, ROW_KINDS, TABLE_SHAPES, titleOf } from "#shared";
import { usageError } from "../command.ts";

type Choices<Kind extends keyof Corrections> = Required<Corrections>[Kind];

const folded = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}\s_-]/gu, "")
    .toLowerCase();

/** The sheets or tables of that name, or else the one of that number. */
export function sheetsAt(name: string, { grids }: Review): number[] {
  const tables = grids.flatMap((grid, at) =>
    grid.kind === "text" || grid.isOtherLayout ? [] : [{ grid, at }],
  );
  const named = tables.filter(({ grid }) =>
    [titleOf(grid), ...grid.name.split("\n")].some((title) => folded(title) === folded(name)),
  );
  const found = named.length > 0 ? named : tables.filter((_, at) => String(at + 1) === name);
  if (found.length > 0) return found.map(({ at }) => at);
  const known = tables.map(({ grid }, at) => `${at + 1} "${titleOf(grid)}"`);
  throw usageError(`There is no sheet "${name}". The sheets are ${known.join(", ")}.`);
}

export function blockAt(number: string, { blocks }: Review): number {
  if (blocks[Number(number) - 1]) return Number(number) - 1;
  throw usageError(`--block needs a number from 1 to ${blocks.length}, not "${number}".`);
}

/** The grids that a place such as "Plan!B2" names, or else those that are read, and the rest of it. */
function gridsAt(place: string, review: Review): { grids: [ReviewedGrid, number][]; rest: string } {
  const [, sheet, rest = place] = /^(.+)!([^!]+)$/s.exec(place) ?? [];
  const read = review.blocks.flatMap(({ grid, read }) => (read ? [grid] : []));
  const chosen = sheet ? sheetsAt(sheet, review) : read;
  const all = review.grids.map((grid, at): [ReviewedGrid, number] => [grid, at]);
  // The rows of a document's tables are numbered through all of them.
  const isMeant = ([{ kind, isOtherLayout }, at]: [ReviewedGrid, number]) =>
    !isOtherLayout && (chosen.length === 0 || chosen.includes(at) || (!sheet && kind !== "sheet"));
  return { grids: all.filter(isMeant), rest };
}

/** A `COLUMN=ROLE` applies to every sheet or table that has the column. */
export function rolesAt(choice: string, review: Review): Choices<"roles"> {
  const [, column, roleName = ""] = /^(.+)=(.+)$/s.exec(choice) ?? [];
  const role = review.roles.find((known) => folded(known) === folded(roleName));
  if (!column || !role) {
    throw usageError(
      `--column needs COLUMN=ROLE, not "${choice}". Roles: ${review.roles.join(", ")}.`,
    );
  }
  const read = review.grids
    .map((grid, at) => ({ grid, at }))
    .filter(({ grid }) => grid.roles.length > 0 && grid.kind !== "text");
  const isRead = ({ at }: { at: number }) =>
    review.blocks.some(({ grid, read }) => read && grid === at);
  const tables = read.some(isRead) ? read.filter(isRead) : read;
  const found = tables.flatMap(({ grid, at }) => {
    const place = findColumn(grid, column);
    return place < 0 ? [] : [{ grid: at, column: place, role }];
  });
  if (found.length > 0) return found;
  const known = tables.flatMap(({ grid }) =>
    grid.roles.map((_, at) => `${at + 1} "${headingsOf(grid)[0]?.[at] ?? ""}"`),
  );
  throw usageError(
    `There is no column "${column}". The columns are ${[...new Set(known)].join(", ")}.`,
  );
}

/** The rows of headings, the fullest first. */
function headingsOf({ rows, rowKinds }: ReviewedGrid): string[][] {
  const filled = (cells: string[]) => cells.filter(Boolean).length;
  return rows.filter((_, row) => rowKinds[row] === "heading").sort((a, b) => filled(b) - filled(a));
}

function findColumn(grid: ReviewedGrid, column: string): number {
  const byHeading = headingsOf(grid)
    .map((cells) => cells.findIndex((heading) => folded(heading) === folded(column)))
    .find((at) => at >= 0);
  return (
    byHeading ??
    grid.roles.findIndex((_, at) => [`${at + 1}`, `column${at + 1}`].includes(folded(column)))
  );
}

function rowsBetween(grids: [ReviewedGrid, number][], first: number, last: number) {
  const found = grids.flatMap(([cells, grid]) =>
    cells.rows.flatMap((_, row) =>
      lineOf(cells, row) >= first && lineOf(cells, row) <= last ? [{ grid, row }] : [],
    ),
  );
  if (found.length === 0) throw usageError(`There is no row ${first}.`);
  return found;
}

export function rowsAt(choice: string, review: Review): Choices<"rows"> {
  const [, place = "", kindName] = /^(.+)=(.+)$/s.exec(choice) ?? [];
  const { grids, rest } = gridsAt(place, review);
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(rest) ?? [];
  const kind = ROW_KINDS.find((known) => known === kindName);
  if (!first || !kind) {
    throw usageError(`--row needs ROW=KIND, not "${choice}". Kinds: ${ROW_KINDS.join(", ")}.`);
  }
  return rowsBetween(grids, Number(first), Number(last)).map((row) => ({ ...row, kind }));
}

export function cellsAt(choice: string, review: Review): Choices<"cells"> {
  const [, place = "", text = ""] = /^(.+?)=(.*)$/s.exec(choice) ?? [];
  const { grids, rest } = gridsAt(place, review);
  const [, letters, line] = /^([A-Z]{1,3})(\d+)$/.exec(rest.toUpperCase()) ?? [];
  if (!letters) throw usageError(`--cell needs CELL=TEXT, such as "D7=CS101", not "${choice}".`);
  const rows = rowsBetween(grids, Number(line), Number(line));
  if (new Set(rows.map(({ grid }) => grid)).size > 1) {
    throw usageError(`Several sheets have a cell ${rest}. Name one: --cell "SHEET!${choice}".`);
  }
  return rows.slice(-1).map((row) => ({ ...row, column: columnOfLetters(letters), text }));
}

export function regionsAt(choices: string[], review: Review): Region[] {
  const regions = choices.flatMap((choice) => regionAt(choice, review));
  const shaped = regions.filter(({ shape }) => shape);
  for (const [first, ...others] of groupsOf(shaped, ({ grid }) => `${grid}`)) {
    const other = others.find(({ shape }) => shape !== first.shape);
    if (other) {
      throw usageError(
        `The regions of one sheet have one shape. Give ${first.shape} or ${other.shape}, not both.`,
      );
    }
  }
  return regions;
}

/** A region may run through several tables of a document, whose rows are numbered through. */
function regionAt(choice: string, review: Review): Region[] {
  const [, place = choice, shapeName] = /^(.+)=([^=!]*)$/s.exec(choice) ?? [];
  const { grids, rest } = gridsAt(place, review);
  const corners = /^([A-Z]{1,3})([1-9]\d*):([A-Z]{1,3})([1-9]\d*)$/.exec(rest.toUpperCase());
  const shape = TABLE_SHAPES.find((known) => folded(known) === folded(shapeName ?? ""));
  if (!corners || (shapeName !== undefined && !shape)) {
    throw usageError(
      `--region needs CELLS or CELLS=SHAPE, such as "A5:H40=list", not "${choice}". Shapes: ${TABLE_SHAPES.join(", ")}.`,
    );
  }
  const [, left = "", top, right = "", bottom] = corners;
  const [lines, columns] = [[top, bottom].map(Number), [left, right].map(columnOfLetters)];
  const [firstColumn, lastColumn] = [Math.min(...columns), Math.max(...columns)];
  const rows = rowsBetween(grids, Math.min(...lines), Math.max(...lines)).filter(({ grid, row }) =>
    review.grids[grid]?.rows[row]?.slice(firstColumn, lastColumn + 1).some(Boolean),
  );
  if (rows.length === 0) throw usageError(`The cells ${rest} are empty. See them with --review.`);
  const sheetOf = ({ grid }: { grid: number }) => {
    const { kind, fileIndex } = review.grids[grid] as ReviewedGrid;
    return kind === "sheet" ? `sheet ${grid}` : `file ${fileIndex}`;
  };
  if (new Set(rows.map(sheetOf)).size > 1) {
    throw usageError(
      `Several sheets have the cells ${rest}. Name or number one: --region 'SHEET!${choice}'.`,
    );
  }
  return groupsOf(rows, ({ grid }) => `${grid}`).map((own) => {
    const [{ grid, row: firstRow }] = own;
    return { grid, firstRow, lastRow: own.at(-1)?.row ?? firstRow, firstColumn, lastColumn, shape };
  });
}
