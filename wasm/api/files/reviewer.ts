import type { Bindings, Block, Grid, Reading } from "../engine-types.ts";
import type { Corrections, ReadOptions, Review } from "../file-types.ts";
import { PlannerError } from "../planner-error.ts";
import { CellWriter, newGrid, widthOf } from "./grids/grid.ts";
import { filesOf, gridsOf, requestOf, type Source } from "./request.ts";

/** Has the engine read the grids of one degree after another, and makes one review of them all. */
export class Reviewer {
  review: Review | null = null;
  private readonly bindings: Bindings;
  private readonly options: ReadOptions;

  constructor(bindings: Bindings, options: ReadOptions) {
    this.bindings = bindings;
    this.options = options;
  }

  /** One degree among several has a question `reading` of its own, named after its file. */
  read(sources: Source[], isAlone: boolean): Reading {
    const grids = sources.flatMap(gridsOf);
    const { cells, ...corrections } = this.correctionsTo(sources);
    for (const cell of cells) correct(grids[cell.grid] as Grid, cell);
    const request = requestOf(this.options);
    const ownIds = sources.map(({ label, name }) => `reading@${label || name}`);
    const answer = ownIds.map((id) => request.answers[id]).find(Boolean);
    if (answer) request.answers.reading = answer;
    const files = inLayout(sources, this.layoutCorrected(sources, { ...corrections, cells }));
    const read = this.bindings.readGrids(files, corrections, request);
    const id = (!isAlone && ownIds[0]) || "reading";
    this.add(sources, read, isAlone, id);
    const questions = read.reading.questions.map((it) =>
      it.id === "reading" ? { ...it, id } : it,
    );
    return { ...read.reading, questions };
  }

  /**
   * Corrections were made to the layout that the user saw, so no other may win after them. Blocks
   * are numbered within it too. It is 0 where the reader is free to choose.
   */
  private layoutCorrected(sources: Source[], corrections: Required<Corrections>): number {
    const all = sources.flatMap(gridsOf);
    const { grids, blocks, ...places } = corrections;
    const named = [
      ...grids,
      ...Object.values(places).flatMap((own) => own.map(({ grid }) => grid)),
    ];
    const layout = named.map((grid) => all[grid]?.layout).find(Boolean);
    if (layout || blocks.length === 0 || !all.some(({ layout }) => layout)) return layout ?? 0;
    const { cells, ...unpicked } = { ...corrections, blocks: [] };
    const read = this.bindings.readGrids(filesOf(sources), unpicked, requestOf(this.options));
    return layoutRead(all, 0, read.blocks);
  }

  /** The corrections that concern these files, with their grids numbered from 0. */
  private correctionsTo(sources: Source[]): Required<Corrections> {
    const {
      grids = [],
      blocks = [],
      roles = [],
      rows = [],
      cells = [],
      regions = [],
    } = this.options;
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
    return {
      grids: grids.map((grid) => grid - firstGrid).filter(isHere),
      blocks: blocks.map((block) => block - firstBlock).filter((block) => block >= 0),
      roles: here(roles),
      rows: here(rows),
      cells: here(cells),
      regions: here(regions),
    };
  }

  private add(
    sources: Source[],
    reading: ReturnType<Bindings["readGrids"]>,
    isAlone: boolean,
    question: string,
  ): void {
    const counts = { courses: 0, credits: 0, links: 0, terms: 0 };
    const { roles } = reading;
    const terms = isAlone ? reading.terms : [];
    this.review ??= { grids: [], blocks: [], totals: [], terms, readings: [], roles, counts };
    const { review } = this;
    const first = review.grids.length;
    for (const offered of reading.readings) review.readings.push({ ...offered, question });
    const legend = [...reading.reasons, ...reading.roles];
    for (const block of reading.blocks) review.blocks.push({ ...block, grid: first + block.grid });
    for (const total of reading.totals) review.totals.push({ ...total, grid: first + total.grid });
    for (const key of ["courses", "credits", "links"] as const)
      review.counts[key] += reading.counts[key];
    review.counts.terms = Math.max(review.counts.terms, reading.counts.terms);
    for (const source of sources) {
      const layout = layoutRead(gridsOf(source), review.grids.length, review.blocks);
      for (const grid of gridsOf(source)) {
        const at = review.grids.length - first;
        const { marks = [], roles = [], rowKinds = [] } = reading.grids[at] ?? {};
        const uses = marks.map((row) =>
          Array.from(row, (mark) => legend[mark.charCodeAt(0) - 48] ?? ""),
        );
        const main = at === reading.mainGrid && { main: { headingRow: reading.headingRow } };
        const other = (grid.layout || layout) !== layout && { isOtherLayout: true };
        review.grids.push({
          ...grid,
          ...other,
          fileIndex: source.index,
          uses,
          roles,
          rowKinds,
          ...main,
        });
      }
    }
  }
}

/** The grids of other layouts are left blank, so that the rest keep their numbers. */
function inLayout(sources: Source[], layout: number) {
  const isKept = (grid: Grid) => !layout || !grid.layout || grid.layout === layout;
  return filesOf(sources).map(({ label, grids }) => ({
    label,
    grids: grids.map((grid) => (isKept(grid) ? grid : newGrid("table"))),
  }));
}

/** Of one file's grids, which begin at `first`. Where nothing was read, it is the first layout. */
function layoutRead(grids: Grid[], first: number, blocks: Block[]): number {
  const ofBlocks = blocks
    .toSorted((a, b) => Number(b.read) - Number(a.read))
    .map(({ grid }) => grids[grid - first]);
  return [...ofBlocks, ...grids].find((grid) => grid?.layout)?.layout ?? 0;
}

function correct(grid: Grid, { row, column, text }: Required<Corrections>["cells"][number]): void {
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
