import assert from "node:assert/strict";
import { test } from "node:test";
import { describeCreditLimits } from "../../wasm/shared/students.ts";
import { readPercentages } from "../../web/planner/students/percentages.ts";
import { fixtureText, read, readCleanly, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const courses = [..."ABCDEFGH"].map((id, at) => ({ id, credits: 3, currentTerm: 1 + (at % 3) }));
const degree = { terms: 3, courses };
const explain = (curriculum) => planner.explain(curriculum, {}, planner.solve(curriculum));
const withCode = (messages, wanted) => messages.filter(({ code }) => code === wanted);

for (const [limited, words] of [
  [
    { limits: { minCredits: 15, maxCredits: 6 } },
    "15 credits in each term is above the maximum of 6 credits in each term",
  ],
  [
    { limits: { minCourses: 5, maxCourses: 3 } },
    "5 courses in each term is above the maximum of 3 courses in each term",
  ],
  [
    { limits: { minCredits: 6 }, termLimits: [{ term: 2, maxCredits: 3 }] },
    "6 credits in each term is above the maximum of 3 credits in term 2",
  ],
  [
    {
      limits: { maxCredits: 9 },
      programs: [{ name: "Art", courses: [..."ABCDEFGH"], limits: { minCredits: 12 } }],
    },
    "12 credits in each term of Art is above the maximum of 9 credits in each term",
  ],
] as const) {
  test(`a minimum of ${words}, which is said and remedied`, () => {
    const curriculum = { ...degree, ...limited };
    const text = `The minimum of ${words}. Lower the minimum, or raise the maximum.`;
    assert.equal(withCode(planner.validate(curriculum).messages, "crossed-limits")[0].text, text);
    const { summary, remedies } = explain(curriculum);
    assert.equal(summary, text);
    assert.ok(remedies.length > 0);
    for (const remedy of remedies) assert.ok(planner.solve(remedy.curriculum).plan, remedy.text);
  });
}

test("a term's own minimum may lift it clear of a low maximum", () => {
  const termLimits = [{ term: 2, minCredits: 3, maxCredits: 3 }];
  const { messages } = planner.validate({ ...degree, limits: { minCredits: 6 }, termLimits });
  assert.deepEqual(messages, []);
});

test("an empty group of electives says that it is empty", () => {
  const curriculum = { ...degree, electives: [{ name: "Arts", courses: [], count: 1 }] };
  const cause = '"Arts" needs 1 course, but has no courses to choose from.';
  assert.equal(explain(curriculum).conflict[0].text, cause);
  const { violations } = planner.check(curriculum, planner.solve(degree).plan);
  assert.equal(violations[0].text, `${cause} Add some, or remove the group.`);
});

test("two groups never share a name", () => {
  const electives = [
    { name: "Electives 2", courses: ["A", "B"], count: 1 },
    { courses: ["C", "D"], count: 1 },
  ];
  const { curriculum } = planner.validate({ ...degree, electives });
  assert.deepEqual(
    curriculum.electives.map(({ name }) => name),
    ["Electives 2", "Electives 2 (2)"],
  );
});

test("spellings of one id are a warning in a list, and stored work opens whole", async () => {
  const { curriculum, warnings } = await read("ID,Name,Credits\nK2,Art,3\nk2,Law,3\nK 2,Gym,3\n");
  assert.deepEqual(
    withCode(warnings, "similar-id").map(({ line }) => line),
    [3, 4],
  );
  assert.deepEqual(valuesOf(curriculum, "id"), ["K2", "k2", "K 2"]);
  curriculum.courses[2].prerequisites = ["k2"];
  for (const format of ["json", "csv"] as const) {
    const back = await read((await planner.write(curriculum, null, format)).bytes);
    assert.deepEqual(back.curriculum.courses, curriculum.courses);
    if (format === "json") assert.deepEqual(back.warnings, []);
  }
});

const LIST = "ID,Name,Credits,Term\nCS101,Intro,3,1\nCS102,Data,3,2\nCS201,Graphs,3,3\n";
const LINKS = "Course,Prerequisite\nCS102,CS101\nCS201,CS102\nCS201,CS101\n";
const CATALOGUE = `ID,Name,Credits,Prerequisites,Offered
CS500,Logic,3,,
CS101,Intro,3,,Fall
CS102,Data,3,CS101,someday
CS201,Graphs,3,CS102; MA999,Fall
`;

for (const [code, line, second] of [
  ["unknown-course", 5, `${LINKS}CS201,XX999\n`],
  ["unused-links", 6, `${LINKS}CS102,CS101\nZZ100,CS101\n`],
  ["unplanned-courses", 2, CATALOGUE],
  ["unclear-term", 4, CATALOGUE],
  ["outside-courses", 5, CATALOGUE],
] as const) {
  test(`${code} in a second file names that file and its row`, async () => {
    const { messages, questions } = await planner.read([
      { name: "list.csv", content: LIST },
      { name: "second.csv", content: second },
    ]);
    const [message] = withCode(messages, code);
    assert.deepEqual([message.file, message.line], ["second.csv", line]);
    for (const { file } of withCode(questions, code)) assert.equal(file, "second.csv");
  });
}

test("a table of links with a stray course is not taken for descriptions", async () => {
  const list =
    "Code,Name,Credits,Term\nKT 101,Design,4,1\nMA 101,Geometry,5,1\nKT 102,Fabrics,4,2\nWD 120,Air Flow,3,2\nKT 201,Control,3,3\n";
  const links =
    "Course,Prerequisite\nKT 102,KT 101\nKT 201,KT 102\nKT 201,MA 101\nWD 120,MA 101\nZZ 100,KT 101\n";
  const { curriculum } = await planner.read([
    { name: "list.csv", content: list },
    { name: "links.csv", content: links },
  ]);
  assert.deepEqual(curriculum.courses.at(-1).prerequisites, ["KT 102", "MA 101"]);
});

test("a comma in a list of percentages is a decimal mark only where it must be", () => {
  const percentagesIn = (text) => {
    const found = readPercentages(text);
    return "shares" in found ? found.shares.map((share) => Math.round(1000 * share) / 10) : null;
  };
  for (const text of ["8,5; 4,5", "8,5 4,5", "8,5%; 4,5%", "8.5, 4.5", "8.5,4.5", "8.5%,4.5%"]) {
    assert.deepEqual(percentagesIn(text), [8.5, 4.5], text);
  }
  for (const text of ["8,13,4", "8, 13, 4", "8;13;4", "8 13 4"]) {
    assert.deepEqual(percentagesIn(text), [8, 13, 4], text);
  }
  for (const text of ["8,5", "8,13, 4", "8,5; 4.5", "101", "-1", "few", "0x10"]) {
    assert.equal(percentagesIn(text), null, text);
  }
  assert.deepEqual(percentagesIn(""), []);
});

test("a student's limit names the terms that have another", () => {
  const termLimits = [2, 3].map((term) => ({ term, maxCredits: 12 }));
  const curriculum = { ...degree, limits: { maxCredits: 9 }, termLimits };
  const { plan } = planner.solve(curriculum);
  for (const found of [planner.risks(curriculum, plan), planner.simulate(curriculum, plan)]) {
    assert.equal(describeCreditLimits(found), "9 credits a term (12 in terms 2 and 3)");
  }
});

const withSets = (sets) => fixtureText("small.dzn").replace("[{1, 3}, 2..3]", sets);

test("the sets of a .dzn file may hold spaces and unions", async () => {
  const plain = await readCleanly(fixtureText("small.dzn"));
  for (const sets of [
    "[{1, 3}, 2 .. 3]",
    "[{ 1 , 3 }, 2.. 3]",
    "[{1} union {3}, 2 ..\n3]",
    "[1..1 union 3..3, {2} union 2..3]",
    "array1d(1 .. 2, [(1..1) ∪ {3}, {} union 2..3])",
  ]) {
    assert.deepEqual(await readCleanly(withSets(sets)), plain, sets);
  }
  const { curriculum, messages } = await read(withSets("[1..3 diff {2}, 2..3]"));
  assert.equal(curriculum, null);
  assert.match(messages[0].text, /joined by "union", but not by "diff"/);
});
