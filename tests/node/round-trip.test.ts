import assert from "node:assert/strict";
import { test } from "node:test";
import Papa from "papaparse";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { fixture } from "./support/documents.ts";
import { fixtureText, read, readCleanly, textOf, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles } from "./support/public-data.ts";

const FORMATS = ["json", "csv", "xlsx", "degree-plan"] as const;

const sorted = (items) => items?.map((item) => JSON.stringify(item)).sort();

const isConcurrent = ({ anyOf, atLeast = 1 }) =>
  atLeast === 1 && anyOf?.every(({ concurrent }) => concurrent);

/** A sheet has one spelling for "one of these, earlier or alongside": that of a corequisite. */
function requisitesOf({ prerequisites = [], corequisites = [] }) {
  const alongside = prerequisites
    .filter(isConcurrent)
    .map(({ anyOf }) => ({ anyOf: anyOf.map(({ course }) => course) }));
  return {
    prerequisites: sorted(prerequisites.filter((requisite) => !isConcurrent(requisite))),
    corequisites: [...new Set(sorted([...corequisites, ...alongside]))],
  };
}

/** A curriculum as an export of `plan` must give it back. The order of rules means nothing. */
function essence({ sheet, courses, programs, ...frame }, plan) {
  const terms = new Map(Object.entries(plan ?? {}));
  const course = (given) => ({
    ...given,
    currentTerm: plan ? terms.get(given.id) : given.currentTerm,
    ...requisitesOf(given),
    extra: sorted(given.extra),
  });
  return {
    ...frame,
    courses: Object.fromEntries(courses.map((given) => [given.id, course(given)])),
    programs: programs?.map((program) => ({ ...program, courses: sorted(program.courses) })),
  };
}

async function checkRoundTrip(curriculum, plan, format, label) {
  const { bytes } = await planner.write(curriculum, plan, format);
  const back = await read(bytes);
  assert.ok(back.curriculum, `${label}: ${JSON.stringify(back.messages)}`);
  assert.deepEqual(essence(back.curriculum, null), essence(curriculum, plan));
  if (!plan) return;
  // A degree plan under its source's own title reads as the current plan, checked above.
  if (format !== "degree-plan" || back.plan) assert.deepEqual(back.plan, plan, label);
  const alone = await planner.readPlan(curriculum, { name: label, content: bytes });
  assert.deepEqual(alone.plan, plan, `${label}: ${JSON.stringify(alone.messages)}`);
}

for (const format of FORMATS) {
  test(`${format} gives back random curricula with awkward text`, async () => {
    for (let seed = 1; seed <= 250; seed++) {
      const { curriculum, plan } = awkwardCurriculum(seed, seed > 150 ? 2 : 1);
      await checkRoundTrip(curriculum, plan, format, `seed ${seed}`);
    }
  });

  test(`${format} gives back every public file`, needsPublicData, async () => {
    for (const path of ["csplib", "gbacp", "degree-plans", "metrics", "spreadsheets"].flatMap(
      publicFiles,
    )) {
      const { curriculum } = await planner.read([inputFile(path)], { fixes: "all" });
      assert.ok(curriculum, path);
      const plan = Object.fromEntries(
        curriculum.courses.map(({ id }, at) => [id, 1 + (at % (curriculum.terms ?? 1))]),
      );
      await checkRoundTrip(curriculum, plan, format, path);
    }
  });
}

test("plain CSV is an ordinary table in which a formula stays text", async () => {
  const courses = [
    { id: "A", name: "=1+1", credits: 3 },
    { id: "B", name: "Física", credits: 1.5, prerequisites: ["A"], currentTerm: 1 },
  ];
  const file = await planner.write({ name: "My Degree", terms: 2, courses }, { A: 1, B: 2 }, "csv");
  assert.equal(file.name, "my-degree-plan.csv");
  assert.deepEqual([...file.bytes.subarray(0, 3)], [0xef, 0xbb, 0xbf]);
  assert.deepEqual(
    Papa.parse(textOf(file).trim()).data.map((row) => row.slice(0, -1)),
    [
      ["ID", "Name", "Credits", "Term", "Moved From", "Prerequisites"],
      ["A", "'=1+1", "3", "1", "", ""],
      ["B", "Física", "1.5", "2", "1", "A"],
    ],
  );
});

test("a degree plan keeps its header rows, extra columns and sections", async () => {
  const source = fixtureText("degree-plan.csv");
  const plan = { 1: 1, 2: 1, 3: 2, 4: 4, 7: 1, 8: 3 };
  const written = textOf(await planner.write(await readCleanly(source), plan, "degree-plan"));
  const expected = source.replace("3.5,,,3,", "3.5,,,4,").replace("3,,,4,\n", "3,,,3,\n");
  assert.deepEqual(Papa.parse(written).data, Papa.parse(expected).data);
});

test("a degree plan with two sections keeps limits of its own", async () => {
  const curriculum = {
    ...(await readCleanly(fixtureText("degree-plan.csv"))),
    limits: { maxCredits: 9 },
  };
  await checkRoundTrip(curriculum, null, "degree-plan", "with limits");
});

test("a plan that breaks a rule says so in every export", async () => {
  const curriculum = {
    terms: 2,
    courses: [
      { id: "A", credits: 3 },
      { id: "B", credits: 3, prerequisites: ["A"] },
    ],
  };
  const [{ text }] = planner.check(curriculum, { A: 2, B: 1 }).violations;
  for (const format of ["json", "csv", "degree-plan"] as const) {
    const file = await planner.write(curriculum, { A: 2, B: 1 }, format);
    assert.match(file.name, /invalid-plan/);
    assert.ok(textOf(file).includes(text), format);
  }
});

test("one program exports with its own courses and limits", async () => {
  const faculty = await readCleanly(fixtureText("version-1.json"));
  const design = await readCleanly(
    (await planner.write(faculty, null, "csv", { program: 1 })).bytes,
  );
  assert.equal(design.name, "Design");
  assert.deepEqual(valuesOf(design, "id"), ["CS101", "MA105"]);
  assert.equal(design.limits?.maxCourses, 2);
  const software = await readCleanly(
    (await planner.write(faculty, null, "json", { program: 0 })).bytes,
  );
  assert.deepEqual(software.courses.at(-1)?.prerequisites, ["CS101"]);
  await assert.rejects(planner.write(faculty, null, "csv", { program: 2 }), /from 0 to 1/);
});

test("the template reads without a fault, and has a plan", async () => {
  for (const format of ["csv", "xlsx"] as const) {
    const curriculum = await readCleanly((await planner.template(format)).bytes);
    assert.equal(curriculum.courses.length, 3);
    assert.equal(planner.solve(curriculum).status, "optimal");
  }
});

test("nothing of the template's examples or its guide reaches a real list", async () => {
  const own = [
    { id: "HI101", name: "Antiquity", credits: 5 },
    { id: "HI102", name: "Middle Ages", credits: 2 },
    { id: "HI201", name: "Sources", credits: 4 },
    { id: "HI202", name: "Archives", credits: 3 },
  ];
  const grids = [];
  for (const format of ["csv", "xlsx"] as const) {
    const { name, bytes } = await planner.template(format);
    grids.push((await planner.read([{ name, content: bytes }])).review.grids[0].rows);
  }
  const filled = (rows) => rows.flat().filter(Boolean);
  assert.deepEqual(filled(grids[1]), filled(grids[0]));
  const first = grids[0].findIndex(([id]) => id === "EXAMPLE-1");
  // The user types over some of the examples, over them all, or below them.
  for (const [start, count] of [
    [first, 1],
    [first, 2],
    [first, 4],
    [first + 3, 4],
  ]) {
    const rows = [...grids[0]];
    const typed = own.slice(0, count);
    for (const [at, course] of typed.entries()) {
      rows[start + at] = [
        ...Object.values(course).map(String),
        ...(rows[start + at] ?? []).slice(3),
      ];
    }
    const { name, courses } = await readCleanly(await planner.writeCsv(rows));
    assert.deepEqual({ name, courses }, { name: undefined, courses: typed });
  }
});

test("the number of terms is remarked on only where the file has no plan", async () => {
  const remarks = async (content: string) =>
    (await planner.read([{ name: "list.csv", content }])).messages.some(
      ({ code }) => code === "terms-assumed",
    );
  assert.equal(await remarks("ID,Credits,Term\nA1,3,1\nB1,3,2\n"), false);
  assert.equal(await remarks("ID,Credits\nA1,3\nB1,3\n"), true);
});

test("a plan is read from a result, a bare object or a two-column table", async () => {
  const curriculum = {
    courses: [
      { id: "CS 1", credits: 1 },
      { id: "plan", credits: 1 },
    ],
  };
  const planIn = (content) => planner.readPlan(curriculum, { name: "plan", content });
  const plan = { "CS 1": 2, plan: 1 };
  for (const text of [
    JSON.stringify({ status: "optimal", plan }),
    JSON.stringify(plan),
    "id,term\ncs1,II\nplan,I",
    "CS 1\t2\nplan\t1",
  ]) {
    assert.deepEqual((await planIn(text)).plan, plan, text);
  }
  assert.match((await planIn('{"plan": null}')).messages[0].text, /holds no plan/);
  assert.match((await planIn('{"CS 9": 1}')).messages[0].text, /"CS 9", an unknown course/);
  assert.match((await planIn("id,term\nplan,1\nplan,2")).messages[0].text, /in two terms/);
});

for (const name of [
  "bands.ods",
  "by-year.json",
  "lists-under-headings.html",
  "years-in-word.docx",
]) {
  test(`readPlan finds the plan that read finds in ${name}`, async () => {
    const file = fixture(`documents/${name}`);
    const { curriculum } = await planner.read([file], { fixes: "all" });
    const today = curriculum.courses.flatMap((it) =>
      it.currentTerm ? [[it.id, it.currentTerm]] : [],
    );
    assert.ok(today.length > 1);
    assert.deepEqual((await planner.readPlan(curriculum, file)).plan, Object.fromEntries(today));
  });
}

test("reading a plan reports what costs a course its term, and no other fault", async () => {
  const curriculum = { courses: ["A1", "B1"].map((id) => ({ id, credits: 3 })) };
  const planIn = (rows) =>
    planner.readPlan(curriculum, {
      name: "plan",
      content: `Code,Credits,Term,Prerequisites\n${rows}`,
    });
  assert.deepEqual((await planIn("A1,3,1,Z9\nB1,3,2,A1")).plan, { A1: 1, B1: 2 });
  const { plan, messages } = await planIn("A1,3,1,\nB1,3,999,A1");
  assert.deepEqual([plan, messages[0].line], [{ A1: 1 }, 3]);
});

const STORED = {
  v2: [".csv", ".xlsx", "-degree-plan.csv"],
  v3: [".csv", ".xlsx", "-degree-plan.csv", "-map.html", "-map.docx"],
};

for (const [version, endings] of Object.entries(STORED)) {
  test(`the frozen exports of ${version} open whole`, async () => {
    const { plan, ...frozen } = { ...JSON.parse(fixtureText("version-2.json")), version: 3 };
    if (version === "v3") frozen.courses[0].replaces = ["OLD 101"];
    for (const ending of endings) {
      // A map is for publishing, and so carries no private figures.
      const courses = frozen.courses.map(({ passRate, extra, ...course }) =>
        ending.startsWith("-map") ? course : { ...course, passRate, extra },
      );
      const expected = JSON.parse(JSON.stringify({ ...frozen, courses }));
      const { curriculum } = await planner.read([fixture(`stored/${version}${ending}`)]);
      assert.deepEqual(essence(curriculum, null), essence(expected, plan), ending);
    }
  });
}
