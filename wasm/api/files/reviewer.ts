import { unwrap } from "../engine/answer.ts";
import type {
  Grid,
  Pointing,
  ReadOptions,
  Review,
  ReviewedGrid,
  TableReading,
} from "../file-types.ts";
import { COLUMN_ROLES } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import type { FileBindings, GridReading, Reading } from "./bindings.ts";
import { CellWriter, widthOf } from "./grids/grid.ts";
import { gridsJson, gridsOf, requestJson, type Source } from "./request.ts";

const SAMPLES = 3;

/** Has the engine read the grids of one degree after another, and makes one review of them all. */
export class Reviewer {
  review: Review | null = null;
  readonly tables: TableReading[] = [];
  private readonly bindings: FileBindings;
  private readonly options: ReadOptions;

  constructor(bindings: FileBindings, options: ReadOptions) {
    this.bindings = bindings;
    this.options = options;
  }

  read(sources: Source[]): Reading {
    const grids = sources.flatMap(gridsOf);
    const { cells, ...pointing } = this.pointingAt(sources);
    for (const cell of cells) correct(grids[cell.grid] as Grid, cell);
    const request = requestJson(this.options, "", pointing);
    const reading = unwrap(this.bindings.readGrids(gridsJson(sources), request));
    this.add(sources, reading);
    return reading;
  }

  /** The user's choices that concern these files, with their grids numbered from 0. */
  private pointingAt(sources: Source[]): Required<Pointing> {
    const { grids = [], blocks = [], roles = [], rows = [], cells = [], columns } = this.options;
    const count = sources.flatMap(gridsOf).length;
    const [firstGrid, firstBlock] = [
      this.review?.grids.length ?? 0,
      this.review?.blocks.length ?? 0,
    ];
    const isHere = (grid: number) => Number.isInteger(grid) && grid >= 0 && grid < count;
    const here = <Choice extends { grid: number }>(choices: Choice[]) =>
      choices
        .map((choice) => ({ ...choice, grid: choice.grid - firstGrid }))
        .filter(({ grid }) => isHere(grid));
    const byFile = sources.flatMap((source, at) =>
      Object.entries(columns?.[source.index] ?? {}).map(([column, role]) => ({
        // The engine takes -1 for the grid that it reads first.
        grid: gridsOf(source).length > 1 ? -1 : sources.slice(0, at).flatMap(gridsOf).length,
        column: Number(column),
        role,
      })),
    );
    return {
      grids: grids.map((grid) => grid - firstGrid).filter(isHere),
      blocks: blocks.map((block) => block - firstBlock).filter((block) => block >= 0),
      roles: [...byFile, ...here(roles)],
      rows: here(rows),
      cells: here(cells),
    };
  }

  private add(sources: Source[], reading: GridReading): void {
    const counts = { courses: 0, credits: 0, links: 0, terms: 0 };
    this.review ??= { grids: [], blocks: [], totals: [], roles: reading.roles, counts };
    const { review } = this;
    const first = review.grids.length;
    for (const block of reading.blocks) review.blocks.push({ ...block, grid: first + block.grid });
    for (const total of reading.totals) review.totals.push({ ...total, grid: first + total.grid });
    for (const key of ["courses", "credits", "links"] as const)
      review.counts[key] += reading.counts[key];
    review.counts.terms = Math.max(review.counts.terms, reading.counts.terms);
    for (const source of sources) {
      for (const grid of gridsOf(source)) {
        const at = review.grids.length - first;
        const { uses: marks = [], roles = [], rowKinds = [] } = reading.grids[at] ?? {};
        const uses = marks.map((row) =>
          Array.from(row, (mark) => reading.legend[mark.charCodeAt(0) - 48] ?? ""),
        );
        const reviewed = { ...grid, fileIndex: source.index, uses, roles, rowKinds };
        review.grids.push(reviewed);
        if (at !== reading.mainGrid) continue;
        this.tables.push({ ...tableOf(reviewed, reading.headingRow), grid: first + at });
      }
    }
  }
}

function correct(grid: Grid, { row, column, text }: Required<Pointing>["cells"][number]): void {
  const isInside = (place: number, size: number) =>
    Number.isInteger(place) && place >= 0 && place < size;
  if (!isInside(row, grid.rows.length) || !isInside(column, widthOf(grid))) {
    throw PlannerError.of(
      "bad-setting",
      `There is no cell in row ${row + 1}, column ${column + 1}.`,
    );
  }
  grid.faults = grid.faults.filter((fault) => fault.row !== row || fault.column !== column);
  grid.rows[row] = grid.rows[row]?.map((old, at) => (at === column ? "" : old)) ?? [];
  new CellWriter().put(grid, row, column, { text });
}

function tableOf(
  { fileIndex, rows, roles, rowKinds }: ReviewedGrid,
  headingRow: number,
): TableReading {
  const courses = rows.filter((_, row) => rowKinds[row] === "course");
  const columns = roles.map((role, column) => ({
    heading: rows[headingRow]?.[column] || `Column ${column + 1}`,
    role: COLUMN_ROLES.find((known) => known === role) ?? "ignore",
    samples: courses
      .filter((cells) => cells[column])
      .slice(0, SAMPLES)
      .map((cells) => cells[column] ?? ""),
  }));
  return { fileIndex, hasHeader: headingRow >= 0, columns };
}
