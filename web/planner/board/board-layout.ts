import { coursesOf, termOf } from "../../ui/plan-lookup.ts";
import type { Scenario } from "../state/scenario.ts";
import { type BoardView, type Layout, layOut } from "./layout/layout.ts";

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
