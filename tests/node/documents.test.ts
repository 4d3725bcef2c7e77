import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture, fixturesIn, outline } from "./support/documents.ts";
import { errorsOf, valuesOf } from "./support/files.ts";
import { planner } from "./support/planner.ts";

/** The degree that every file of `fixtures/documents` holds, each in a shape of its own. */
const DEGREE = [
  "KT 101 4 @1",
  "WD 110 3 @1",
  "MA 101 5 @1",
  "KT 102 4 @2 < KT 101",
  "WD 120 3 @2 < WD 110, MA 101",
  "KT 201 5 @3 < KT 102",
  "ST 200 2 @3",
  "KT 299 6 @4 < KT 201, WD 120",
];
const LACKS = {
  "descriptions.txt": / @\d/,
  "lists-under-headings.html": / <.*/,
  "nested-tables.html": / <.*/,
};

async function outlineOf(files, options = {}) {
  const { curriculum, messages } = await planner.read(files, options);
  assert.ok(curriculum, JSON.stringify(messages));
  return outline(curriculum);
}

for (const file of fixturesIn("documents")) {
  test(`${file.name} is read at once`, async () => {
    const expected = DEGREE.map((course) => course.replace(LACKS[file.name] ?? "", ""));
    assert.deepEqual(await outlineOf([file]), expected);
  });
}

test("a plan and descriptions make one degree, in either order", async () => {
  const files = ["nested-tables.html", "descriptions.txt"].map((name) =>
    fixture(`documents/${name}`),
  );
  assert.deepEqual(await outlineOf(files), DEGREE);
  assert.deepEqual(await outlineOf(files.toReversed()), DEGREE);
});

const small = (...names: string[]) => names.map((name) => fixture(`containers/${name}`));

for (const [names, expected] of [
  ["boxed-text-turkish.txt", ["UCR101 6 @1", "RZG101 4 @1", "UCR102 6 @2 < UCR101"]],
  ["edges-courses.csv edges-links.csv", ["KT101 3", "KT102 4 < KT101", "KT201 5 < KT102"]],
  ["hidden-row.xlsx", ["CS101 3", "CS201 3 < CS101"]],
  ["hidden-sheet.xlsx", ["CS101 3", "CS201 3 < CS101"]],
  ["html-table.html", ["KT101 3"]],
  ["json-array.json", ["KT101 3", "KT102 3 < KT101"]],
  ["json-by-term.json", ["remo-1 3 @1", "remo-2 3 @2 < remo-1"]],
  ["json-malla-tuples.json", ["REM-101 5 @1", "REM-102 5 @2 < REM-101"]],
  ["merged-prerequisite.xlsx", ["CS101 3", "CS201 3 < CS101", "CS202 3 < CS101", "MA101 3"]],
]) {
  test(`${names} is read rightly`, async () => {
    assert.deepEqual(await outlineOf(small(...names.split(" "))), expected);
  });
}

test("documents without credits count each course as one, once that is accepted", async () => {
  const fixed = (name: string) => outlineOf(small(name), { fixes: "all" });
  assert.deepEqual(await fixed("json-keyed.json"), ["KT 101 1", "KT 102 1 < KT 101"]);
  assert.deepEqual(await fixed("markdown-prose-and-tables.md"), ["Kites 1", "Box Kites 1 < Kites"]);
});

test("quotes that Excel copied are part of the name", async () => {
  const { curriculum } = await planner.read(small("excel-paste-quote.tsv"));
  assert.deepEqual(valuesOf(curriculum, "name"), ['"Big Data" for Everyone', "Data"]);
});

for (const [name, words] of [
  ["date-id.xlsx", /A2.*date/],
  ["dates.xlsx", /D5.*date/],
  ["ref-error.xlsx", /D3.*#REF!/],
  ["uncached-formula.xlsx", /D3.*formula/],
]) {
  test(`${name} is refused by its cell, whatever is fixed`, async () => {
    const errors = errorsOf(await planner.read(small(name), { fixes: "all" }));
    assert.match(errors.map(({ text }) => text).join("\n"), words);
  });
}

test("a list that a workbook took for a decimal is never one course", async () => {
  const fixed = await outlineOf(small("decimal-comma-list.xlsx"), { fixes: "all" });
  assert.match(fixed.at(-1), /< 1, 2$/);
});

test("corrections pick a sheet, take in a row, give a role and change a cell", async () => {
  assert.deepEqual(await outlineOf(small("hidden-sheet.xlsx"), { grids: [0] }), [
    "OLD1 3",
    "OLD2 3 < OLD1",
  ]);
  const rows = [{ grid: 0, row: 2, kind: "course" }];
  assert.equal((await outlineOf(small("hidden-row.xlsx"), { rows }))[1], "CS150 9");
  const roles = [{ grid: 0, column: 3, role: "ignore" }];
  assert.equal((await outlineOf(small("ref-error.xlsx"), { roles }))[2], "CS301 3");
  const cells = [{ grid: 0, row: 2, column: 3, text: "CS101" }];
  assert.equal((await outlineOf(small("ref-error.xlsx"), { cells }))[1], "CS201 3 < CS101");
});

test("of several degrees, a choice reaches the one that has its grid", async () => {
  const files = small("hidden-row.xlsx", "json-array.json");
  const { curriculum, review } = await planner.read(files, {
    cells: [{ grid: 1, row: 1, column: 2, text: "7" }],
  });
  assert.deepEqual(valuesOf(curriculum, "credits"), [3, 3, 7, 3]);
  assert.deepEqual(
    review.grids.map(({ fileIndex }) => fileIndex),
    [0, 1],
  );
});

test("every cell of every document is used, or skipped for a reason", async () => {
  for (const file of [...fixturesIn("documents"), ...fixturesIn("containers")]) {
    for (const { rows, uses } of (await planner.read([file])).review.grids) {
      const lost = rows.flatMap((cells, row) => cells.filter((text, at) => text && !uses[row][at]));
      assert.deepEqual([file.name, lost], [file.name, []]);
    }
  }
});
