import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { describeResult } from "../../wasm/api/index.ts";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles } from "./support/public-data.ts";
import { arts, biology } from "./support/university.ts";

const files = [scratchFile("arts.json", arts), scratchFile("biology.json", biology)];
const solve = (mode, ...args) =>
  runCli("solve", "--join", "--shared", mode, "--objective", "gentle", ...args);
const json = (mode, ...args) => JSON.parse(solve(mode, ...args, "--format", "json").stdout);
const asFiles = (...curricula) =>
  curricula.map((one, at) => ({ name: `${at}.json`, content: JSON.stringify(one) }));

test("the mode that fits is the one that the files' own plans follow", () => {
  const { fits, courses, inSeveralTerms, closest } = planner.measureSharing([arts, biology]);
  assert.deepEqual(
    [fits, courses, inSeveralTerms, closest[0]],
    ["season", 1, 1, { program: 1, courses: 1 }],
  );
  assert.equal(planner.measureSharing([arts, arts]).fits, "term");
  assert.equal(
    planner.measureSharing([
      arts,
      { terms: 1, courses: [arts.courses[1]].map((one) => ({ ...one, id: "Z1" })) },
    ]).fits,
    "free",
  );
});

test("a shared course gets the seasons of all programs, whichever season each starts in", () => {
  const seasons = (...programs) =>
    planner.shareCourses(programs, "season").map(({ courses }) => courses[0].sharedSeasons);
  assert.deepEqual(seasons(arts, biology), [[1], [1]]);
  assert.deepEqual(seasons(arts, { ...biology, version: 2, firstSeason: 2 }), [
    undefined,
    undefined,
  ]);
  const asPlaceholder = { ...arts, version: 2, courses: [{ ...arts.courses[0], flexible: true }] };
  assert.deepEqual(seasons(asPlaceholder, biology), [undefined, undefined]);
});

test("each program gets its own lowest peak, in its own terms and by its own ids", () => {
  const outline = (mode) =>
    json(mode, ...files).programs.map(({ name, status, peakLoad, terms, plan }) => [
      name,
      status,
      peakLoad,
      terms,
      plan.MA101 ?? plan["ma 101"],
    ]);
  assert.deepEqual(outline("season"), [
    ["Arts", "optimal", 8, 2, 1],
    ["Biology", "optimal", 4, 4, 3],
  ]);
  assert.deepEqual(outline("free"), [
    ["Arts", "optimal", 5, 2, 2],
    ["Biology", "optimal", 4, 4, 3],
  ]);
});

test("a faulty file is set aside and named, and notices are summed up", () => {
  const sheets = [1, 2, 3].map((at) => scratchFile(`sheet${at}.csv`, `Code,Credits\nS${at}01,3`));
  const bad = scratchFile("bad.json", "{");
  const { status, stdout, stderr } = solve("season", bad, ...sheets, "--format", "json");
  assert.deepEqual(
    JSON.parse(stdout).programs.map(({ name, peakLoad }) => [name, peakLoad]),
    [
      ["bad", null],
      ["sheet1", 3],
      ["sheet2", 3],
      ["sheet3", 3],
    ],
  );
  assert.match(stderr, /bad\.json: error: Set aside/);
  assert.equal(stderr.match(/No number of terms/g).length, 1);
  assert.match(stderr, /And 2 more of this kind, in 2 files/);
  assert.equal(status, 2);
});

test("shared seasons yield before a program is impossible, and say so", () => {
  const { status, programs } = json("season", ...files, "--max-credits", "6");
  assert.deepEqual([status, programs[0].plan.MA101], ["optimal", 2]);
  const [{ text }] = programs[0].messages.filter(({ code }) => code === "shared-season-yields");
  assert.match(text, /MA101 stays in Fall, when the university's .* yields to the pins/);
  assert.match(
    solve("season", ...files, "--max-credits", "6").stdout,
    /1 shared course had to change season/,
  );
});

test("a program's headline names the shared seasons that its proof assumes", () => {
  const [program] = planner.shareCourses([arts, biology], "season");
  assert.match(
    describeResult(planner.solveProgram(program)).headline,
    /lowest possible with shared courses kept in their seasons/,
  );
  assert.doesNotMatch(describeResult(planner.solveProgram(arts)).headline, /shared courses/);
});

test("--join shares courses as the files' own plans do, and recommends a plan for each", () => {
  const joined = (...args) =>
    JSON.parse(runCli("solve", "--join", ...args, "--format", "json").stdout);
  const { shared, programs } = joined(...files);
  assert.deepEqual(
    [shared, ...programs.map(({ objective }) => objective)],
    ["season", "recommended", "recommended"],
  );
  assert.equal(
    joined(files[0], scratchFile("twin.json", { ...arts, name: "Twin" })).objective,
    "faculty",
  );
});

test("a program without a plan is explained, and the others are planned", () => {
  const { status, programs } = json("season", ...files, "--max-credits", "4");
  assert.deepEqual(
    [status, ...programs.map(({ status }) => status)],
    ["infeasible", "infeasible", "optimal"],
  );
  assert.ok(programs[0].messages.some(({ code }) => code === "explanation"));
});

test("one workbook holds the overview, the changes and all the plans", () => {
  assert.equal(solve("free", ...files, "-o", "all.xlsx").status, 0);
  const parts = unzipSync(readFileSync(join(scratch, "all.xlsx")));
  assert.match(strFromU8(parts["xl/workbook.xml"]), /"Programs".*"Changes".*"Plans"/s);
  const rows = (sheet) =>
    strFromU8(parts[`xl/worksheets/sheet${sheet}.xml`]).match(/<row /g).length - 1;
  assert.deepEqual([1, 2, 3].map(rows), [2, 2, 7]);
  assert.match(solve("free", ...files, "--format", "csv").stdout, /^Arts,MA101,MA101,,4,1,2/m);
});

test("files that both say Fall are joined without a disagreement", async () => {
  const paths = ["three", "four"].map((years) =>
    fileURLToPath(new URL(`../fixtures/university/join-${years}-years.csv`, import.meta.url)),
  );
  const { curriculum, messages } = await planner.read(paths.map(inputFile));
  assert.deepEqual([curriculum.terms, curriculum.courses[0].allowedSeasons], [8, [1]]);
  assert.ok(messages.every(({ code }) => code !== "disagreement"));
});

test("joining carries the rules of version 2, and keeps each program's electives its own", async () => {
  const first = {
    terms: 4,
    courses: [
      { id: "X1", credits: 3 },
      { id: "MA1", credits: 3 },
    ],
  };
  const second = {
    version: 2,
    name: "Second",
    terms: 4,
    courses: [
      { id: "MA1", credits: 3, apartFrom: ["PH1"] },
      {
        id: "PH1",
        credits: 4,
        span: 2,
        prerequisites: [{ anyOf: ["MA1", { course: "X1", concurrent: true }] }],
      },
      { id: "PH2", credits: 3, rightAfter: "PH1", creditsBefore: 4 },
      { id: "X1", credits: 3 },
    ],
    electives: [{ name: "Options", courses: ["X1"], count: 0 }],
  };
  const { curriculum } = await planner.read(asFiles(first, second));
  const [x1, ma1, ph1, ph2, option] = curriculum.courses;
  assert.deepEqual(
    [x1.id, ma1.apartFrom, ph1.span, ph2.rightAfter, ph2.creditsBefore],
    ["X1", ["PH1"], 2, "PH1", 4],
  );
  assert.deepEqual(ph1.prerequisites, [
    { anyOf: ["MA1", { course: option.id, concurrent: true }] },
  ]);
  assert.deepEqual(curriculum.electives, [
    { name: "Second: Options", courses: [option.id], count: 0 },
  ]);
  const spring = await planner.read(asFiles(first, { ...second, firstSeason: 2 }));
  assert.match(spring.messages[0].text, /disagree on the season of term 1/);
});

test(
  "eleven art degrees keep their seasons, and most of their courses",
  needsPublicData,
  async () => {
    const paths = publicFiles("university")
      .filter((path) => /[/\\]art-/.test(path))
      .slice(0, 11);
    const { programs } = json("season", ...paths);
    const own = await Promise.all(
      paths.map(async (path) => (await planner.read([inputFile(path)])).curriculum),
    );
    const taught = new Set(
      own.flatMap(({ courses }) =>
        courses.map(({ name, currentTerm }) => `${name}:${currentTerm % 2}`),
      ),
    );
    const takers = (name) =>
      own.filter(({ courses }) => courses.some((course) => course.name === name)).length;
    const moved = programs.flatMap(({ moves }) => moves).length;
    assert.ok(moved <= own.flatMap(({ courses }) => courses).length / 5, `${moved} moves`);
    for (const [at, { plan, peakLoad, today }] of programs.entries()) {
      assert.ok(planner.check(own[at], plan).valid);
      assert.ok(!today.valid || peakLoad <= today.peakLoad);
      for (const { id, name } of own[at].courses) {
        if (/^[A-Z]+ \d{3}$/.test(name) && takers(name) > 1)
          assert.ok(taught.has(`${name}:${plan[id] % 2}`), name);
      }
    }
  },
);
