import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./support/documents.ts";
import { errorsOf, read } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import { rulesOfCourse } from "./support/rules-of.ts";

const COURSES = [
  ...["A", "B", "C", "D"].map((id) => `${id}\t`),
  "KT 101\tIntroduction to Kites",
  "KT 102\tBox Kites and Sled Kites",
  "KT 201\tAerodynamics I",
  "KT 202\tAerodynamics II",
  "WD 101\tWind",
  "WD 102\tWind Tunnel Design",
  "MATH 53\t高等数学",
  "7\t线性代数",
];

/** The rules of a course that has `cell`, once every fix is taken, and the codes of its doubts. */
async function readCell(cell: string, heading = "Prerequisites") {
  const rows = [...COURSES.map((course) => `${course}\t3`), `X\t\t3\t"${cell}"`];
  const text = [`Code\tName\tCredits\t${heading}`, ...rows].join("\n");
  const { curriculum, messages } = await read(text, { fixes: "all" });
  assert.ok(curriculum, JSON.stringify(messages));
  const unfixed = await read(text);
  const doubts = [...errorsOf(unfixed), ...unfixed.warnings].map(({ code }) => code);
  return [rulesOfCourse(curriculum.courses.at(-1)).slice(4), ...new Set(doubts)];
}

for (const [cell, ...expected] of [
  // Choices.
  ["one of A, B and one of C, D", "<A/B,C/D"],
  ["one of A, B, one of C, D", "<A/B,C/D"],
  ["one of A, B or C, and D", "<A/B/C,D"],
  ["one of A and B", "<A/B"],
  ["one of A, B, and 6 credits", "<A/B creditsBefore=6"],
  ["one of the following: A; B; C and D", "<A/B/C,A/B/D"],
  ["One of:\nA\nB", "<A/B"],
  ["two of (A or B), C, D", "<A/B/C,A/B/D,C/D"],
  ["2 of (A, B, C), D", "<D,2 of A/B/C"],
  ["A, B, C (choose two)", "<2 of A/B/C"],
  ["either A and B or C and D", "<A/C,A/D,B/C,B/D"],
  ["D and either A or both B and C", "<D,A/B,A/C"],
  ["a grade of C or better in one of KT 101, WD 101", "<KT 101/WD 101"],
  ["ONE OF KT 101, WD 101", "<KT 101/WD 101"],
  ["two KT courses", "<2 of KT 101/KT 102/KT 201/KT 202"],
  ["any 200-level KT course", "<KT 201/KT 202"],
  ["three of A, B", "<2 of A/B", "bad-requisite"],
  // Brackets and joints.
  ["A (or B)", "<A/B"],
  ["A and B (or C), D", "<A,B/C,D"],
  ["A or B, C or D", "<A/B,C/D"],
  ["A or B, C, or D", "<A/B,C/D", "precedence"],
  ["A* (or B)", "<A*/B"],
  ["KT101KT102WD101", "<KT 101,KT 102,WD 101"],
  ["A/B and C", "<A/B,C", "ambiguous-mark"],
  ["A, B; or C", "<C/A,C/B"],
  ["A\nB or\nC", "<A,B/C"],
  ["A, B or C", "<A,B/C", "precedence"],
  ["A and B or C", "<C/A,C/B", "precedence"],
  ["(A or B, C", "<A/B,C", "bad-requisite"],
  ["D and A or B) and C", "<D,A/B,C", "bad-requisite"],
  ["KT 101or WD 101 orWD 102", "<KT 101/WD 101/WD 102"],
  ["高等数学和线性代数", "<MATH 53,7"],
  // Labels.
  ["Recommended: B, Required: A", "<A"],
  ["Corequisites: A, B Prerequisite(s): C or D", "<C/D <=A,B"],
  ["Corequisite: A; B. C", "<C <=A,B"],
  ["Corequisites\nA\nB", "<=A,B"],
  ["A (Recommended: B), C", "<A,C"],
  ["Pre/co-requisite: A", "<=A"],
  ["Recommended: some calculus", ""],
  ["Recommended: A; B", "", "precedence"],
  ["KT 101; not open to students with A, B or C; D", "<KT 101,D"],
  // Timing.
  ["Must be taken with A", "strictCorequisites=A"],
  ["A (must be taken concurrently)", "strictCorequisites=A"],
  ["Must be taken with A or B", "<=A/B", "same-term-option"],
  ["Must be taken concurrently with or after A", "<=A"],
  ["A must be taken before or concurrently", "<=A"],
  ["Credit or registration in KT 101", "<=KT 101"],
  ["Wind (WD 101)*, KT 101 with a C-", "<KT 101 <=WD 101"],
  ["May be taken with A", "<=A"],
  ["B and completion of or concurrent enrollment in A", "<B <=A"],
  ["B and credit or concurrent registration in A", "<B <=A"],
  ["Concurrent enrollment in A and completion of B", "<B <=A"],
  ["A or concurrent enrollment in B, C", "<C,A/B*"],
  ["A, B, C (all may be taken concurrently)", "<=A,B,C"],
  ["A or B (either may be taken concurrently)", "<=A/B"],
  ["A and B. B may be taken concurrently.", "<A <=B"],
  ["A and B may be taken concurrently", "<A <=B", "precedence"],
  ["A (may not be taken concurrently)", "<A"],
  ["Cannot be taken without A", "<A"],
  // What is not required.
  ["A or B recommended", ""],
  ["A (recommended) or B", "<A/B"],
  ["A is required, B and C are recommended", "<A"],
  ["A and programming experience (recommended)", "<A"],
  ["A or consent of advisor and B", "<A,B"],
  ["A and placement exam or B", "<A,B"],
  ["A, B, or consent of the instructor", "<A,B", "precedence"],
  ["See the handbook", "", "other-conditions"],
  // Conditions.
  ["Senior or junior standing", "allowedTerms=5,6,7,8"],
  ["7,5 créditos", "creditsBefore=7.5"],
  ["50% de los créditos", "creditsBefore=19.5", "percent-of-degree"],
  // Ways to name a course.
  ["P KT 101", "<KT 101"],
  ["KT 101 (1o), WD 101 (3 credits)", "<KT 101,WD 101"],
  [
    "two of KT 101 - Intro to Kites, Wind (WD 101), KT 201 Aerodynamics",
    "<2 of KT 101/WD 101/KT 201",
  ],
  ["KT 101 (Introduction to Kites) or WD 101: Wind", "<KT 101/WD 101"],
  ["Intro. Kites, Aero 2, WTD", "<KT 101,KT 202,WD 102"],
  ["one of Box Kites, Wind", "<KT 102/WD 101"],
  ["Mathematics 53", "<MATH 53"],
  ["KT 101 or 102 with a grade of 7", "<KT 101/KT 102"],
  // Words that are not understood wait for their fix, which keeps the logic and invents no link.
  ["Aerodynamics", "", "unknown-course"],
  ["Wind II", "", "not-a-course"],
  ["Applied Wind", "", "not-a-course"],
  ["Geography 7", "", "unknown-course"],
  ["KT 101 (evening section) or WD 101", "<KT 101/WD 101", "not-a-course"],
  ["Must be taken before KT 101", "", "unknown-course"],
  ["A, and a sunny disposition", "<A", "not-a-course"],
]) {
  test(`grammar: ${JSON.stringify(cell)}`, async () =>
    assert.deepEqual(await readCell(cell), expected));
}

test("a label outweighs the heading of its column", async () => {
  assert.deepEqual(await readCell("A. Prerequisite: B", "Corequisites"), ["<B <=A"]);
});

test("a shortened name and a condition that is left out each get a notice", async () => {
  const text = "Code,Name,Credits,Prerequisites\nK1,Box Kites,3,an audition\nK2,Wind,3,Box Kit.";
  const { messages, warnings } = await read(text);
  assert.deepEqual(warnings, []);
  assert.match(messages.map(({ text }) => text).join("\n"), /"an audition".*"Box Kit." as K1/s);
});

for (const [what, cell] of [
  ["brackets", `${"(".repeat(33)}A${")".repeat(33)}`],
  ["choices", `${"one of A or ".repeat(1e4)}B`],
  ["brackets that follow an item", `A${" (or B) (C)".repeat(1e4)}`],
  ["brackets that never open", `A${" or B) and C)".repeat(1e4)}`],
]) {
  test(`${what} nest only so deep`, async () => {
    const text = `ID\tCredits\tPrerequisites\nA\t1\nB\t1\nC\t1\nX\t1\t${cell}`;
    assert.match(errorsOf(await read(text, { fixes: "all" }))[0].text, /limit of 32/);
  });
}

for (const [name, id, rules, ...doubts] of [
  ["all-first-year", "GL301", "3 allowedTerms=3,4,5,6,7,8"],
  ["any-coded-course", "GL301", "3 <HY101/HY102"],
  ["both-concurrent", "GL301", "3 <=GL201,GL202"],
  ["bracket-or", "GL301", "3 <GL201/HY101"],
  ["corequisite-after-code", "BEE 203", "1 @2 <=BEE 202"],
  ["missing-open", "GL301", "3 <GL101/GL102/HY101,GL201/GL202", "bad-requisite"],
  ["no-requisite-in-words", "ABE101", "4 @1"],
  ["one-of-and-one-of", "GL301", "3 <GL201/GL202,HY101/HY102"],
  ["or-without-and", "GL301", "3 <GL201,HY101/HY102", "precedence"],
  ["percent-of-degree", "GL301", "3 <GL201 creditsBefore=9.45", "percent-of-degree"],
  ["semicolon-or", "GL301", "3 <GL201/HY101/HY102"],
  ["taken-with", "GL301", "3 strictCorequisites=GL201"],
  ["upper-division", "GL301", "3 <GL201 allowedTerms=5,6,7,8"],
]) {
  test(`the requisites of ${name}.csv are read rightly`, async () => {
    const files = [fixture(`failing-inputs/${name}.csv`)];
    const unfixed = await planner.read(files);
    assert.deepEqual(
      [...errorsOf(unfixed), ...unfixed.warnings].map(({ code }) => code),
      doubts,
    );
    const { courses } = (await planner.read(files, { fixes: "all" })).curriculum;
    assert.equal(rulesOfCourse(courses.find((course) => course.id === id)), `${id} ${rules}`);
  });
}

test("a weak prerequisite in Hungarian is a corequisite", async () => {
  const files = [fixture("failing-inputs/hungarian-weak-and-legend.csv")];
  const { courses } = (await planner.read(files, { fixes: "all" })).curriculum;
  assert.deepEqual(courses.find(({ id }) => id === "MH-2E").corequisites, ["MH-2G"]);
});
