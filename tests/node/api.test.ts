import assert from "node:assert/strict";
import { test } from "node:test";
import { createPlanner, PlannerError } from "../../wasm/api/index.ts";
import { currentPlan } from "../../wasm/api/plans.ts";
import { examples } from "../../web/examples/index.ts";
import { fixtureText, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { expectedRows, inputFile, needsPublicData, publicPath } from "./support/public-data.ts";
import { smallDegree } from "./support/small-degree.ts";

const computing = examples[1].curriculum;

test("curriculum JSON of version 1 still reads, whole", async () => {
  const text = fixtureText("version-1.json");
  assert.deepEqual(await readCleanly(text), { ...JSON.parse(text), version: 3 });
});

for (const method of ["tuned", "paper"]) {
  test(`a ${method} run is the same however it is sliced`, () => {
    const runIn = (work: number) => {
      const run = planner.start(computing, { method, seed: 5, iterations: 20 });
      const events = [];
      for (let finished = false; !finished; ) {
        const step = run.step(work);
        events.push(...step.events);
        finished = step.finished;
      }
      const { seconds: _, ...result } = run.result();
      run.dispose();
      return { events, result };
    };
    assert.deepEqual(runIn(1), runIn(1e9));
  });
}

test("events carry checked plans, a falling best and a rising bound", () => {
  const events = [];
  const result = planner.solve(computing, {}, (event) => events.push(event));
  const bests = events.flatMap(({ best }) => best ?? []);
  const bounds = events.map(({ lowerBound }) => lowerBound);
  assert.deepEqual(
    bests,
    bests.toSorted((a, b) => b - a),
  );
  assert.deepEqual(
    bounds,
    bounds.toSorted((a, b) => a - b),
  );
  const current = planner.check(computing, currentPlan(computing)).peakLoad;
  assert.ok(
    events[0].peakLoad === current && new Set(bests).size > 2,
    `The history starts at ${current}.`,
  );
  const plans = events.flatMap(({ plan }) => plan ?? []);
  assert.ok(plans.every((plan) => planner.check(computing, plan).valid));
  assert.deepEqual([plans.at(-1), bounds.at(-1)], [result.plan, result.cost]);
});

test("a bad curriculum or setting throws its messages, and the planner goes on", () => {
  const unknown = { courses: [{ id: "A", credits: 1, prerequisites: ["Z"] }] };
  for (const [curriculum, settings, text] of [
    [unknown, {}, /"Z"/],
    [null, {}, /curriculum/],
    [smallDegree, { method: "best" }, /method/i],
    [smallDegree, { seed: -1 }, /seed/i],
    [smallDegree, { timeLimit: "long" }, /time/i],
    [smallDegree, { method: "paper", alpha: -1 }, /Alpha must be from 0 to 100, but is -1/],
  ]) {
    assert.throws(
      () => planner.solve(curriculum, settings),
      (error) => error instanceof PlannerError && text.test(error.message),
    );
  }
  assert.equal(planner.solve(smallDegree).peakLoad, 6);
});

test("500 solves in a row, and as many refusals, do not grow the memory", async () => {
  const own = await createPlanner();
  const round = (seed: number) => {
    const curriculum = { ...computing, name: `Round ${seed}` };
    const method = seed % 2 ? "tuned" : "paper";
    own.check(curriculum, own.solve(curriculum, { method, seed, iterations: 2 }, () => {}).plan);
    assert.throws(() => own.solve(curriculum, { method: "paper", alpha: -1 }));
    assert.throws(() => own.solve({ ...curriculum, terms: 0 }));
  };
  for (let seed = 0; seed < 20; seed++) round(seed);
  const warm = own.memoryBytes();
  assert.ok(warm > 0);
  for (let seed = 0; seed < 500; seed++) round(seed);
  assert.equal(own.memoryBytes(), warm);
});

const readPublic = async (...path) =>
  (await planner.read([inputFile(publicPath(...path))])).curriculum;

test("every sound degree plan gives its best peak, proved", needsPublicData, async () => {
  for (const { file, best_peak, fault } of expectedRows("degree-plans")) {
    if (fault) continue;
    const { status, peakLoad } = planner.solve(await readPublic("degree-plans", file), {
      objective: "balanced",
    });
    assert.deepEqual([status, peakLoad], ["optimal", Number(best_peak)], file);
  }
});

test("no faculty's cost or bound contradicts its known best", needsPublicData, async () => {
  for (const { file, best_cost, proved } of expectedRows("gbacp")) {
    const curriculum = await readPublic("gbacp", file);
    const { plan, cost, lowerBound } = planner.solve(curriculum, { iterations: 45 });
    assert.equal(planner.check(curriculum, plan).facultyCost, cost, file);
    assert.ok(lowerBound <= Number(best_cost), file);
    assert.ok(proved === "no" || cost >= Number(best_cost), file);
  }
});
