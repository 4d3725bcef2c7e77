import assert from "node:assert/strict";
import { test } from "node:test";
import { errorsOf, read, readCleanly } from "./support/files.ts";
import { rulesOfCourse } from "./support/rules-of.ts";

const COURSES =
  "Code\tName\tCredits\tPrerequisites\nKT 101\tKites\t3\nKT 102\tBox Kites\t3\nWD 101\tWind\t3\nST 101\tString\t3";
const needing = (cell: string) => `${COURSES}\nX 1\t\t3\t${cell}`;
const ruleFor = async (cell: string, options = {}) =>
  rulesOfCourse((await readCleanly(needing(cell), options)).courses.at(-1)).slice(6);

for (const [cell, expected] of [
  ["KT 101 with a C or better", "<KT 101"],
  ["A grade of C+ or higher in KT 101 and WD 101", "<KT 101,WD 101"],
  ["KT 101 (minimum grade 2.0)", "<KT 101"],
  ["Wind with a grade of B, or permission of the instructor", "<WD 101"],
  ["Consent of the instructor.", ""],
  ["KT 101; or a placement exam (written, or oral)", "<KT 101"],
  ["KT 101. WD 101 is strongly recommended.", "<KT 101"],
  ["KT 101; Recommended: WD 101, ST 101", "<KT 101"],
  ["KT 101 and WD 101 (recommended)", "<KT 101"],
  ["KT 101. Not open to students with credit for WD 101 or ST 101.", "<KT 101"],
  ["Prerequisite: KT 101. Corequisites: WD 101, ST 101.", "<KT 101 <=WD 101,ST 101"],
  ["Prerequisite or corequisite: KT 101", "<=KT 101"],
  ["KT 101 or concurrent enrollment", "<=KT 101"],
  ["(KT 101 or WD 101) (may be taken concurrently)", "<=KT 101/WD 101"],
  ["KT 101 (may be taken concurrently) with a minimum grade of C or WD 101", "<KT 101*/WD 101"],
  [
    "KT 102 and at least two of the following: KT 101, WD 101, and ST 101",
    "<KT 102,2 of KT 101/WD 101/ST 101",
  ],
  ["2 of (KT 101, WD 101 [concurrent], ST 101)", "<2 of KT 101/WD 101*/ST 101"],
  ["KT 102 or 2 of KT 101, WD 101", "<KT 102/KT 101,KT 102/WD 101"],
  ["either KT 101 or WD 101, and ST 101", "<KT 101/WD 101,ST 101"],
  ["6 credits from KT 101, WD 101, ST 101", "<2 of KT 101/WD 101/ST 101"],
  ["7.5 credits including KT 101", "<KT 101 creditsBefore=7.5"],
  ["KT 101 ET Crédits exigés : 9", "<KT 101 creditsBefore=9"],
  ["Junior or senior standing", "allowedTerms=5,6,7,8"],
  ["KT 101, Y4", "<KT 101 allowedTerms=7,8"],
  ["KT 101 or ZZ 100", "<KT 101"],
  ["KT 101 en WD 101", "<KT 101,WD 101"],
  ["KT 101 of WD 101", "<KT 101/WD 101"],
  ["KT 101 или WD 101", "<KT 101/WD 101"],
  ["KT101或WD101", "<KT 101/WD 101"],
  ["KT 101 dan (WD 101 atau ST 101)", "<KT 101,WD 101/ST 101"],
]) {
  test(`prose: ${cell}`, async () => assert.equal(await ruleFor(cell), expected));
}

for (const [cell, fixed] of [
  ["KT 101 but not WD 101", "<KT 101"],
  ["most of the credits", ""],
  ["KT 103", ""],
  ["KTS 101", ""],
  ["TK 101", "<KT 101"],
  ["Box Kties", "<KT 102"],
]) {
  test(`prose: ${cell} waits, and its fix invents no link`, async () => {
    assert.equal(errorsOf(await read(needing(cell))).length, 1);
    assert.equal(await ruleFor(cell, { fixes: "all" }), fixed);
  });
}

test("faults of one kind are one question", async () => {
  const text = `${COURSES}\nX 1\t\t3\tZZ 100, KT 101\nX 2\t\t3\tZZ 200, ZZ 300`;
  const { questions } = await read(text);
  assert.deepEqual(
    questions.map(({ id, text, blocking }) => [id, text, blocking]),
    [
      [
        "unknown-course",
        "3 requisites name courses outside this degree. Treat them as already met?",
        true,
      ],
    ],
  );
  await readCleanly(text, { answers: { "unknown-course": "yes" } });
});

test("a fix that hides a wrong reading must be asked for by name", async () => {
  const lost = `Code,Credits,Prerequisites\n${[1, 2, 3, 4, 5].map((n) => `KT10${n},3,ZZ90${n}`).join("\n")}`;
  const uncounted = "Code,Name,Room,Prerequisites\nA1,Logic,45,\nA2,Sets,60,A1\nA3,Proofs,30,A2";
  for (const [text, code] of [
    [lost, "unknown-course"],
    [uncounted, "no-credits"],
  ]) {
    assert.equal(errorsOf(await read(text, { fixes: "all" }))[0]?.code, code);
    await readCleanly(text, { fixes: [code] });
  }
});
