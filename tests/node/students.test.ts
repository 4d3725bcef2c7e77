import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { currentPlan } from "../../wasm/api/plans.ts";
import { summariseRisks } from "../../wasm/shared/students.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { expectedRows, inputFile, needsPublicData, publicPath } from "./support/public-data.ts";
import { seasonalDegree as degree } from "./support/seasonal-degree.ts";

const plan = currentPlan(degree);
const delaysOf = ({ courses }) => Object.fromEntries(courses.map(({ id, delay }) => [id, delay]));

test("one failure costs what the chain and the seasons make it cost", () => {
  const risks = planner.risks(degree, plan);
  assert.deepEqual(delaysOf(risks), { A: 2, B: 1, C: 1, X: 0, Y: 1 });
  assert.equal(
    summariseRisks(risks.courses),
    "3 of 5 courses cost a term if failed; 1 costs a year.",
  );
  assert.deepEqual(planner.recovery(degree, plan, "A").plan, { A: 3, B: 4, C: 5, X: 1, Y: 3 });
});

test("without a credit limit a student may take a fifth more than the mean", () => {
  const courses = ["A", "B", "C", "D"].map((id) => ({ id, credits: 3 }));
  const full = { A: 1, B: 1, C: 2, D: 2 };
  assert.equal(delaysOf(planner.risks({ terms: 2, courses }, full)).A, 1);
  assert.equal(delaysOf(planner.risks({ terms: 2, courses }, full, { maxCredits: 9 })).A, 0);
  const [best] = planner.improvements({ terms: 2, courses }, full);
  assert.deepEqual(
    [best.termsSaved, best.curriculum.termLimits],
    [2, [{ term: 2, maxCredits: 7.2 + 3 }]],
  );
});

test("every plan of a degree has one credit limit, so a lower peak leaves students no less room", () => {
  const terms = [1, 1, 1, 1, 2, 2];
  const courses = terms.map((currentTerm, at) => ({ id: `C${at}`, credits: 3, currentTerm }));
  const curriculum = { terms: 2, courses };
  const today = currentPlan(curriculum);
  const level = { ...today, C3: 2 };
  const limits = [today, level].map((of) => planner.risks(curriculum, of).maxCredits);
  assert.deepEqual(limits, [12, 12]);
  assert.equal(planner.creditLimit(curriculum, [today, { ...today, C4: 1 }]), 15);
  const { maxCredits, shares } = planner.onTime(curriculum, [today, level, { C0: 1 }]);
  assert.deepEqual([maxCredits, shares[0], shares[2]], [12, shares[1], null]);
});

test("the fewest terms are those of a student under that limit", () => {
  const courses = [1, 1, 2, 2, 3, 4].map((currentTerm, at) => ({
    id: `C${at}`,
    credits: 3,
    currentTerm,
  }));
  const { terms, curriculum } = planner.fewestTerms({ terms: 4, courses });
  assert.deepEqual([terms, curriculum.limits], [3, { maxCredits: 6 }]);
});

test("a student who fails an elective may take another", () => {
  const curriculum = {
    version: 2,
    terms: 2,
    limits: { maxCredits: 6 },
    courses: [
      { id: "FALL", credits: 3, allowedSeasons: [1] },
      { id: "SPRING", credits: 3, allowedSeasons: [2] },
      { id: "CORE", credits: 3 },
    ],
    electives: [{ name: "Options", courses: ["FALL", "SPRING"], count: 1 }],
  };
  const recovery = planner.recovery(curriculum, { FALL: 1, CORE: 2 }, "FALL");
  assert.deepEqual([recovery.delay, recovery.plan], [0, { SPRING: 2, CORE: 2 }]);
});

test("in a faculty, each program's students have their own risks", () => {
  const programs = [
    { name: "Long", courses: ["A", "B", "C"] },
    { name: "Short", courses: ["X", "Y"] },
  ];
  const faculty = { ...degree, programs };
  assert.deepEqual(delaysOf(planner.risks(faculty, plan, { program: 1 })), { X: 0, Y: 1 });
  assert.deepEqual(delaysOf(planner.risks(faculty, plan)), { A: 2, B: 1, C: 1 });
});

test("each improvement removes just the delay that it claims", () => {
  const total = (curriculum) =>
    planner.risks(curriculum, plan).courses.reduce((sum, { delay }) => sum + delay, 0);
  const improvements = planner.improvements(degree, plan);
  assert.deepEqual(
    improvements.map(({ text }) => text),
    ["Allow B alongside C", "Offer A in both seasons", "Allow A alongside B"],
  );
  for (const { curriculum, termsSaved } of improvements) {
    assert.equal(total(degree) - total(curriculum), termsSaved);
  }
});

test("only the rules of the editable curriculum are changed", () => {
  const editable = { ...degree, courses: degree.courses.map(({ prerequisites, ...it }) => it) };
  const [only, ...others] = planner.improvements(degree, plan, { editable });
  assert.deepEqual([only.text, others], ["Offer A in both seasons", []]);
  assert.ok(only.curriculum.courses.every(({ prerequisites }) => !prerequisites));
});

test("the rest of the way starts in the right season, and names what holds it up", () => {
  const rest = planner.restOfTheWay(degree, plan, { termsDone: 1, passed: ["X"] });
  assert.deepEqual([rest.terms, rest.proved, rest.curriculum.firstSeason], [4, true, 2]);
  assert.deepEqual(rest.curriculum.termNames, ["Term 2", "Term 3", "Term 4", "Term 5"]);
  assert.match(rest.reason.summary, /A.*B.*C/);
  assert.deepEqual(planner.solve(rest.curriculum).plan, { A: 2, B: 3, C: 4, Y: 1 });
  const passed = degree.courses.map(({ id }) => id);
  assert.equal(planner.restOfTheWay(degree, plan, { termsDone: 3, passed }).terms, 0);
});

test("a year-long course that is under way keeps its terms", () => {
  const courses = [
    { id: "LONG", credits: 6, span: 2 },
    { id: "SHORT", credits: 3 },
    { id: "LAST", credits: 3, prerequisites: ["LONG"] },
  ];
  const rest = planner.restOfTheWay(
    { version: 2, terms: 3, courses },
    { LONG: 1, SHORT: 1, LAST: 3 },
    { termsDone: 1 },
  );
  assert.equal(rest.terms, 2);
  assert.deepEqual(planner.solve(rest.curriculum).plan, { LONG: 1, SHORT: 2, LAST: 3 });
});

test("the reason for a student's finish numbers the terms as the degree does", () => {
  const courses = [
    { id: "DONE", credits: 3 },
    { id: "A", credits: 3, allowedSeasons: [2] },
    { id: "B", credits: 3, prerequisites: ["A"] },
  ];
  const transcript = { termsDone: 4, passed: ["DONE"] };
  for (const termNames of [undefined, ["One", "Two", "Three", "Four", "Five", "Six"]]) {
    const named = { terms: 6, termNames, courses };
    const rest = planner.restOfTheWay(named, { DONE: 1, A: 2, B: 3 }, transcript);
    assert.equal(rest.terms, 3);
    assert.match(rest.reason.summary, /A followed by B cannot end before term 7/);
    assert.equal(rest.curriculum.termNames[0], termNames ? "Five" : "Term 5");
  }
  const { curriculum } = planner.restOfTheWay({ terms: 6, courses }, { A: 2, B: 3 }, transcript);
  const [{ text }] = planner.check(curriculum, { A: 2, B: 1 }).violations;
  assert.match(text, /B \(term 5\) needs A \(term 6\)/);
});

test("a student of a faculty has only their own program's courses", () => {
  const courses = [...degree.courses, { id: "OTHER", credits: 3, currentTerm: 1 }];
  const programs = [
    { name: "Elsewhere", courses: ["OTHER", "X"] },
    { name: "Own", courses: degree.courses.map(({ id }) => id) },
  ];
  const { curriculum } = planner.restOfTheWay(
    { ...degree, courses, programs },
    { ...plan, OTHER: 1 },
    { program: 1, termsDone: 1, passed: ["A", "X"] },
  );
  const completed = curriculum.courses.flatMap(({ id, completed }) => (completed ? id : []));
  assert.deepEqual([curriculum.courses.length, completed], [5, ["A", "X"]]);
  assert.deepEqual(curriculum.courses[2].prerequisites, ["B"]);
});

test("an analysis in steps gives the same answer, and shows its progress", () => {
  const analysis = planner.startAnalysis("risks", degree, plan);
  assert.deepEqual(analysis.step(), { done: 1, total: 5 });
  assert.throws(() => analysis.result(), /to its end/);
  planner.solve({ courses: [{ id: "Other", credits: 1 }] });
  analysis.step(Infinity);
  assert.deepEqual(analysis.result(), planner.risks(degree, plan));
  analysis.dispose();
});

test("bad options are refused by name", () => {
  const refusals = [
    [{ students: 0 }, /number of students must be from 1/],
    [{ attempts: 1.5 }, /attempts must be a whole number/],
    [{ passRate: 85 }, /from 0 to 1, such as 0.85/],
    [{ leavingRates: [8] }, /leaving rate must be a share/],
    [{ maxCredits: 2 }, /A has 3 credits, but a student may take only 2/],
    [{ program: 1 }, /program's index/],
    [{ student: 5 }, /no option student/],
  ];
  for (const [options, text] of refusals) {
    assert.throws(() => planner.simulate(degree, plan, options), text);
  }
  assert.throws(() => planner.risks(degree, {}), /gives no course a term/);
  assert.throws(() => planner.recovery(degree, plan, "Z"), /no course Z/);
});

test("the published shares of graduates are met within 3 points", needsPublicData, async () => {
  const rows = expectedRows("simulation");
  assert.equal(rows.length, 4);
  for (const { plan: name, attempts, graduated_percent: published } of rows) {
    const file = inputFile(publicPath("simulation", `Univ_of_Arizona-${name}.csv`));
    const { curriculum } = await planner.read([file]);
    const lines = readFileSync(publicPath("simulation", `passrates-${name}.tsv`), "utf8").split(
      "\n",
    );
    const rates = new Map(lines.map((line) => line.split("\t")).map(([id, , rate]) => [id, +rate]));
    const courses = curriculum.courses.map((it) => ({ ...it, passRate: rates.get(it.id) }));
    const leavingRates = [0.08, 0.13, 0.04, 0.06, 0.03, 0.01, 0.01];
    const options = { attempts: Number(attempts), maxCredits: 18, leavingRates };
    const cohort = planner.simulate(
      { ...curriculum, version: 2, courses },
      currentPlan(curriculum),
      options,
    );
    const ours = 100 * cohort.graduatedByTerm[11];
    assert.ok(Math.abs(ours - Number(published)) <= 3, `${name}: ${ours} against ${published}`);
  }
});

const file = scratchFile("seasonal.json", degree);
const jsonOf = (...args: string[]) => JSON.parse(runCli(...args, "--format", "json").stdout);

test("risks prints each course's delay on the file's own plan", () => {
  assert.deepEqual(jsonOf("risks", file), { courses: planner.risks(degree, plan).courses });
  const { stdout } = runCli("risks", file, "--recovery", "A", "--improvements");
  assert.match(stdout, /^A +1 +costs a year$/m);
  assert.match(stdout, /^Term 3 +A\*, Y$/m);
  assert.match(
    stdout,
    /Offer A in both seasons\. A student who fails A then finishes 1 term sooner/,
  );
});

test("a file with no plan is balanced first, and one that has none possible fails", () => {
  const courses = degree.courses.map(({ currentTerm, ...course }) => course);
  const bare = scratchFile("bare.json", { ...degree, courses });
  assert.match(runCli("risks", bare).stderr, /no plan of its own/);
  assert.equal(runCli("simulate", bare, "--terms", "2").status, 1);
});

test("simulate prints the shares to four terms past the plan, and calls a default an assumption", () => {
  const { graduatedByTerm } = jsonOf("simulate", file, "--students", "500", "--attempts", "1");
  const options = { students: 500, attempts: 1 };
  assert.deepEqual(graduatedByTerm, planner.simulate(degree, plan, options).graduatedByTerm);
  assert.equal(graduatedByTerm.length, 7);
  assert.match(
    runCli("simulate", file).stdout.replaceAll("\n", " "),
    /90% in 4 of the courses is an assumption/,
  );
  assert.match(runCli("simulate", file, "--format", "svg").stdout, /^<svg .*class="band"/);
  assert.equal(runCli("simulate", file, "--leaving", "8%").status, 2);
});

test("solve --fewest-terms finds the fewest, more or less than the file gives", () => {
  assert.equal(jsonOf("solve", file, "--fewest-terms", "--terms", "8").terms, 3);
  const tight = jsonOf("solve", file, "--fewest-terms", "--max-credits", "3");
  assert.deepEqual([tight.terms, tight.peakLoad], [5, 3]);
});
