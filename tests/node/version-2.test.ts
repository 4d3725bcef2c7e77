import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { errorsOf, fixtureText, read, textOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const { plan, ...frozen } = JSON.parse(fixtureText("version-2.json"));
const course = (id, keys = {}) => ({ id, credits: 3, ...keys });
const many = (count, make) => Array.from({ length: count }, (_, at) => make(`C${at}`));

test("the frozen file of version 2 opens whole, and its plan is valid", async () => {
  const reading = await read(fixtureText("version-2.json"));
  assert.deepEqual(
    [reading.curriculum, reading.plan, reading.messages],
    [{ ...frozen, version: 3 }, plan, []],
  );
  assert.deepEqual(planner.check(frozen, plan).violations, []);
  assert.equal(planner.solve(frozen).status, "optimal");
});

test("a curriculum of any version is written as version 3", () => {
  for (const version of [undefined, 1, 2, 3]) {
    assert.equal(planner.validate({ version, courses: [course("A")] }).curriculum.version, 3);
  }
});

for (const [keys, frame, words] of [
  [{ apartFrom: ["Z"] }, {}, /A names "Z"/],
  [{ rightAfter: "A" }, {}, /A names itself in "Right After"/],
  [{ rightAfter: ["B"] }, {}, /Expected text for "rightAfter" of A/],
  [{ allowedSeasons: [3] }, {}, /season 3, but a year has 2 terms/],
  [{ span: 13 }, {}, /from 1 to 12 for "span" of A/],
  [{ prerequisites: [{ anyOf: ["B", "B"], atLeast: 2 }] }, {}, /needs 2 of a list of 1 course/],
  [{ waivers: [{ rule: "span" }] }, {}, /waives "span".*prerequisite/],
  [{}, { firstSeason: 3 }, /first season is 3/],
  [{}, { electives: [{ name: "G", courses: ["A"] }] }, /"G" must say how much to take/],
  [{}, { electives: [{ courses: ["Z"], count: 1 }] }, /group of electives lists "Z"/],
  [
    {},
    { electives: many(2001, () => ({ courses: ["A"], count: 0 })) },
    /elective groups: the limit is 2000/,
  ],
]) {
  test(`a fault is named: ${words.source}`, () => {
    const result = planner.validate({ courses: [course("A", keys), course("B")], ...frame });
    assert.equal(result.curriculum, null);
    assert.match(errorsOf(result)[0].text, words);
  });
}

test("too many options or thresholds are refused on reading", () => {
  const courses = many(1001, course);
  const electives = [{ name: "G", courses: courses.map(({ id }) => id), count: 1 }];
  assert.match(errorsOf(planner.validate({ courses, electives }))[0].text, /1000 options/);
  const all = many(3200, (id) => course(id, { creditsBefore: 3 }));
  assert.match(errorsOf(planner.validate({ courses: all }))[0].text, /credit threshold/);
});

test("every export names the waiver that its plan relies on", async () => {
  const [{ text }] = planner.check(frozen, plan).waived;
  assert.equal(text, "MA102 (term 3) needs MA101 (term 3) in an earlier term.");
  for (const format of ["json", "csv", "degree-plan", "xlsx"] as const) {
    const file = await planner.write(frozen, plan, format);
    const parts = format === "xlsx" ? Object.values(unzipSync(file.bytes)) : [];
    assert.ok(
      [textOf(file), ...parts.map((part) => strFromU8(part))].join().includes(text),
      format,
    );
    assert.doesNotMatch(file.name, /invalid/);
  }
});

test("the outline names seasons and terms, and gives the load in each term of a span", () => {
  const outline = planner.outline(frozen);
  assert.deepEqual(outline.termSeasons.slice(0, 3), ["Spring", "Summer", "Fall"]);
  assert.equal(outline.quarters, false);
  assert.equal(outline.loads.TH400, 10 / 3);
  assert.equal(planner.outline(frozen, { useDifficulty: true }).loads.CS101, 112.5);
  assert.deepEqual(planner.withTerms(frozen, 8).lightTerms, [2, 5, 8]);
});

test("a planned elective lists the options that could take its term, each with its lab", () => {
  const curriculum = {
    terms: 2,
    courses: [
      course("CORE"),
      course("X", { strictCorequisites: ["XL"] }),
      course("Y", { strictCorequisites: ["YL"] }),
      course("LATE", { prerequisites: ["CORE"] }),
      course("OUT", { chosen: false }),
      course("XL"),
      course("YL"),
    ],
    electives: [
      { name: "Option", courses: ["X", "Y", "LATE", "OUT"], count: 1 },
      { name: "Labs", courses: ["XL", "YL"], count: 0 },
    ],
  };
  const { options } = planner.inspect(curriculum, { CORE: 1, X: 1, XL: 1 }, "X");
  assert.deepEqual(
    options.map((it) => [it.course, it.fits]),
    [
      ["Y", true],
      ["LATE", false],
    ],
  );
  assert.deepEqual(options[0].plan, { CORE: 1, Y: 1, YL: 1 });
});

test("a move is blamed for the threshold of another course that it breaks", () => {
  const curriculum = { terms: 2, courses: [course("A"), course("B", { creditsBefore: 3 })] };
  const { placements } = planner.inspect(curriculum, { A: 1, B: 2 }, "A");
  assert.deepEqual(placements[1].reasons, ["B (term 2) needs 3 credits before it, but has 0."]);
  assert.equal(planner.inspect(curriculum, { A: 1, B: 2 }, "B").earliest.term, 2);
});

test("the metrics follow the new requisites, and a summer does not make quarters", () => {
  const courses = [course("A"), course("B", { rightAfter: "A" })];
  const complexity = (frame) =>
    planner.structure({ terms: 3, termsPerYear: 3, courses, ...frame }).complexity;
  assert.deepEqual([complexity({}), complexity({ lightTerms: [3] })], [3.3, 5]);
});
