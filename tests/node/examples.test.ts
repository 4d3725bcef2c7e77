import assert from "node:assert/strict";
import { test } from "node:test";
import { examples } from "../../web/examples/index.ts";
import { planner } from "./support/planner.ts";

test("the examples have the shapes that their blurbs give, and say that they are made up", () => {
  const shapes = examples.map(({ curriculum }) => [curriculum.courses.length, curriculum.terms]);
  assert.deepEqual(shapes, [
    [18, 6],
    [79, 8],
    [79, 10],
    [115, 12],
    [66, 6],
    [36, 8],
  ]);
  for (const { blurb, curriculum } of examples) {
    assert.match(
      blurb,
      new RegExp(`${curriculum.courses.length} courses \\w+ ${curriculum.terms} terms`),
    );
    assert.match(curriculum.name, /made up/);
  }
});

for (const { title, curriculum } of examples) {
  test(`${title} reads without a message, and every method plans it or says why not`, () => {
    assert.deepEqual(planner.validate(curriculum).messages, []);
    for (const method of ["tuned", "paper", "paper-no-lsm"]) {
      const solve = () => planner.solve(curriculum, { method, iterations: 5 });
      if (curriculum.electives && method !== "tuned")
        assert.throws(solve, /cannot choose electives/);
      else assert.ok(planner.check(curriculum, solve().plan).valid, method);
    }
  });
}

test("each degree has a valid current plan that balancing improves", () => {
  for (const { curriculum } of examples.filter((it) => !it.curriculum.programs)) {
    const plan = Object.fromEntries(
      curriculum.courses.flatMap(({ id, currentTerm }) => (currentTerm ? [[id, currentTerm]] : [])),
    );
    const current = planner.check(curriculum, plan);
    assert.deepEqual(current.violations, []);
    assert.ok(planner.solve(curriculum, { objective: "peak" }).peakLoad <= current.peakLoad - 3);
  }
});
