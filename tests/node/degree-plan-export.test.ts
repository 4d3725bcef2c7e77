import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Papa from "papaparse";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { readCleanly } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const KEYWORDS =
  /^Curriculum;(Degree Plan;)?(Institution;)?(Degree Type;)?System Type;(CIP;)?Courses$/;
const STANDARD =
  "Course ID,Course Name,Prefix,Number,Prerequisites,Corequisites,Strict-Corequisites,Credit Hours,Institution,Canonical Name";

/** What the reader of Curricular Analytics asks of a file. It goes line by line. */
function readStrictly({ bytes }) {
  const lines = Buffer.from(bytes)
    .toString()
    .split(/\r?\n/)
    .filter((line) => line && !/^"?#/.test(line));
  const rows = lines.map((line) => Papa.parse<string[]>(line, { delimiter: "," }).data[0]);
  const start = rows.findIndex(([first]) => first === "Courses");
  const header = Object.fromEntries(rows.slice(0, start));
  assert.match(
    rows
      .slice(0, start + 1)
      .map(([first]) => first)
      .join(";"),
    KEYWORDS,
  );
  assert.match(header["System Type"], /^(semester|quarter)$/i);
  const isPlan = "Degree Plan" in header;
  assert.ok(rows[start + 1].join().startsWith(STANDARD));
  assert.equal(rows[start + 1].indexOf("Term"), isPlan ? 10 : -1);
  const end = rows.findIndex(([first]) => first.endsWith("Learning Outcomes"));
  const courses = rows
    .slice(start + 2, end < 0 ? undefined : end)
    .filter(([first]) => !isPlan || !["Additional Courses", "Course ID"].includes(first));
  const ids = courses.map(([id]) => id);
  assert.equal(new Set(ids.filter((id) => /^\d+$/.test(id))).size, courses.length);
  for (const named of courses.flatMap((row) => row.slice(4, 7).join(";").split(";"))) {
    assert.ok(!named || ids.includes(named), `requisite ${named}`);
  }
  const terms = isPlan ? courses.map((row) => Number(row[10])) : [];
  const used = [...new Set(terms)].sort((a, b) => a - b);
  assert.deepEqual(
    used,
    used.map((_, at) => at + 1),
  );
  return { header, courses, terms, outcomes: end < 0 ? [] : rows.slice(end) };
}

async function exported(name) {
  const curriculum = await readCleanly(
    readFileSync(new URL(`../fixtures/exports/${name}`, import.meta.url)),
  );
  const file = await planner.write(curriculum, planner.solve(curriculum).plan, "degree-plan");
  return { file, ...readStrictly(file) };
}

test("random curricula with awkward text, gaps and electives all pass its reader", async () => {
  let plans = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const { curriculum, plan } = awkwardCurriculum(seed, 1 + (seed % 2));
    plans += Math.sign(
      readStrictly(await planner.write(curriculum, plan, "degree-plan")).terms.length,
    );
  }
  assert.ok(plans > 100);
});

test("four terms a year are quarters", async () => {
  assert.equal((await exported("four-quarters.json")).header["System Type"], "quarter");
});

test("an empty term is closed up and completed courses come first, with a notice", async () => {
  const { file, terms } = await exported("gap-term.json");
  assert.deepEqual(terms, [2, 3, 1]);
  assert.match(file.notices[0], /cannot hold an empty term/);
  const back = await readCleanly(file.bytes);
  assert.deepEqual(
    back.courses.map(({ currentTerm }) => currentTerm),
    [1, 3, undefined],
  );
});

test("a cell of two lines stays on its course's line, and reads back as two", async () => {
  const { file, courses } = await exported("multiline.csv");
  assert.equal(courses.length, 2);
  assert.deepEqual((await readCleanly(file.bytes)).courses[0].extra, [
    ["Notes", "Two lines\nof notes"],
  ]);
});

test("the sections of learning outcomes are given back", async () => {
  const { courses, outcomes } = await exported("ca-outcomes.csv");
  assert.equal(courses.length, 2);
  assert.deepEqual(
    outcomes.map(([first]) => first),
    [
      "Course Learning Outcomes",
      "Course ID",
      "1",
      "2",
      "Curriculum Learning Outcomes",
      "Learning Outcome",
      "Design",
    ],
  );
  assert.deepEqual(outcomes[2].slice(0, 6), ["1", "11", "Loops", "Writes loops", "", "12"]);
});

test("the export says which rules that tool will not see", async () => {
  const courses = [
    { id: "A", credits: 3, currentTerm: 1 },
    { id: "B", credits: 3, currentTerm: 1, corequisites: ["A"] },
    { id: "C", credits: 3, currentTerm: 2, prerequisites: ["A"] },
  ];
  const noticesOf = async (curriculum) =>
    (await planner.write({ terms: 2, ...curriculum }, null, "degree-plan")).notices;
  assert.equal(await noticesOf({ courses }), undefined);
  const [notice] = await noticesOf({
    limits: { maxCredits: 9 },
    courses: [
      ...courses.map((course) => ({ ...course, pinnedTerm: course.currentTerm })),
      { id: "D", credits: 3, currentTerm: 2, prerequisites: [{ anyOf: ["A", "B"] }] },
    ],
  });
  assert.match(notice, /^Curricular Analytics will not see 5 rules/);
  assert.match(notice, /At most 9 credits in each term; A .*2 more rules of this kind.*D .*A or B/);
});
