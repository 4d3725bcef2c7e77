// Tables whose cells are closed in by lines.

import {
  areaOf,
  around,
  type Box,
  boxAt,
  chunks,
  count,
  holds,
  holdsMiddle,
  least,
  middleY,
  sharedY,
  touch,
  widthOf,
} from "./geometry.ts";
import {
  cellText,
  cutAt,
  isNumber,
  linesOf,
  type Phrase,
  phrasesOf,
  wholeLines,
  wraps,
} from "./lines.ts";
import { edgesOf, isLevel, lattices, NEAR } from "./rules.ts";
import type { Cell, Table } from "./table.ts";

/** A table that was found on a page, with the runs that it took. */
export interface Found extends Box {
  table: Table;
  runs: Phrase[];
}

type Face = Omit<Cell, "text" | "page"> & { runs: Phrase[] };

/** A finer mesh is the paper of a chart. */
const MOST_FACES = 20_000;
/** In points, on both sides together. */
const PADDING = 6;

export function ruledTables(rules: Box[], runs: Phrase[]): Found[] {
  const found: Found[] = [];
  for (const lattice of lattices(rules).sort((a, b) => areaOf(around(a)) - areaOf(around(b)))) {
    const box = around(lattice);
    const { xs, ys } = edgesOf(lattice);
    // A frame around other tables only arranges the page.
    const isFrame = found.some((inner) => touch(box, inner, -NEAR));
    if (isFrame || xs.length < 3 || xs.length * ys.length > MOST_FACES) continue;
    const own = runs.filter((run) => holdsMiddle(box, run));
    const faces = facesOf(lattice, xs, ys);
    fill(faces, own);
    const filled = faces.filter((face) => face.runs.length > 0);
    // The rest of a row that the page's end cut may fill one cell only.
    const isRow = ys.length === 2 && xs.length > 3 && filled.length > 0;
    const hasColumns = isRow || new Set(filled.map(({ column }) => column)).size > 1;
    if (!hasColumns || filled.some(holdsTable)) continue;
    for (const part of partsOf(faces, xs.length - 1)) {
      const box = around(part.map((face) => face.box));
      const table = tableOf(unstacked(part), xs, own[0]?.page ?? 1);
      found.push({ ...box, runs: own.filter((run) => holdsMiddle(box, run)), table });
    }
  }
  return found;
}

/** Tables that touch are one lattice. The next begins at a title across it, with other columns. */
function partsOf(faces: Face[], width: number): Face[][] {
  const sections = chunks(faces, (section, face) => face.columns < width || section.length === 1);
  const isWithin = (these: Face[], those: Face[]) => {
    const columns = new Set(those.map(({ column }) => column));
    return these.every(({ column }) => columns.has(column));
  };
  const isAlike = (part: Face[][], next: Face[]) =>
    isWithin(next, part.flat()) || isWithin(part.flat(), next);
  return chunks(sections, isAlike).map((part) => part.flat());
}

/** The largest rectangles that no rule crosses. */
function facesOf(lattice: Box[], xs: number[], ys: number[]): Face[] {
  const along = (edges: number[], level: boolean) =>
    edges.map((edge) =>
      lattice.filter(
        (rule) => isLevel(rule) === level && Math.abs((level ? rule.top : rule.left) - edge) < NEAR,
      ),
    );
  const [uprights, levels] = [along(xs, false), along(ys, true)];
  const boxOf = (row: number, column: number, rows: number, columns: number) => ({
    left: xs[column] ?? 0,
    top: ys[row] ?? 0,
    right: xs[column + columns] ?? 0,
    bottom: ys[row + rows] ?? 0,
  });
  const isWall = (rules: Box[] | undefined, side: Box) =>
    rules?.some((rule) => holds(rule, side, 1.5 * NEAR) && holdsMiddleOf(rule, side));
  const wallLeftOf = (row: number, column: number) =>
    isWall(uprights[column], boxOf(row, column, 1, 0));
  const wallAbove = (row: number, column: number) => isWall(levels[row], boxOf(row, column, 0, 1));
  const faces: Face[] = [];
  /** By column, the first row that no face covers yet. */
  const free = xs.slice(1).map(() => 0);
  for (let row = 0; row + 1 < ys.length; row++) {
    for (let column = 0; column < free.length; column++) {
      if (free[column] !== row) continue;
      const span = [column];
      for (let next = column + 1; free[next] === row && !wallLeftOf(row, next); next++)
        span.push(next);
      const isOpen = (below: number) =>
        span.every((at) => !wallAbove(below, at) && (at === column || !wallLeftOf(below, at)));
      let rows = 1;
      while (row + rows + 1 < ys.length && isOpen(row + rows)) rows++;
      free.fill(row + rows, column, column + span.length);
      const box = boxOf(row, column, rows, span.length);
      faces.push({ row, column, rows, columns: span.length, box, runs: [] });
    }
  }
  return faces;
}

const holdsMiddleOf = (rule: Box, side: Box) =>
  isLevel(rule)
    ? holdsMiddle({ ...side, left: rule.left, right: rule.right }, side)
    : holdsMiddle({ ...side, top: rule.top, bottom: rule.bottom }, side);

/** A run belongs where it starts, since the end of a long one may be hidden behind the next cell. */
function fill(faces: Face[], runs: Phrase[]): void {
  const queue = [...runs];
  let last: Face | undefined;
  for (const run of queue) {
    const start = boxAt([run.left + Math.min(widthOf(run), run.size) / 2, middleY(run)]);
    const under = faces.find(({ box }) => touch(box, start, 0));
    // Turned text that is too long for its cell spills over the upright text beside it.
    const isStray =
      run.turn % 2 === 1 &&
      under &&
      runs.some((other) => other.turn === 0 && holdsMiddle(under.box, other));
    const face = isStray && last?.runs.at(-1)?.turn === run.turn ? last : under;
    if (!face) continue;
    last = face;
    const beyond = { ...run, left: face.box.right };
    const spills =
      widthOf(beyond) > run.size / 3 &&
      !runs.some((other) => other !== run && touch(beyond, other, -run.size / 3));
    const [own = run, ...rest] = spills ? cutAt(run, face.box.right) : [run];
    face.runs.push(own);
    queue.push(...rest);
  }
}

/** Whether lines of names and numbers stand in one cell, so that their alignment must part them. */
function holdsTable({ runs }: Face): boolean {
  const isRow = (line: Phrase[]) => {
    const phrases = phrasesOf(line, 2);
    return phrases.length > 1 && phrases.slice(1).some(({ text }) => isNumber(text));
  };
  return count(linesOf(runs), isRow) > 2;
}

/** Where no rules part the courses, each number of a column starts a row. */
function unstacked(faces: Face[]): Face[] {
  let result = faces;
  for (const row of new Set(faces.map((face) => face.row).reverse())) {
    const own = result.filter((face) => face.row === row && face.rows === 1);
    const stacks = own.map(({ runs }) => wholeLines(runs));
    const numbers = stacks.filter((lines) => lines.every(({ text }) => isNumber(text)));
    const starts = least(numbers, ({ length }) => -length) ?? [];
    const isBeside = (lines: Phrase[]) =>
      count(starts, (start) => lines.some((line) => sharedY(line, start) > 0));
    const names = stacks.findIndex(
      (lines) => !numbers.includes(lines) && isBeside(lines) >= starts.length - 1,
    );
    if (starts.length < 3 || names < 0) continue;
    const more = starts.length - 1;
    const rowOf = (run: Phrase, { runs, box }: Face) => {
      const at = starts.findLastIndex(({ top, size }) => run.bottom > top + size / 4);
      const start = starts[at];
      if (!start || sharedY(start, run) > 0 || at === more) return Math.max(at, 0);
      // After a gap or a line with room left, the next cell begins, centred on its number.
      const lines = wholeLines(runs);
      const gaps = lines.map((line, index) => line.top - (lines[index - 1]?.top ?? -Infinity));
      const isRest = lines.every((line, index) => {
        const above = lines[index - 1];
        if (!above || above.bottom < middleY(start) || line.top > middleY(run)) return true;
        const isClose = (gaps[index] ?? 0) < Math.min(...gaps) + 1;
        return isClose && wraps(above, line, widthOf(box) - PADDING);
      });
      return isRest ? at : at + 1;
    };
    result = result.flatMap((face) => {
      if (face.row > row) return { ...face, row: face.row + more };
      if (face.row + face.rows <= row) return face;
      const at = own.indexOf(face);
      const isTitle = at < names && isBeside(stacks[at] ?? []) < more;
      if (at < 0 || isTitle) return { ...face, rows: face.rows + more };
      return starts.map((start, part) => {
        const runs = face.runs.filter((run) => rowOf(run, face) === part);
        const { top, bottom } = around([start, ...runs]);
        return { ...face, row: row + part, runs, box: { ...face.box, top, bottom } };
      });
    });
  }
  return result;
}

/** A line that parts no cells, such as an underline, makes no row and no column. */
function tableOf(faces: Face[], xs: number[], page: number): Table {
  const used = (places: number[]) => [...new Set(places)].sort((a, b) => a - b);
  const [rows, columns] = [used(faces.map(({ row }) => row)), used(faces.map((f) => f.column))];
  const within = (places: number[], from: number, length: number) =>
    count(places, (place) => place >= from && place < from + length);
  // Lines that stand beside as many numbers are not wrapped.
  const stacks = new Set(
    faces.flatMap(({ row, runs }) => {
      const lines = wholeLines(runs);
      return lines.every(({ text }) => isNumber(text)) ? `${row} ${lines.length}` : [];
    }),
  );
  const roomIn = ({ row, runs, box }: Face) =>
    stacks.has(`${row} ${linesOf(runs).length}`) ? Infinity : widthOf(box) - PADDING;
  const cells = faces.map((face) => ({
    text: cellText(face.runs, roomIn(face)),
    row: rows.indexOf(face.row),
    column: columns.indexOf(face.column),
    rows: within(rows, face.row, face.rows),
    columns: within(columns, face.column, face.columns),
    page,
    box: face.box,
  }));
  return { kind: "table", cells, edges: [...columns, xs.length - 1].map((at) => xs[at] ?? 0) };
}
