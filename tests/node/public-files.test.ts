import assert from "node:assert/strict";
import { test } from "node:test";
import { errorsOf, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";
import {
  expectedRows,
  inputFile,
  needsPublicData,
  publicFiles,
  publicPath,
} from "./support/public-data.ts";

const readPublic = (path: string, options = {}) =>
  planner.read([inputFile(publicPath(path))], options);
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** The code of the message for each fault that expected.tsv words. */
const FAULTS: [RegExp, string][] = [
  [/used twice/, "duplicate-id"],
  [/numeric id/, "bad-id"],
  [/unknown/, "unknown-course"],
  [/cycle/, "cycle"],
  [/blank/, "blank-credits"],
];

test("each real degree plan gives its size, or names its fault", needsPublicData, async () => {
  for (const { file, courses, credits, terms, fault } of expectedRows("degree-plans")) {
    const result = await readPublic(`degree-plans/${file}`);
    const expected = FAULTS.filter(([words]) => words.test(fault)).map(([, code]) => code);
    assert.deepEqual(new Set(errorsOf(result).map(({ code }) => code)), new Set(expected), file);
    if (fault) continue;
    const found = valuesOf(result.curriculum, "credits");
    assert.deepEqual(
      [found.length, sum(found), result.curriculum?.terms],
      [courses, credits, terms].map(Number),
      file,
    );
  }
});

test("the files with metrics read without a fault", needsPublicData, async () => {
  for (const path of publicFiles("metrics"))
    assert.deepEqual(errorsOf(await planner.read([inputFile(path)])), [], path);
});

for (const [file, size, codes, id, prerequisites] of [
  ["malla-fisica", [28, 150, 5], [], "FIS13125", ["FIS11125", "MAT070", "MAT060"]],
  ["pensum-cuatrimestres", [53, 190, 13], ["not-a-course"], "ADE-101", ["EDU-106"]],
  ["pensum-no-header", [72, 295, 10], [], "732", ["107", "005"]],
  ["seu-cse", [28, 76, 8], ["unknown-course"], "CSE181", ["CSE161", "CSE162"]],
  ["tec-costa-rica-electromecanica", [139, 358, 15], [], "CIB0101", ["CIB0001"]],
  ["ubco-data-science", [31, 31, 7], ["no-credits"], "9", ["2", "3", "8"]],
  [
    "unb-producao",
    [223, 13440, 10],
    ["unknown-course", "electives"],
    "ENM0126",
    [{ anyOf: ["IQD0058", "IQD0125"] }, "IQD0126"],
  ],
]) {
  test(`the home-made ${file} reaches a plan`, needsPublicData, async () => {
    const path = `spreadsheets/${file}.csv`;
    assert.deepEqual([...new Set(errorsOf(await readPublic(path)).map(({ code }) => code))], codes);
    const { curriculum } = await readPublic(path, { fixes: "all" });
    const credits = valuesOf(curriculum, "credits");
    assert.deepEqual([credits.length, sum(credits), curriculum.terms], size);
    assert.deepEqual(
      curriculum.courses.find((course) => course.id === id).prerequisites,
      prerequisites,
    );
    assert.ok(planner.solve(curriculum, { objective: "peak", iterations: 5 }).plan);
  });
}
