import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { currentPlan } from "../../wasm/api/plans.ts";
import { awkwardCurriculum } from "./support/awkward-curricula.ts";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";
import { read, textOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { inputFile, needsPublicData, publicFiles } from "./support/public-data.ts";

const FORMATS = ["html", "docx"] as const;

const course = (id, name, credits, currentTerm, rules = {}) => ({
  id,
  name,
  credits,
  currentTerm,
  ...rules,
});

const { curriculum: degree } = planner.validate({
  name: "Surveying",
  terms: 4,
  limits: { maxCredits: 12 },
  courses: [
    course("MA 101", "Calculus", 4, 1, { passRate: 0.61, extra: [["Teacher", "Dr Quill"]] }),
    course("SV 101", "Levelling", 3, 1, { allowedSeasons: [1] }),
    course("SV 102", "Maps", 3, 2, { prerequisites: [{ anyOf: ["MA 101", "SV 101"] }] }),
    course("SV 103", "Maps Lab", 1, 2, { strictCorequisites: ["SV 102"], pinnedTerm: 2 }),
    course("SV 290", "Field Project", 6, 3, {
      span: 2,
      prerequisites: ["SV 102", { anyOf: ["MA 101", "SV 101", "SV 103"], atLeast: 2 }],
      creditsBefore: 10,
    }),
    course("SV 210", "Drones", 3, 4, { corequisites: ["SV 290"] }),
    course("SV 220", "Mines", 3, undefined, { allowedTerms: [4] }),
  ],
  electives: [{ name: "Specialism", courses: ["SV 210", "SV 220"], count: 1 }],
});

const tablesOf = ({ blocks }) => blocks.filter(({ kind }) => kind === "table");
const linesOf = (table) =>
  [...table.rows, ...table.totals].map((row) => row.filter(Boolean).join(" | "));

test("a map has terms by year, each course's rules, and the totals", () => {
  const map = planner.degreeMap(degree, null, { catalogueYear: "2027–28", notes: "One\n\nTwo" });
  assert.equal(map.blocks[0].text.text, "Catalogue year 2027–28 · 20 credits in 4 terms");
  assert.deepEqual(
    map.blocks.flatMap(({ kind, text, title }) => (kind === "heading" ? text : (title ?? []))),
    [
      ...["Year 1", "Term 1: Fall", "Term 2: Spring", "Year 2", "Term 3: Fall", "Term 4: Spring"],
      ...["Electives", "Specialism: choose 1 course", "Notes"],
    ],
  );
  assert.deepEqual(tablesOf(map).map(linesOf), [
    ["MA 101 | Calculus | 4", "SV 101 | Levelling | Fall | 3", "Term total | 7"],
    [
      "SV 102 | Maps | MA 101 or SV 101 | 3",
      "SV 103 | Maps Lab | Must be taken with SV 102 | 1",
      "Term total | 4",
      "Year 1 total | 11",
    ],
    [
      "SV 290 | Field Project | SV 102 and 2 of (MA 101, SV 101, SV 103)\n10 credits earned | Part 1 of 2 | 3",
      "Term total | 3",
    ],
    [
      "SV 290 | Field Project | Part 2 of 2 | 3",
      "SV 210 | Drones | Corequisite: SV 290 | Chosen from Specialism | 3",
      "Term total | 6",
      "Year 2 total | 9",
      "Degree total | 20",
    ],
    ["SV 210 | Drones | Corequisite: SV 290 | 3", "SV 220 | Mines | Term 4 | 3"],
  ]);
  assert.deepEqual(map.blocks.at(-1).items, ["One", "Two"]);
});

test("a map says when its plan breaks a rule, and lists what has no term", async () => {
  const { "SV 101": _, ...plan } = currentPlan(degree);
  const file = await planner.writeMap(degree, plan, "html");
  assert.deepEqual(file.notices, ["This plan breaks a rule, and the map says so."]);
  assert.match(textOf(file), /Not yet in a term.*Degree total.*>20<.*SV 101 has no term/);
  assert.equal((await planner.writeMap(degree, null, "html")).notices, undefined);
});

test("a map needs a plan, and one program", () => {
  assert.throws(() => planner.degreeMap(degree, {}), /needs a plan/);
  const programs = [
    { name: "Sums", courses: ["MA 101"] },
    { name: "Land", courses: degree.courses.slice(1).map(({ id }) => id) },
  ];
  assert.throws(() => planner.degreeMap({ ...degree, programs }), /this faculty has 2/);
  const map = planner.degreeMap({ ...degree, programs }, null, { program: 0 });
  assert.deepEqual([map.title, tablesOf(map).length], ["Sums", 1]);
});

/** The degree that a map of `plan` must give back. It keeps no private figures. */
function published({ courses, ...frame }, plan) {
  const terms = new Map(Object.entries(plan));
  const own = courses.map(({ passRate, extra, ...it }) => ({
    ...it,
    currentTerm: terms.get(it.id),
  }));
  return JSON.parse(JSON.stringify({ ...frame, courses: own }));
}

async function checkRoundTrip(curriculum, plan, format, label) {
  const { bytes } = await planner.writeMap(curriculum, plan, format);
  const back = await read(bytes);
  assert.deepEqual(
    back.warnings.filter(({ code }) => code === "edited-map"),
    [],
    label,
  );
  assert.deepEqual(back.curriculum, published(curriculum, plan), label);
  assert.deepEqual(back.plan, plan, label);
  const alone = await planner.readPlan(curriculum, { name: label, content: bytes });
  assert.deepEqual(alone.plan, plan, label);
}

for (const format of FORMATS) {
  test(`${format} opens again as the same degree, whatever its text`, async () => {
    await checkRoundTrip(degree, currentPlan(degree), format, "Surveying");
    for (let seed = 1; seed <= (format === "html" ? 120 : 30); seed++) {
      const { curriculum, plan } = awkwardCurriculum(seed, 2);
      const { programs, ...single } = curriculum;
      if (plan) await checkRoundTrip(single, plan, format, `seed ${seed}`);
    }
  });
}

test("real degrees open again from their maps", needsPublicData, async () => {
  const paths = ["degree-plans", "spreadsheets", "documents"].flatMap(publicFiles);
  const seen = { degrees: 0, electives: 0, spans: 0, choices: 0 };
  for (const path of paths) {
    const { curriculum } = await planner.read([inputFile(path)], { fixes: "all" });
    const plan = curriculum && !curriculum.programs && currentPlan(curriculum);
    if (!plan) continue;
    const { courses, electives } = curriculum;
    const kinds = {
      electives: electives?.length > 0,
      spans: courses.some(({ span }) => span > 1),
      choices: courses.some((it) => it.prerequisites?.some(({ anyOf }) => anyOf)),
    };
    for (const kind in kinds) seen[kind] += Number(kinds[kind]);
    await checkRoundTrip(curriculum, plan, "html", path);
    const retotalled = await readEdited(([{ totals }]) => totals.pop(), curriculum);
    assert.deepEqual(retotalled.curriculum, published(curriculum, plan), `${path}, edited`);
    // Word is slow to read, so it takes the unusual degrees and a share of the others.
    if (seen.degrees++ % 6 === 0 || Object.values(kinds).includes(true))
      await checkRoundTrip(curriculum, plan, "docx", path);
  }
  assert.ok(seen.degrees > 30 && Object.values(seen).every(Boolean), JSON.stringify(seen));
});

test("an edit in Word is taken in, and the rules that the map does not print stay", async () => {
  const { bytes } = await planner.writeMap(degree, null, "docx", { notes: "Bring boots." });
  const parts = unzipSync(bytes);
  const edited = (from, to) => {
    const body = strToU8(strFromU8(parts["word/document.xml"]).replace(from, to));
    return read(zipSync({ ...parts, "word/document.xml": body }));
  };
  const expected = published(degree, currentPlan(degree));
  const noted = await edited("Bring boots.", "Bring a hat.");
  assert.deepEqual([noted.curriculum, noted.warnings], [expected, []]);

  const { curriculum, warnings } = await edited(">Levelling<", ">Heights<");
  expected.courses[1].name = "Heights";
  assert.deepEqual(curriculum, expected);
  assert.match(warnings[0].text, /were edited after the planner wrote it/);
});

/** Reads the map of a degree after `change` has edited its tables. */
async function readEdited(change, curriculum = degree) {
  const map = planner.degreeMap(curriculum);
  change(tablesOf(map));
  return read((await planner.writePrintable(map, "html")).bytes);
}

test("rows of a map may be changed, moved, added and deleted", async () => {
  const { curriculum } = await readEdited(([first, second, third, fourth, options]) => {
    first.title = "Autumn 2027";
    first.rows[0][5] = "5";
    first.rows[1][3] = "Fall, Spring";
    second.rows[0][2] = "SV 101\nCorequisite: MA 101";
    third.rows.push(first.rows.shift(), ["SV 230", "Tides", "SV 102 or SV 103", "", "", "2"]);
    third.rows[0][5] = fourth.rows[0][5] = "4";
    fourth.rows[1] = options.rows[1];
    options.rows.shift();
  });
  const { courses, termNames, limits, electives } = curriculum;
  const byId = Object.fromEntries(courses.map((it) => [it.id, it]));
  assert.deepEqual(currentPlan(curriculum), {
    ...{ "SV 101": 1, "SV 102": 2, "SV 103": 2 },
    ...{ "MA 101": 3, "SV 290": 3, "SV 230": 3, "SV 220": 4 },
  });
  assert.deepEqual(
    [termNames[0], limits, electives[0].courses],
    ["Autumn 2027", degree.limits, ["SV 220"]],
  );
  assert.deepEqual(
    [byId["MA 101"].credits, byId["SV 290"].credits, byId["SV 210"]],
    [5, 8, undefined],
  );
  assert.deepEqual(byId["SV 101"].allowedSeasons, [1, 2]);
  assert.deepEqual(
    [byId["SV 102"].prerequisites, byId["SV 102"].corequisites],
    [["SV 101"], ["MA 101"]],
  );
  assert.deepEqual(byId["SV 103"], degree.courses[3]);
  assert.deepEqual(
    byId["SV 230"],
    course("SV 230", "Tides", 2, 3, { prerequisites: [{ anyOf: ["SV 102", "SV 103"] }] }),
  );
});

test("an edited cell of requisites keeps what it still says", async () => {
  const { curriculum } = await readEdited(([, second, third]) => {
    second.rows[1][2] = `MA 101\n${second.rows[1][2]}\nCorequisite: SV 101`;
    third.rows[0][2] = third.rows[0][2].replace("10 credits", "7 credits");
  });
  assert.deepEqual(curriculum.courses[3], {
    ...degree.courses[3],
    prerequisites: ["MA 101"],
    corequisites: ["SV 101"],
  });
  assert.deepEqual(curriculum.courses[4], { ...degree.courses[4], creditsBefore: 7 });
});

test("every kind of requisite that a map prints is read back from its cell", async () => {
  const bases = ["A 1", "B 2", "C 3", "D 4", "E 5", "F 6", "G 7"].map((id) =>
    course(id, "Base", 3, 1),
  );
  const rules = {
    prerequisites: [
      "A 1",
      "B 2",
      { anyOf: ["C 3", "D 4"] },
      { anyOf: ["C 3", "D 4", "G 7"], atLeast: 2 },
    ],
    corequisites: [{ anyOf: ["F 6", "G 7"] }],
    strictCorequisites: ["E 5"],
    creditsBefore: 6,
  };
  const { curriculum } = planner.validate({
    courses: [...bases, course("Z 9", "Top", 3, 2, rules)],
  });
  const back = await readEdited(([, { rows }]) => {
    rows[0][2] += ".";
  }, curriculum);
  assert.match(back.warnings[0].text, /The edits are taken in/);
  assert.deepEqual(back.curriculum, curriculum);
});

test("a map that was reshaped, or has a faulty cell, is read like any document", async () => {
  const renamed = await readEdited((tables) => {
    for (const { columns } of tables) columns[5].heading = "Credit hours";
  });
  assert.match(renamed.warnings.at(-1).text, /read like any other document/);
  assert.equal(renamed.curriculum.courses[1].name, "Levelling");

  const faulty = await readEdited(([, second]) => {
    second.rows[0][2] = "ZZ 999";
  });
  assert.equal(faulty.curriculum, null);
  assert.match(faulty.messages[0].text, /ZZ 999/);

  const stillNeeded = await readEdited(([first]) => first.rows.shift());
  assert.match(stillNeeded.messages.map(({ text }) => text).join(), /MA 101/);
  const halved = await readEdited(([, , , fourth]) => fourth.rows.shift());
  assert.match(halved.warnings.at(-1).text, /read like any other document/);
});

test("the command writes a map of a file's own plan, or of another", async () => {
  const path = scratchFile("surveying.json", degree);
  const { stdout } = runCli("map", path, "--catalogue-year", "2027", "--note", "<b>Boots</b>");
  assert.match(stdout, /Catalogue year 2027 .*<li>&#60;b&#62;Boots/);

  const plan = { ...currentPlan(degree), "MA 101": 2 };
  assert.equal(runCli("map", path, scratchFile("plan.json", { plan }), "-o", "map.docx").status, 0);
  assert.deepEqual((await read(readFileSync(join(scratch, "map.docx")))).plan, plan);

  const planless = runCli("map", scratchFile("bare.json", { courses: [{ id: "A", credits: 3 }] }));
  assert.equal(planless.status, 2);
  assert.match(planless.stderr, /holds no plan. Usage: firefly-planner map FILE PLAN/);
});
