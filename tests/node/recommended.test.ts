import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { describeResult, provedLevels } from "../../wasm/api/index.ts";
import { currentPlan, movesBetween } from "../../wasm/api/plans.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { fixtureText, readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles, publicPath } from "./support/public-data.ts";

const failing = (name) =>
  fileURLToPath(new URL(`../fixtures/failing-inputs/${name}`, import.meta.url));
const text = (...args) => runCli("solve", ...args).stdout;
const json = (...args) => JSON.parse(text(...args, "--format", "json"));
const read = async (path) => (await planner.read([inputFile(path)])).curriculum;

/** Terms of 16, 15 and 14 credits, which a move of SMALL to term 3 levels. */
const nearlyLevel = (small = {}) => ({
  terms: 3,
  courses: [
    ...[15, 15, 14].map((credits, at) => ({ id: `BIG${at}`, credits, currentTerm: at + 1 })),
    { id: "SMALL", credits: 1, currentTerm: 1, ...small },
  ],
});
/** The same, but SMALL would take two more courses along, so that it is cheaper to swap two large ones. */
const tied = nearlyLevel({ strictCorequisites: ["LAB", "TALK"] });
tied.courses.push(...["LAB", "TALK"].map((id) => ({ id, credits: 0, currentTerm: 1 })));

test("the default lowers the peak where that is worth the moves", () => {
  const { objective, status, plan, cost, lowestPeak } = planner.solve(nearlyLevel());
  assert.deepEqual(
    [objective, status, plan.SMALL, cost, lowestPeak],
    ["recommended", "optimal", 3, 6 + 150, 15],
  );
});

test("where it is not, today's plan stands, and its peak is not called the lowest", () => {
  const result = planner.solve(tied);
  assert.deepEqual(
    [result.status, result.disruption, result.peakLoad, result.lowestPeak],
    ["optimal", 0, 16, 15],
  );
  const { headline } = describeResult(result, {}, { curriculum: tied });
  assert.equal(
    headline,
    "The current plan is the recommended one. Its heaviest term has 16 credits.",
  );
  assert.match(
    text(scratchFile("tied.json", tied)),
    /Moving 2 courses would bring the heaviest term down to 15 credits\./,
  );
  assert.equal(planner.explain(tied, {}, result), null);
});

test("it is balanced with no current plan, and under the paper's method", () => {
  const courses = tied.courses.map(({ currentTerm, ...course }) => course);
  assert.equal(
    planner.solve({ ...tied, courses }, { objective: "recommended" }).objective,
    "balanced",
  );
  assert.equal(planner.solve(tied, { method: "paper", iterations: 2 }).objective, "balanced");
});

test("the choices leave out those that add nothing", () => {
  const outline = (curriculum) =>
    planner
      .choices(curriculum)
      .map(({ name, peakLoad, moves, seasonChanges }) => [name, peakLoad, moves, seasonChanges]);
  assert.deepEqual(outline(nearlyLevel()), [
    ["Today", 16, 0, 0],
    ["Recommended", 15, 1, 0],
  ]);
  assert.deepEqual(outline(tied), [
    ["Today, recommended", 16, 0, 0],
    ["Lightest", 15, 2, 0],
  ]);
  const loads = [
    [8, 1],
    [1, 1],
    [3, 2],
    [2, 2],
    [2, 2],
    [2, 3],
  ];
  const courses = loads.map(([credits, currentTerm], at) => ({
    id: `C${at}`,
    credits,
    currentTerm,
  }));
  assert.deepEqual(outline({ terms: 3, courses }), [
    ["Today", 9, 0, 0],
    ["Recommended", 8, 1, 1],
    ["Most even", 8, 2, 2],
  ]);
});

test("of plans that tie, the one with its spare credits late is taken", () => {
  const fixed = [12, 6, 6, 6].map((credits, at) => ({
    id: `C${at}`,
    credits,
    currentTerm: at + 1,
    pinnedTerm: at + 1,
  }));
  const courses = [...fixed, { id: "Elective", credits: 3, currentTerm: 1, flexible: true }];
  for (const seed of [1, 2, 3, 4]) {
    assert.equal(planner.solve({ terms: 4, courses }, { seed }).plan.Elective, 2);
  }
});

test("benchmark files never get suggested rules", async () => {
  const data = "p=2; a=0; b=9; c=0; d=9; courses={ma101a, ma101b}; credit=[3,3]; prereq={};";
  const { curriculum } = await planner.read([{ name: "small.dat", content: data }]);
  assert.deepEqual(planner.suggestRules(curriculum).rules, []);
  assert.equal(planner.suggestRules({ ...curriculum, suggested: true }).rules.length, 1);
});

test("curriculum JSON of version 3 reads whole", async () => {
  const { plan, ...curriculum } = JSON.parse(fixtureText("version-3.json"));
  assert.deepEqual(await readCleanly(JSON.stringify(curriculum)), curriculum);
  assert.deepEqual(
    planner.check(curriculum, { ...plan, MA201: 4 }).violations.map(({ rule }) => rule),
    ["soon-after"],
  );
});

test("swapping an elective is a move", () => {
  const file = failing("elective-swap.csv");
  assert.equal(json(file, "--max-moves", "0").peakLoad, 9);
  const swapping = ["--objective", "balanced", "--max-shift", "0"];
  assert.equal(json(file, ...swapping).disruption, 3);
  assert.match(
    text(file, ...swapping),
    /by moving 1 course\.\n +X 1 -> swapped for another elective/,
  );
});

test("no course is left in an undesired term that a tie could spare it", () => {
  for (const args of [
    [failing("undesired.json")],
    [failing("undesired-no-electives.json"), "--objective", "balanced"],
  ]) {
    const { undesired, settled } = json(...args);
    assert.deepEqual([undesired, settled], [0, true], args[0]);
  }
  const courses = ["A", "B"].map((id) => ({ id, credits: 3, undesiredTerms: [1] }));
  assert.deepEqual(provedLevels(planner.solve({ terms: 2, courses })).at(-1), {
    name: "Undesired terms",
    proved: true,
    text: "It is proved that no equally even plan has fewer courses in undesired terms.",
  });
});

test("a light term with no current load holds only what it must", () => {
  const inSummer = (...flags) =>
    Object.values(json(failing("summer.json"), ...flags).plan).filter((term) => term === 3);
  assert.equal(inSummer().length, 0);
  assert.equal(inSummer("--max-credits", "6").length, 1);
  assert.equal(json(failing("summer.json"), "--max-credits", "6").sumOfSquares, 72);
});

test("a remedy gives the peak that it promises", needsPublicData, async () => {
  const degree = await read(publicPath("degree-plans", "arizona-state-university.csv"));
  const crowded = { ...degree, limits: { maxCourses: 4 } };
  const { remedies } = planner.explain(crowded, {}, planner.solve(crowded));
  assert.ok(remedies.length > 0);
  for (const { text, curriculum, settings, peakLoad } of remedies) {
    assert.equal(planner.solve(curriculum, settings).peakLoad, peakLoad, text);
  }
});

test("real degrees get proved plans that move no named course far", needsPublicData, async () => {
  for (const path of publicFiles("university").filter((_, at) => at % 4 === 0)) {
    const degree = await read(path);
    const today = degree && currentPlan(degree);
    if (!today || !planner.check(degree, today).valid) continue;
    const { plan, settled } = planner.solve(degree);
    assert.ok(settled, path);
    for (const { course, from, to } of movesBetween(today, plan)) {
      if (degree.courses.find(({ id }) => id === course).flexible) continue;
      assert.ok(Math.abs(to - from) < 3 && (from > 2 || to <= 2), `${path}: ${course}`);
    }
  }
});

test("the command line gives the plan that the API does", needsPublicData, async () => {
  const path = publicPath("university", "mechanical-engineering.csv");
  assert.deepEqual(json(path).plan, planner.solve(await read(path)).plan);
});
