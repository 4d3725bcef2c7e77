import assert from "node:assert/strict";
import { test } from "node:test";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { errorsOf, faults, fixtureText, read, readCleanly, valuesOf } from "./support/files.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVED_AS = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "an end-of-file mark": (text) => `${text}\u001a`,
};

const rewrite =
  (change, config = {}) =>
  (text) =>
    Papa.unparse(change(Papa.parse(text.trim()).data), config);
const eachCell = (change, config = {}) =>
  rewrite((rows) => rows.map((row) => row.map(change)), config);

const TYPED_AS = {
  tabs: eachCell(String, { delimiter: "\t" }),
  "semicolons and decimal commas": eachCell((cell) => cell.replace(/^(\d)\.5$/, "$1,5"), {
    delimiter: ";",
  }),
  "a sep line": (text) => `sep=|\n${eachCell(String, { delimiter: "|" })(text)}`,
  "quotes everywhere": eachCell(String, { quotes: true }),
  "spaces after commas": eachCell(String, { delimiter: ", ", quotes: true }),
  "padded cells": eachCell((cell) => `\u00a0${cell} `),
  "an empty first column": rewrite((rows) => rows.map((row) => ["", ...row, ""])),
};

for (const name of [
  "courses.csv",
  "degree-plan.csv",
  "version-1.json",
  "small.dat",
  "small.mzn",
  "small.dzn",
  "small.gbac",
]) {
  test(`${name} reads the same however it was saved`, async () => {
    const text = fixtureText(name);
    const clean = await readCleanly(text);
    for (const [how, save] of Object.entries({
      ...SAVED_AS,
      ...(name.endsWith(".csv") && TYPED_AS),
    })) {
      assert.deepEqual([how, await readCleanly(save(text))], [how, clean]);
    }
  });
}

test("Windows-1252 keeps its dashes and quotes, with a notice", async () => {
  const { curriculum, messages } = await read(
    Buffer.from("ID,Name,Credits\nA,\x93Art\x94 \x96 \x80,3", "latin1"),
  );
  assert.deepEqual(valuesOf(curriculum, "name"), ["“Art” – €"]);
  assert.match(messages.find(({ code }) => code === "encoding")?.text, /Windows-1252/);
});

test("names in other scripts serve as ids", async () => {
  const curriculum = await readCleanly(
    "Course,Credits,Prerequisites\n微积分,4,\nАлгебра,3,\n物理,3,微积分；алгебра",
  );
  assert.deepEqual(curriculum.courses[2].prerequisites, ["微积分", "Алгебра"]);
});

test("a Markdown table and columns lined up with spaces are tables", async () => {
  for (const text of [
    "| ID | Credits |\n|----|---:|\n| A1 | 3 |\n| B1 | 4 |",
    "ID   Credits\nA1   3\nB1   4",
  ]) {
    assert.deepEqual(valuesOf(await readCleanly(text), "credits"), [3, 4]);
  }
});

test("an unclosed quote is an error at its row", async () => {
  assert.deepEqual(faults(await read('ID,Name,Credits\nA,Art,3\nB,"Logic,3\nC,Sets,3')), [
    "syntax@3",
  ]);
});

for (const [kind, content, words] of [
  ["an empty file", new Uint8Array(), /empty/],
  ["headings alone", "ID,Credits\n", /no courses/],
  ["a PDF as text", "%PDF-1.7\n", /PDF.*Open the file itself/],
  ["an image", Buffer.from("\x89PNG\r\n", "latin1"), /image/],
  ["a cut-off XLS", Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged, cut off/],
  ["another archive", zipSync({ "content.xml": new Uint8Array(9) }), /not an XLSX/],
  ["a web page without courses", "<!DOCTYPE html><p>Hello", /not look like a list of courses/],
  ["other XML", "<?xml version='1.0'?><feed/>", /XML document/],
  ["binary data", Uint8Array.from([1, 0, 0, 200, 7, 0, 0, 9]), /not a text file/],
  [
    "a letter",
    "Dear colleague,\nplease find the plan attached.\nRegards",
    /not look like a list of courses/,
  ],
  ["other JSON", '{"name": "left-pad"}', /"courses" of the curriculum is missing/],
]) {
  test(`${kind} is refused in plain words`, async () => {
    const errors = errorsOf(await read(content));
    assert.equal(errors.length, 1);
    assert.match(errors[0].text, words);
  });
}
