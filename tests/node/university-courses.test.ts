import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { overviewRows } from "../../wasm/shared/university.ts";
import { runCli, scratch, scratchFile } from "./support/command-line.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData, publicFiles } from "./support/public-data.ts";
import { arts, biology } from "./support/university.ts";

const program = (name, ...courses) => planner.validate({ name, terms: 4, courses }).curriculum;
const at = (id, currentTerm, more = {}) => ({ id, credits: 3, currentTerm, ...more });
const disputes = (...programs) =>
  planner
    .listCourses(programs)
    .flatMap(({ code, disagreements }) => disagreements.map(({ subject }) => `${code} ${subject}`));

test("each course has its programs, terms and seasons, and placeholders are left out", () => {
  const crafts = {
    ...program("Crafts", at("MA-101", 2, { name: "Calculus" }), at("X1", 1, { flexible: true })),
    electives: [{ name: "Sums", courses: ["MA-101"], count: 1 }],
  };
  const courses = planner.listCourses([arts, biology, crafts]);
  assert.deepEqual(
    courses.map(({ code }) => code),
    ["AR101", "AR102", "BI101", "BI102", "BI401", "MA101"],
  );
  const listing = { season: "Fall", credits: 4, required: true };
  assert.deepEqual(courses.at(-1), {
    code: "MA101",
    name: "Calculus",
    programs: [
      { ...listing, name: "Arts", index: 0, id: "MA101", term: 1 },
      { ...listing, name: "Biology", index: 1, id: "ma 101", term: 3 },
      {
        name: "Crafts",
        index: 2,
        id: "MA-101",
        term: 2,
        season: "Spring",
        credits: 3,
        required: false,
      },
    ],
    disagreements: [
      {
        subject: "credits",
        versions: [
          { text: "4 credits", programs: ["Arts", "Biology"] },
          { text: "3 credits", programs: ["Crafts"] },
        ],
      },
    ],
  });
});

test("a faculty's file gives each of its programs", () => {
  const programs = [
    { name: "One", courses: ["MA101", "AR101"] },
    { name: "Two", courses: ["MA101", "AR102"] },
  ];
  const shared = planner.listCourses([{ ...arts, programs }]).at(-1);
  assert.deepEqual(
    shared.programs.map(({ name }) => name),
    ["One", "Two"],
  );
});

test("files disagree only where they contradict each other", () => {
  const [first, second] = [at("A1", 1), at("B1", 1)];
  const needs = (...prerequisites) => at("C1", 2, { prerequisites });
  const either = program("Either", first, second, needs({ anyOf: ["A1", "B1"] }));
  assert.deepEqual(disputes(either, program("Own", first, needs("A1"))), []);
  assert.deepEqual(disputes(either, program("Neither", needs())), []);
  assert.deepEqual(disputes(either, program("Silent", first, needs())), ["C1 requisites"]);
  assert.deepEqual(disputes(either, program("Both", first, second, needs("A1", "B1"))), [
    "C1 requisites",
  ]);

  const tied = (id, partner) => at(id, 1, { strictCorequisites: [partner] });
  assert.deepEqual(
    disputes(program("P", tied("A1", "B1"), second), program("Q", first, tied("B1", "A1"))),
    [],
  );

  const said = (more) => program(JSON.stringify(more), at("A1", 1, more));
  assert.deepEqual(disputes(said({ name: "Álgebra" }), said({ name: "ALGEBRA" }), said({})), []);
  assert.deepEqual(
    disputes(
      said({ name: "Algebra", allowedSeasons: [1] }),
      said({ name: "Geometry", allowedSeasons: [2], span: 2 }),
    ),
    ["A1 title", "A1 seasons", "A1 length"],
  );
});

const source = program("Source", at("A1", 1), at("B1", 1), at("C1", 2, { prerequisites: ["A1"] }));

/** What the change of C1 in the source does to the others. */
function effectsOf(change, others, plans?) {
  const courses = source.courses.map((it) => (it.id === "C1" ? { ...it, ...change } : it));
  const edit = { original: source, revision: { ...source, courses }, id: "C1", newId: change.id };
  return planner.editEverywhere(others, edit, plans);
}

test("more credits make terms heavier, and may break a limit", () => {
  const light = program("Light", at("c 1", 3), at("D1", 1, { credits: 9 }));
  const full = { ...program("Full", at("C1", 1), at("D1", 1)), limits: { maxCredits: 6 } };
  const [one, other, ...rest] = effectsOf({ credits: 4 }, [light, arts, full]);
  assert.deepEqual([one.index, other.index, rest], [0, 2, []]);
  assert.deepEqual(one.curriculum.courses[0], { id: "c 1", credits: 4, currentTerm: 3 });
  assert.deepEqual(
    [one.heavier, one.breaks, one.peakAfter],
    [[{ term: 3, from: 3, to: 4 }], [], 9],
  );
  assert.deepEqual(other.breaks, ["Term 1 has 7 credits, above the maximum of 6."]);
  assert.deepEqual([other.peakBefore, other.peakAfter], [6, 7]);
  assert.deepEqual(effectsOf({ credits: 4 }, [full], [{ C1: 1, D1: 2 }])[0].breaks, []);
});

test("a change of requisites leaves each program's other ones alone", () => {
  const own = at("C1", 2, { prerequisites: ["A1", "D1"] });
  const [late, lacking, circular] = effectsOf({ prerequisites: ["B1"] }, [
    program("Late", own, at("A1", 1), at("B1", 3), at("D1", 1)),
    program("Lacking", own, at("A1", 1), at("D1", 1)),
    program("Circular", at("C1", 1), at("B1", 2, { prerequisites: ["C1"] })),
  ]);
  assert.deepEqual(late.curriculum.courses[0].prerequisites, ["D1", "B1"]);
  assert.match(late.breaks.join(), /C1 \(term 2\) needs B1 \(term 3\)/);
  assert.deepEqual(lacking.breaks, ["C1 now needs B1, which this program does not list."]);
  assert.equal(circular.curriculum, null);
  assert.match(circular.breaks[0], /C1.*B1|B1.*C1/);
});

test("what is a program's own, or changes nothing there, is not offered", () => {
  const other = program("Other", at("A1", 1), at("C1", 2, { prerequisites: ["A1"] }));
  assert.deepEqual(effectsOf({ pinnedTerm: 2, currentTerm: 3 }, [other]), []);
  const wider = { prerequisites: [{ anyOf: ["A1", "B1"] }] };
  assert.deepEqual(effectsOf(wider, [other, program("Alone", at("C1", 1))]), []);
});

test("a new code or title keeps the course shared, and its id", () => {
  const numbered = program("Numbered", at("1", 1, { name: "C1" }));
  const courseAfter = (change) => effectsOf(change, [numbered])[0].curriculum.courses[0];
  assert.deepEqual(courseAfter({ name: "Optics" }), at("1", 1, { name: "Optics", code: "C1" }));
  assert.equal(courseAfter({ id: "C2" }).code, "C2");
  const edit = { original: source, revision: source, id: "Z9" };
  assert.throws(() => planner.editEverywhere([numbered], edit), /original has no course Z9/);
});

test("the overview has each program's credits", () => {
  const [headings, row] = overviewRows([{ curriculum: biology }]);
  assert.equal(row[headings.indexOf("Credits")], "14");
  assert.equal(planner.solveProgram(arts).credits, 9);
});

test("the command lists courses in every format, and sets a faulty file aside", () => {
  const hostile = { ...biology, name: "=SUM(A1)" };
  const files = [scratchFile("arts.json", arts), scratchFile("biology.json", hostile)];
  const found = runCli("courses", ...files, "--find", "ma-101");
  assert.match(found.stdout, /^MA101 +2 +4 +Term 1 \(1 program\), Term 3 \(1 program\) +Fall$/m);
  assert.doesNotMatch(found.stdout, /AR101/);
  assert.match(
    runCli("courses", ...files, "--format", "csv").stdout,
    /^MA101,,'=SUM\(A1\),3,Fall,4,Yes,/m,
  );
  assert.equal(runCli("courses", ...files, "-o", "courses.xlsx").status, 0);
  const workbook = unzipSync(readFileSync(join(scratch, "courses.xlsx")))["xl/workbook.xml"];
  assert.match(strFromU8(workbook), /"Courses".*"Listings".*"Disagreements"/s);

  const partial = runCli("courses", ...files, scratchFile("bad.json", "{"), "--format", "json");
  assert.deepEqual([partial.status, JSON.parse(partial.stdout).courses.length], [2, 6]);
  assert.match(partial.stderr, /bad.json: error: Set aside/);
});

test("31 programs of a real university list MATH 160", needsPublicData, () => {
  const files = publicFiles("university");
  const { stdout } = runCli("courses", ...files, "--find", "MATH 160", "--format", "json");
  const [{ code, programs, disagreements }] = JSON.parse(stdout).courses;
  const listing = files.filter((path) => readFileSync(path, "utf8").includes('"MATH 160"'));
  assert.deepEqual([code, programs.length, listing.length], ["MATH 160", 31, 31]);
  assert.deepEqual(disagreements[0].versions[1].text, "3 credits");
});
