import assert from "node:assert/strict";
import { test } from "node:test";
import { encodeLink } from "../../wasm/api/link.ts";
import { runCli, scratchFile } from "./support/command-line.ts";
import { fixture, outline } from "./support/documents.ts";

const pathOf = (name: string) => scratchFile(fixture(name).name, fixture(name).content);

function converted(...words: string[]) {
  const { status, stdout, stderr } = runCli("convert", ...words);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

test("flags pick a sheet, and correct its rows, cells and columns", () => {
  const flags = ["--sheet", "old 2019", "--cell", "C2=5", "--column", "Prerequisites=ignore"];
  assert.deepEqual(outline(converted(pathOf("containers/hidden-sheet.xlsx"), ...flags)), [
    "OLD1 5",
    "OLD2 3",
  ]);
  const rows = ["--row", "3=course", "--row", "4-9=note"];
  assert.deepEqual(outline(converted(pathOf("containers/hidden-row.xlsx"), ...rows)), [
    "CS101 3",
    "CS150 9",
  ]);
});

test("a place that the document lacks is refused, with those that it has", () => {
  const { status, stderr } = runCli(
    "convert",
    pathOf("containers/hidden-sheet.xlsx"),
    "--sheet",
    "New",
  );
  assert.match(stderr, /no sheet "New".*1 "Old 2019", 2 "Current"/);
  assert.equal(status, 2);
});

test("--review shows rows, blocks and counts, and --encoding is obeyed", () => {
  const file = scratchFile(
    "mac.csv",
    Buffer.from("Code,Name,Credits\nA1,Caf\x8e,3\nTotal,,3", "latin1"),
  );
  const { stderr } = runCli("convert", file, "--review", "--encoding", "mac-roman");
  assert.match(stderr, /2 +course +A1 +Café +3\n +3 +total/);
  assert.match(stderr, /1 course, 3 credits, 0 prerequisite links/);
});

const OUTSIDE = [
  "Code,Credits,Prerequisites",
  ...Array.from({ length: 30 }, (_, at) => `KT${100 + at},3,ZZ${500 + at}`),
].join("\n");

test("faults of one kind are summed up, and --fix leaves a doubtful fix alone", () => {
  const file = scratchFile("outside.csv", OUTSIDE);
  const { status, stderr } = runCli("convert", file, "--fix");
  assert.equal(status, 2);
  assert.match(stderr, /and 27 more of this kind.*--fix-only unknown-course/);
  assert.ok(stderr.split("\n").length < 15, stderr);
  assert.equal(converted(file, "--fix", "--fix-only", "unknown-course").courses.length, 30);
});

test("a question is printed with the flag that answers it", () => {
  const file = scratchFile(
    "pool.csv",
    "Code,Credits,Type\nKT101,4,Required\nKT301,3,Elective\nKT302,3,Elective\nKT303,3,Elective",
  );
  const { status, stdout, stderr } = runCli("solve", file, "--terms", "2");
  assert.deepEqual([status, stdout], [2, ""]);
  const [, id] = /--answer '?([^'=]+)=N/.exec(stderr);
  assert.equal(converted(file, "--answer", `${id}=2`).electives[0].count, 2);
});

test("a flag that has no effect is a warning, which the result repeats", () => {
  const file = scratchFile("plain.json", { terms: 1, courses: [{ id: "A", credits: 3 }] });
  const { stdout, stderr } = runCli("solve", file, "--answer", "yeras=free", "--cell", "B2=4");
  for (const printed of [stdout, stderr]) {
    assert.match(printed, /--answer yeras=free has no effect.*--cell has no effect/s);
  }
});

const curriculum = {
  terms: 2,
  courses: [
    { id: "A", credits: 3, currentTerm: 1 },
    { id: "B", credits: 3, currentTerm: 1, prerequisites: ["A"] },
  ],
};

test("a share link is a FILE, with its plan beside the current one", () => {
  const link = `https://example.org/${encodeLink({ curriculum, settings: {}, plan: { A: 1, B: 2 } })}`;
  assert.match(runCli("check", link).stdout, /plan is valid/);
  assert.match(
    runCli("check", scratchFile("plain.json", curriculum), scratchFile("link.txt", `${link}\n`))
      .stdout,
    /plan is valid/,
  );
  const { stdout } = runCli("solve", link, "--format", "json");
  assert.equal(JSON.parse(stdout).disruption, 3);
  assert.match(runCli("check", link.slice(0, -9)).stderr, /cut off|damaged/);
});

test("a result that solve saved opens as its curriculum, with the plan", () => {
  assert.equal(
    runCli("solve", scratchFile("plain.json", curriculum), "-o", "result.json").status,
    0,
  );
  assert.deepEqual(converted("result.json").plan, { A: 1, B: 2 });
});
