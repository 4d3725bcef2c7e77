import assert from "node:assert/strict";
import { test } from "node:test";
import { faults, read, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { smallDegree } from "./support/small-degree.ts";

test("a wrong value is refused by its name, with what was expected and what was given", () => {
  const check = (plan, settings) => () => planner.check(smallDegree, plan, settings);
  assert.throws(
    check({}, { maxMoves: -1 }),
    /setting maxMoves must be a whole number from 0.*not -1/,
  );
  assert.throws(check({}, { timeLimit: Number.NaN }), /timeLimit must be a number, not null/);
  assert.throws(check({}, { method: "guess" }), /must be one of tuned, paper.*not "guess"/);
  assert.throws(check({}, { sead: 1 }), /no setting sead\. There are method, /);
  assert.throws(check({ ART: "2" }, {}), /puts ART in "2", which is no term number/);
  assert.throws(() => planner.merge(planner.solve(smallDegree), {}), /with the key status/);
});

test("a run keeps its own curriculum while others are asked about, until it is disposed of", () => {
  const run = planner.start(smallDegree);
  planner.structure({ courses: [{ id: "X", credits: 1 }] });
  run.step(Infinity);
  assert.deepEqual(run.result().plan, planner.solve(smallDegree).plan);
  run.dispose();
  run.dispose();
  assert.throws(run.result, /disposed/);
});

test("JSON keeps the spelling of its numbers, and the lines of keys that it repeats", async () => {
  const { courses } = await readCleanly(
    '{"terms": 2, "courses": [{"id": 6.10, "credits": 1}, {"id": 6.1, "credits": 1}]}',
  );
  assert.deepEqual(
    courses.map(({ id }) => id),
    ["6.10", "6.1"],
  );
  const twice =
    '{"courses": [{"id": "A", "credits": 1, "allowedTerms": [1]}],\n"terms": 2,\n"terms": 3}';
  assert.deepEqual(faults(await read(twice)), ["duplicate-key@3"]);
});

test("stored corrections that hold the former `columns` still open", async () => {
  const { courses } = await readCleanly("Code,Credits\nA1,3\nB1,4", {
    columns: { 0: { 0: "id" } },
  });
  assert.equal(courses.length, 2);
});
