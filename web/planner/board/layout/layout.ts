import type { Course, Plan } from "#api";
import { optionsOf } from "#shared";
import { coursesOf, termOf } from "../../../lookups.ts";
import type { Scenario } from "../../state/scenario.ts";
import { arrangeLayers, type Node, nodeOf } from "./layers.ts";

/** A requisite, from the course that is needed to the one that needs it. */
export interface Link {
  from: string;
  to: string;
  /** An either-or option or a corequisite, which is drawn dashed. */
  loose: boolean;
}

export function linksInto(course: Course): Link[] {
  const { id, prerequisites = [], corequisites = [], strictCorequisites = [] } = course;
  const earlier = [course.rightAfter ?? [], course.soonAfter ?? [], prerequisites].flat();
  const links = new Map<string, Link>();
  for (const [index, requisite] of [...earlier, ...corequisites, ...strictCorequisites].entries()) {
    const loose = index >= earlier.length || typeof requisite !== "string";
    for (const from of optionsOf(requisite)) {
      if (!loose || !links.has(from)) links.set(from, { from, to: id, loose });
    }
  }
  return [...links.values()];
}

export const BOARD_VIEWS = ["Cards", "Load", "Requisites"] as const;
export type BoardView = (typeof BOARD_VIEWS)[number];

/** A course in one of its terms. Lengths are in rows, the height of an ordinary card. */
export interface Cell {
  course: Course;
  term: number;
  top: number;
  height: number;
  /** The terms that its card stretches over, or 0 where the course began in an earlier one. */
  width: number;
}

/** Where everything lies, for the board and for its pictures alike. */
export interface Layout {
  view: BoardView;
  /** Each term's cells, from the top. */
  columns: Cell[][];
  rows: number;
  /** The first cell of each course. */
  cells: Map<string, Cell>;
  /** The Requisites view lists every link, and the height at which each crosses later terms. */
  links: Link[];
  lanes: Map<string, Map<number, number>>;
  /** In the Load view the stacks stand on this row, and the highest reaches the top. */
  floor?: number;
  /** In the Load view, the height of the lowest card. */
  lightest?: number;
}

const LANE_HEIGHT = 0.16;
const UNLOADED_HEIGHT = 0.4;
/** The highest stack gets the fewest rows that keep the lightest course legible. */
const STACK = { fewestRows: 6, mostRows: 12, legible: 0.32 };

export function layOut(
  view: BoardView,
  courses: Course[],
  plan: Plan,
  terms: number,
  loadOf: (course: Course) => number,
): Layout {
  const columns = listCells(courses, plan, terms);
  const cells = firstCells(columns);
  const layout: Layout = { view, columns, cells, rows: 0, links: [], lanes: new Map() };
  if (view === "Load") stackByLoad(layout, loadOf);
  if (view === "Requisites") untangle(layout);
  for (const column of columns) {
    column.sort((a, b) => a.top - b.top);
    for (const { top, height } of column) layout.rows = Math.max(layout.rows, top + height);
  }
  return layout;
}

export function firstCells(columns: Cell[][]): Map<string, Cell> {
  const starts = columns.flat().filter(({ width }) => width > 0);
  return new Map(starts.map((cell) => [cell.course.id, cell]));
}

const isLong = ({ span = 1 }: Course) => span > 1;

/** Courses of several terms go first, as they need one row in all. The rest keep their order. */
function listCells(courses: Course[], plan: Plan, terms: number): Cell[][] {
  const columns = Array.from({ length: terms }, (): Cell[] => []);
  const startOf = (course: Course) => (course.completed ? 0 : (termOf(plan, course.id) ?? 0));
  const long = courses.filter(isLong).sort((a, b) => startOf(a) - startOf(b));
  const used = columns.map(() => ({ rows: new Set<number>(), firstFree: 0 }));
  for (const course of [...long, ...courses.filter((other) => !isLong(other))]) {
    const start = startOf(course);
    const own = start > 0 ? used.slice(start - 1, start - 1 + (course.span ?? 1)) : [];
    let top = own[0]?.firstFree ?? 0;
    while (own.some(({ rows }) => rows.has(top))) top++;
    for (const [offset, column] of own.entries()) {
      column.rows.add(top);
      while (column.rows.has(column.firstFree)) column.firstFree++;
      const [term, width] = [start + offset, offset === 0 ? own.length : 0];
      columns[term - 1]?.push({ course, term, top, height: 1, width });
    }
  }
  return columns;
}

/** The heaviest course at the bottom, and those without load under the floor. */
function stackByLoad(layout: Layout, loadOf: (course: Course) => number): void {
  const loads = layout.columns.map((cells) => cells.map(({ course }) => loadOf(course)));
  const peak = Math.max(...loads.map((column) => column.reduce((sum, load) => sum + load, 0)));
  const lightest = loads.flat().reduce((least, load) => Math.min(least, load || least), peak);
  const wanted = peak > 0 ? (STACK.legible * peak) / lightest : 0;
  const floor = Math.min(STACK.mostRows, Math.max(STACK.fewestRows, wanted));
  for (const column of layout.columns) {
    column.sort(
      ({ course: a }, { course: b }) =>
        Number(isLong(b)) - Number(isLong(a)) || loadOf(b) - loadOf(a),
    );
    let [above, below] = [floor, floor];
    for (const cell of column) {
      const load = loadOf(cell.course);
      cell.height = load > 0 ? (floor * load) / peak : UNLOADED_HEIGHT;
      // Stacks differ from term to term, so each part of a long course stands by itself.
      cell.width = Math.min(cell.width, 1);
      if (load > 0) above -= cell.height;
      else below += cell.height;
      cell.top = load > 0 ? Math.max(0, above) : below - cell.height;
    }
  }
  layout.lightest = layout.columns.flat().reduce((least, { height }) => Math.min(least, height), 1);
  layout.floor = floor;
  layout.rows = floor;
}

/** All the links that leave a course share one lane through the terms that they pass. */
function untangle(layout: Layout): void {
  const { columns, cells } = layout;
  const nodes = new Map<Cell, Node>();
  const layers = columns.map((column) =>
    column.map((cell) => {
      const node = nodeOf(1, isLong(cell.course) ? cell.top : undefined);
      nodes.set(cell, node);
      return node;
    }),
  );
  const join = (from: Node, to: Node) => {
    if (from.after.includes(to)) return;
    from.after.push(to);
    to.before.push(from);
  };
  const lanes = new Map<string, Map<number, Node>>();
  for (const target of cells.values()) {
    for (const link of linksInto(target.course)) {
      const source = cells.get(link.from);
      if (!source) continue;
      layout.links.push(link);
      const end = source.term + source.width - 1;
      const last = columns[end - 1]?.find(({ course }) => course === source.course) ?? source;
      let [from, to] = [nodes.get(last) as Node, nodes.get(target) as Node];
      if (target.term === end) {
        from.beside.push(to);
        to.beside.push(from);
      }
      const own = lanes.get(link.from) ?? new Map<number, Node>();
      lanes.set(link.from, own);
      for (let term = end + 1; term < target.term; term++) {
        const lane = own.get(term) ?? nodeOf(LANE_HEIGHT);
        if (!own.has(term)) layers[term - 1]?.push(lane);
        own.set(term, lane);
        join(from, lane);
        from = lane;
      }
      if (target.term > end) join(from, to);
    }
  }
  arrangeLayers(layers);
  for (const [cell, { top }] of nodes) cell.top = top;
  for (const [id, own] of lanes) {
    layout.lanes.set(id, new Map([...own].map(([term, { top }]) => [term, top + LANE_HEIGHT / 2])));
    for (const { top } of own.values()) layout.rows = Math.max(layout.rows, top + LANE_HEIGHT);
  }
}

/** Beyond this, every requisite at once is neither legible nor quick to arrange. */
const MOST_COURSES_WITH_REQUISITES = 300;

export function canShow(view: BoardView, courseCount: number): boolean {
  return view !== "Requisites" || courseCount <= MOST_COURSES_WITH_REQUISITES;
}

/** One program's board. The requisites drawn are the user's own, without the suggested ones. */
export function boardLayout(scenario: Scenario, program: number, wanted: BoardView): Layout {
  const { curriculum, plan, outline } = scenario;
  const courses = coursesOf(curriculum, program);
  const view = canShow(wanted, courses.length) ? wanted : "Cards";
  return layOut(
    view,
    courses,
    plan,
    curriculum.terms ?? 0,
    ({ id }) => termOf(outline.loads, id) ?? 0,
  );
}

/** The highest load of any of a program's terms. */
export function peakOf({ verdict }: Scenario, program: number): number {
  return Math.max(0, ...(verdict.programs[program]?.terms.map(({ load }) => load) ?? []));
}
