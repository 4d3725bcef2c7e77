import assert from "node:assert/strict";
import { test } from "node:test";
import { planner } from "./support/planner.ts";

const lumpy = {
  terms: 2,
  courses: [
    { id: "A", credits: 5, currentTerm: 1 },
    { id: "B", credits: 5, currentTerm: 1 },
    { id: "C", credits: 4, currentTerm: 2 },
    { id: "D", credits: 0, currentTerm: 2 },
  ],
};
const gentle = { objective: "gentle" };

test("merging gives the better plan, with the bounds of both runs", () => {
  const proved = planner.solve(lumpy, gentle);
  const run = planner.start(lumpy, gentle);
  run.step(0);
  const unknown = run.result();
  run.dispose();
  assert.equal(unknown.plan, null);
  for (const merged of [planner.merge(proved, unknown), planner.merge(unknown, proved)]) {
    assert.deepEqual(merged.plan, proved.plan);
    assert.deepEqual([merged.cost, merged.lowerBound, merged.disruption], [9, 9, 3]);
    assert.deepEqual(merged.proved, {
      cost: true,
      evenness: true,
      disruption: true,
      undesired: true,
    });
    assert.equal(merged.settled, true);
  }
});

test("a plan made by hand is proved only as far as it ties with the best", () => {
  const known = planner.solve(lumpy, gentle);
  const provedOf = (plan) => planner.assess(lumpy, plan, gentle, known).proved;
  assert.deepEqual(provedOf({ A: 2, B: 1, C: 2, D: 2 }), known.proved);
  assert.deepEqual(provedOf({ A: 2, B: 1, C: 2, D: 1 }), {
    cost: true,
    evenness: false,
    disruption: false,
    undesired: false,
  });
  assert.equal(provedOf({ A: 1, B: 1, C: 2, D: 2 }).cost, false);
  assert.throws(() => provedOf({ A: 1 }), /B/);
});
