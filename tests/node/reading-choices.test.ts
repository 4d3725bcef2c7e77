import assert from "node:assert/strict";
import { test } from "node:test";
import { readAgain, readWithCorrections } from "../../wasm/api/files/corrections.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { fixture } from "./support/documents.ts";
import { SIDE_BY_SIDE, TWO_WAYS, withTotals } from "./support/doubtful-documents.ts";
import { planner } from "./support/planner.ts";

const OTHER = TWO_WAYS.replace(/^[A-Z]+/gm, (prefix) => `${prefix}X`).replace(
  /,(?=[A-Z])/g,
  ",New ",
);
const DESCRIPTIONS = `Course descriptions

OL101. Knots. 2 Credits.
Students tie what they have drawn.

OL201. Masts. 2 Credits.
Students raise what they have tied. Prerequisite: OL101.

OL202. Hulls. 3 Credits.
Students float what they have raised. Prerequisite: OL201.
`;
scratchFile("a.csv", TWO_WAYS);
scratchFile("b.csv", OTHER);
scratchFile("sure.csv", withTotals(9, 7, 6));
scratchFile("side.csv", SIDE_BY_SIDE);

function converted(...words: string[]) {
  const { status, stdout, stderr } = runCli("convert", ...words);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout).courses;
}

function refusal(...words: string[]): string {
  const { status, stdout, stderr } = runCli(...words);
  assert.deepEqual([status, stdout], [2, ""], stderr);
  return stderr;
}

const creditsOf = (courses) => courses.reduce((sum, { credits }) => sum + credits, 0);
const idsOf = (courses) => courses.map(({ id }) => id).join(" ");

test("a doubtful reading exits with its choices, and only their flags settle it", () => {
  const printed = refusal("solve", "a.csv", "--fix", "--fix-only", "unclear-reading");
  assert.match(printed, /--answer reading=1\n.*Credits +9 +7 +6\n.*reading=2\n.*Credits +5 +7 +7/s);
  assert.equal(creditsOf(converted("a.csv", "--answer", "reading=1")), 22);
  assert.equal(creditsOf(converted("a.csv", "--answer", "reading=2")), 19);
  assert.match(refusal("solve", "a.csv", "--answer", "reading=9"), /reading=2\n.*but is "9"/s);
});

test("a weak reading is shown beside the printed totals, and has to be confirmed", () => {
  const file = scratchFile("weak.csv", withTotals(11, 9, 8));
  assert.match(
    refusal("solve", file, "--fix"),
    /--answer reading=1\n.*Credits +9 +7 +6\n +Document +11 +9 +8\n +Difference +-2 +-2 +-2/s,
  );
  assert.equal(converted(file, "--answer", "reading=1").length, 6);
});

test("JSON holds the choices, with a flag for that file alone", () => {
  const { status, stdout } = runCli("solve", "sure.csv", "a.csv", "--format", "json");
  const [sure, doubtful] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual([status, sure.status, doubtful.plan], [2, "optimal", null]);
  const { choices } = doubtful.messages.find(({ code }) => code === "unclear-reading");
  assert.equal(choices[1].flag, "--answer 'reading@a.csv=2'");
  assert.deepEqual(choices[1].terms[0], { term: 1, courses: 2, credits: 5, printed: null });
});

test("each of several files is asked about, and answered, by itself", () => {
  const answers = ["--answer", "reading@a.csv=1", "--answer", "reading@b.csv=2"];
  for (const command of ["solve", "solve --shared free", "solve --shared term", "convert"]) {
    const words = [...command.split(" "), "a.csv", "b.csv"];
    assert.match(refusal(...words), /reading@a.csv=2.*Credits +5 +7 +7.*reading@b.csv=2/s, command);
    const { status, stderr } = runCli(...words, ...answers);
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /no effect/);
  }
  assert.equal(creditsOf(converted("a.csv", "b.csv", ...answers)), 22 + 19);
});

test("--review shows the terms beside the totals", () => {
  const { stderr } = runCli("convert", scratchFile("off.csv", withTotals(9, 7, 5)), "--review");
  assert.match(stderr, /Credits +9 +7 +6\nDocument +9 +7 +5\nDifference +\+1\n/);
});

test("--region reads only its cells, of the sheet that it names", () => {
  assert.equal(idsOf(converted("side.csv", "--region", "F1:I5")), "OL101 OL102 OL201 OL202");
  assert.equal(idsOf(converted("side.csv", "--region", "d3:a1=list")), "KT101 MA101");
  const book = scratchFile("book.xlsx", fixture("containers/hidden-sheet.xlsx").content);
  assert.equal(idsOf(converted(book, "--region", "Old 2019!A1:D2")), "OLD1");
  assert.equal(idsOf(converted(book, "--sheet", "Old 2019", "--region", "A1:D2")), "OLD1");
  assert.match(
    refusal("convert", book, "--sheet", "1", "--sheet", "2", "--region", "A1:D2"),
    /Several sheets have the cells A1:D2.*SHEET!A1:D2/,
  );
});

test("a region that cannot be read is refused with the cause", () => {
  const causes = {
    A5: /needs CELLS or CELLS=SHAPE/,
    "A1:D5=grid": /Shapes: list, terms-across/,
    "A9:D20": /no row 9/,
    "K1:L4": /K1:L4 are empty/,
    "Plan!A1:D5": /no sheet "Plan"/,
    "A1:D5=links": /No courses were found in the marked cells/,
    "A1:D5=list --region F1:I5=lines": /list or lines, not both/,
  };
  for (const [region, cause] of Object.entries(causes))
    assert.match(refusal("convert", "side.csv", "--region", ...region.split(" ")), cause);
});

async function corrected(content: string, options: object) {
  const files = [{ name: "a.csv", content }];
  return { files, options, result: await planner.read(files, options) };
}

test("a pick is dropped when a correction or another file changes the readings", async () => {
  const picked = await corrected(TWO_WAYS, { answers: { reading: "2" } });
  const withCell = (column: number, text: string) =>
    readAgain(planner.read, picked, {
      ...picked.options,
      cells: [{ grid: 0, row: 0, column, text }],
    });
  assert.equal(creditsOf((await withCell(1, "Drawing")).result.curriculum.courses), 19);
  const added = [...picked.files, { name: "b.csv", content: OTHER }];
  for (const next of [
    await withCell(3, "3"),
    await readWithCorrections(planner.read, picked, added),
  ]) {
    assert.deepEqual([next.options.answers, next.result.curriculum], [{}, null]);
    assert.ok(next.result.review.readings.length > 1);
  }
});

test("a region leaves the descriptions in another file to be read", async () => {
  const region = { grid: 0, firstRow: 0, lastRow: 4, firstColumn: 5, lastColumn: 8 };
  const marked = await corrected(SIDE_BY_SIDE, { regions: [region] });
  const files = [...marked.files, { name: "more.txt", content: DESCRIPTIONS }];
  const { result } = await readWithCorrections(planner.read, marked, files);
  assert.deepEqual(result.review.counts, { courses: 4, credits: 9, links: 2, terms: 2 });
  const courses = converted(
    "side.csv",
    scratchFile("more.txt", DESCRIPTIONS),
    "--region",
    "1!F1:I5",
  );
  assert.deepEqual([courses.length, courses[3].prerequisites], [4, ["OL201"]]);
});
