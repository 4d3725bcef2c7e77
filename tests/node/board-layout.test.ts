import assert from "node:assert/strict";
import { test } from "node:test";
import { currentPlan } from "../../wasm/api/plans.ts";
import { examples } from "../../web/examples/index.ts";
import { BOARD_VIEWS, layOut } from "../../web/planner/board/layout/layout.ts";
import { planner } from "./support/planner.ts";

const creditsOf = ({ credits, span = 1 }) => credits / span;

/** Each stretch of a link between two terms, as its heights at both ends. */
function stretches({ links, cells, lanes }, heightOf) {
  const all = new Map();
  for (const { from, to } of links) {
    const [source, target] = [cells.get(from), cells.get(to)];
    let left = heightOf(source);
    for (let term = source.term + source.width; term <= target.term; term++) {
      const right = term === target.term ? heightOf(target) : lanes.get(from).get(term);
      all.set(`${term} ${left} ${right}`, { term, left, right });
      left = right;
    }
  }
  return [...all.values()];
}

function crossings(lines) {
  const cross = (a, b) => a.term === b.term && a.left < b.left && a.right > b.right;
  return lines.reduce((sum, a) => sum + lines.filter((b) => cross(a, b)).length, 0);
}

const middle = ({ top }) => top + 0.5;

test("chains that the file lists in a tangle are drawn without a crossing", () => {
  const orders = ["abcd", "dcba", "bd", "cadb"];
  const last = new Map();
  const courses = orders.flatMap((chains, index) =>
    [...chains].map((chain) => {
      const course = { id: chain + index, credits: 1, currentTerm: index + 1 };
      const prerequisites = last.has(chain) ? [last.get(chain)] : [];
      last.set(chain, course.id);
      return { ...course, prerequisites };
    }),
  );
  const layout = layOut("Requisites", courses, currentPlan({ courses }), 4, creditsOf);
  assert.equal(layout.links.length, 10);
  const lines = stretches(layout, middle);
  assert.equal(lines.length, 12);
  assert.equal(crossings(lines), 0);
  const listed = layOut("Cards", courses, currentPlan({ courses }), 4, creditsOf);
  assert.ok(crossings(stretches(layout, ({ course }) => middle(listed.cells.get(course.id)))) > 0);
});

test("in every view of every example, no card or lane lies on another", () => {
  for (const { title, curriculum } of examples) {
    const { plan } = planner.solve(curriculum, { objective: "peak", iterations: 3 });
    for (const view of BOARD_VIEWS) {
      const { columns, cells, lanes } = layOut(
        view,
        curriculum.courses,
        plan,
        curriculum.terms,
        creditsOf,
      );
      assert.equal(cells.size, Object.keys(plan).length, title);
      for (const [index, column] of columns.entries()) {
        const passing = [...lanes.values()].flatMap((lane) => lane.get(index + 1) ?? []);
        const parts = [...column, ...passing.map((top) => ({ top, height: 0 }))];
        let floor = 0;
        for (const { top, height } of parts.sort((a, b) => a.top - b.top)) {
          assert.ok(top >= floor - 1e-6, `${title}, ${view}, term ${index + 1}`);
          floor = top + height;
        }
      }
    }
  }
});

test("long courses that overlap take rows of their own, the same in each term", () => {
  const courses = [
    { id: "short", credits: 3 },
    { id: "late", credits: 6, span: 2 },
    { id: "early", credits: 6, span: 2 },
  ];
  const { columns } = layOut("Cards", courses, { short: 3, late: 2, early: 1 }, 3, creditsOf);
  assert.deepEqual(
    columns.map((cells) => cells.map(({ course, top, width }) => `${course.id} ${top} ${width}`)),
    [["early 0 2"], ["early 0 0", "late 1 2"], ["short 0 1", "late 1 0"]],
  );
});
