import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { fixture, gridsOf, rowsOf } from "./support/documents.ts";
import { faults, read } from "./support/files.ts";
import { planner } from "./support/planner.ts";

const template = unzipSync((await planner.template("xlsx")).bytes);
const tablesOf = async (content) => (await gridsOf(content)).filter(({ kind }) => kind !== "text");
const cellsOf = async (content) => (await tablesOf(content)).map(rowsOf);

for (const name of ["bands.ods", "old-bands.xls"]) {
  test(`${name} has its merges, hidden parts, errors and dates`, async () => {
    const [plan, old] = await gridsOf(fixture(`documents/${name}`).content);
    assert.deepEqual([plan.name, plan.hidden, plan.hiddenRows], ["2026", false, [14]]);
    assert.deepEqual(plan.merges[0], { row: 2, column: 0, rows: 1, columns: 4 });
    assert.deepEqual(
      [old.name, old.hidden, old.rows[2]],
      ["2019", true, ["#DIV/0!", "2026-03-01"]],
    );
    assert.deepEqual(
      old.faults.map(({ kind }) => kind),
      ["error", "date"],
    );
  });
}

test("XLSX is read however its writer spells it", async () => {
  const sheet = `<x:worksheet xmlns:x="main"><x:cols><x:col min="2" max="2" hidden="true"/></x:cols><x:sheetData>
    <x:row><x:c t="inlineStr"><x:is><x:r><x:t>A&amp;</x:t></x:r><x:r><x:t>B_x0021_</x:t></x:r><x:rPh><x:t>ab</x:t></x:rPh></x:is></x:c>
      <x:c><x:v>0.30000000000000004</x:v></x:c><x:c t="b"><x:v>1</x:v></x:c></x:row>
    <x:row r="3"><x:c r="A3" t="str"><x:f>""</x:f><x:v></x:v></x:c><x:c r="B3"><x:f>1+2</x:f><x:v/></x:c>
      <x:c s="1"><x:v>7</x:v></x:c><x:c s="2"><x:v>4</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;
  const parts = { "xl/worksheets/sheet1.xml": strToU8(sheet), "xl/styles.xml": strToU8(styles) };
  const [grid] = await gridsOf(zipSync({ ...template, ...parts }));
  assert.deepEqual(grid.rows, [["A&B!", "0.3", "true"], [], ["", "=1+2", "007", "4 days"]]);
  assert.deepEqual(
    [grid.hiddenColumns, grid.faults],
    [[1], [{ row: 2, column: 1, kind: "formula" }]],
  );
});

test("a Word table has its headings and merges, without footnote marks or deleted text", async () => {
  const [first, second] = await tablesOf(fixture("documents/years-in-word.docx").content);
  assert.equal(second.name, "Laurea in Aquilonistica\nSecondo anno");
  assert.deepEqual(first.merges[0], { row: 1, column: 0, rows: 3, columns: 1 });
  assert.deepEqual(
    [rowsOf(first)[3], rowsOf(second)[2]],
    ["|MA 101|Geometria|5", "|ST 200|Nodi|2"],
  );
});

test("a web page gives what it shows, as text", async () => {
  const [table] = await tablesOf(`<h2>Year 1</h2><div hidden><table><caption>Fall</caption>
    <tr><td rowspan=2>A&nbsp;1<sup>2</sup><td>&lt;img src=x&gt;<script>run()</script><span class="sr-only">credits</span>
    <tr style="display: none"><td>B<br>or <s>C</s> D</table></div>`);
  assert.deepEqual([table.name, table.hiddenRows], ["Year 1\nFall", [1]]);
  assert.deepEqual(table.rows, [
    ["A 1", "<img src=x>"],
    ["", "B\nor D"],
  ]);
});

test("tables that arrange a page give way to those inside them", async () => {
  const tables = await tablesOf(fixture("documents/nested-tables.html").content);
  assert.deepEqual(
    tables.map(({ name }) => name),
    ["Year 1 Fall", "Year 1 Spring", "Year 2 Fall", "Year 2 Spring"],
  );
});

test("a table that a page break cut in two is one", async () => {
  const page =
    "<table><tr><td><td>Code<td>Credits<tr><td><td>A1<td>3</table><table><tr><td>B1<td>4</table>";
  assert.deepEqual(await cellsOf(page), [["|Code|Credits", "|A1|3", "|B1|4"]]);
});

for (const [kind, text, rows] of [
  [
    "lined up side by side, with gaps",
    "  Fall            Spring\n  KT 101    4     KT 102    4\n                  WD 120    3\n           4                7",
    ["Fall||Spring", "KT 101|4|KT 102|4", "||WD 120|3", "|4||7"],
  ],
  [
    "lined up, with cells that wrap",
    "Code    Title       Credits  Needs\nKT 102  Kites and   4        KT 101,\n        Strings              WD 110",
    ["Code|Title|Credits|Needs", "KT 102|Kites and Strings|4|KT 101, WD 110"],
  ],
  [
    "lined up, but for a title that is too long",
    "Code  Title  Term  Credits\nA1    Kites and strings  1     4\nB1    Wind   2     3",
    ["Code|Title|Term|Credits", "A1|Kites and strings|1|4", "B1|Wind|2|3"],
  ],
  [
    "lined up by the width of East Asian letters",
    "代码  名称      学分  先修\nA11   高等数学  5\nA12   物理      3     A11",
    ["代码|名称|学分|先修", "A11|高等数学|5", "A12|物理|3|A11"],
  ],
  [
    "run together by a viewer",
    "Term 1\nKT 101 Kites 1 4\nWD 110 Wind 3\nTerm 2\nKT 102 Kites 2 4 KT 101\nFree elective 3",
    [
      "Term 1",
      "KT 101|Kites 1|4",
      "WD 110|Wind|3",
      "Term 2",
      "KT 102|Kites 2|4|KT 101",
      "|Free elective|3",
    ],
  ],
  [
    "preformatted in a page",
    "<body><pre>Code  Credits\n<b>A1</b>    3</pre>",
    ["Code|Credits", "A1|3"],
  ],
  [
    "a page saved as a single file",
    'From: <Saved>\r\nContent-Type: multipart/related;\r\n\r\n------A\r\n\r\n<html><table><tr class=3D"a"><td>C=C3=B3=\r\ndigo<td>A1</table>\r\n------A\r\ntd {}',
    ["Código|A1"],
  ],
  [
    "the XML of Excel 2003",
    '<?xml version="1.0"?><Workbook><Worksheet><Table><Row><Cell ss:MergeAcross="1"><Data>A1</Data></Cell><Cell ss:Index="4"><Data>3</Data></Cell></Row></Table></Worksheet></Workbook>',
    ["A1|||3"],
  ],
  [
    "in Markdown",
    "Code | Name\n--- | ---\n**A1** | [Kites \\| knots](https://example.org/a_(b))",
    ["Code|Name", "A1|Kites | knots"],
  ],
]) {
  test(`text that is ${kind} has its cells`, async () => {
    assert.deepEqual(await cellsOf(text), [rows]);
  });
}

test("only columns that were guessed are a warning", async () => {
  const codes = async (text) => (await read(text)).warnings.map(({ code }) => code);
  assert.deepEqual(await codes("Code  Name   Credits\nA1    Kites  3\nB1    Wind   4"), []);
  assert.deepEqual(await codes("Code Name Credits\nA1 Kites 3\nB1 Wind 4"), ["guessed-columns"]);
});

for (const [kind, json, tables] of [
  [
    "keyed by code, with details",
    {
      A1: { name: "Kites", hours: { lab: 2 } },
      B1: { name: "Wind", requires: { oneOf: ["A1", "C1"] } },
    },
    [["id|name|hours lab|requires", "A1|Kites|2", "B1|Wind||(A1 or C1)"]],
  ],
  [
    "a list of terms, each a list",
    [[{ code: "A1", ects: 3 }], [{ code: "B1", ects: 4 }]],
    [["code|ects|Term", "A1|3|1", "B1|4|2"]],
  ],
  [
    "in named groups that have credits of their own",
    {
      groups: ["Core", "Options"].map((name, at) => ({
        name,
        credits: 9,
        courses: [{ code: `A${at}`, credits: 3 }],
      })),
    },
    [["code|credits", "Core (9 credits)", "A0|3", "Options (9 credits)", "A1|3"]],
  ],
  [
    "courses, with their links and their terms apart",
    {
      courses: [{ id: "A1", credits: 3 }],
      prerequisites: { B1: ["A1"] },
      semesters: [{ semester: 2, courses: ["A1", "B1"] }],
    },
    [
      ["id|credits", "A1|3"],
      ["id|prerequisites", "B1|A1"],
      ["course|semester", "A1|2", "B1|2"],
    ],
  ],
  ["only links", { A1: [], B1: ["A1"] }, [["id|prerequisites", "A1", "B1|A1"]]],
  ["only terms", { 1: ["A1", "B1"], 2: ["C1"] }, [["course|Term", "A1|1", "B1|1", "C1|2"]]],
  [
    "rows",
    [
      ["Code", "Credits"],
      ["A1", 3],
    ],
    [["Code|Credits", "A1|3"]],
  ],
  [
    "like ours, but with other keys",
    { courses: [{ id: "A1", credits: 3, prereqs: ["B1"] }] },
    [["id|credits|prereqs", "A1|3|B1"]],
  ],
]) {
  test(`JSON that is ${kind} is a table`, async () => {
    assert.deepEqual(await cellsOf(JSON.stringify(json)), tables);
  });
}

test("curriculum JSON keeps its strict reader", async () => {
  for (const [json, code] of [
    [{ terms: 2, courses: [{ id: "A", name: "Kites", credit: 3 }] }, "misspelt-key@1"],
    [{ terms: 2, courses: [{ id: "A", name: "Kites", ects: 3 }] }, "missing-key@1"],
    [{ courses: [{ credits: 3 }] }, "missing-id@1"],
    [{ version: 99, courses: [{ id: "A", credits: 3, title: "Kites" }] }, "unknown-version@1"],
  ]) {
    const result = await read(JSON.stringify(json));
    assert.deepEqual([result.review, faults(result)], [null, [code]]);
  }
});
