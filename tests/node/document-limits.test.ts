import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { fixture, fixturesIn, wordXml } from "./support/documents.ts";
import { chance, errorsOf, read } from "./support/files.ts";

const times = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));
const ods = (tables: string) =>
  zipSync({ "content.xml": strToU8(`<office:spreadsheet>${tables}`) });
const docx = (body: string | Uint8Array) =>
  zipSync({ "word/document.xml": typeof body === "string" ? strToU8(body) : body }, { level: 1 });

for (const [what, make, message] of [
  ["nesting in a page", () => "<div>".repeat(1e5), /nesting.*1000/],
  ["nesting in a Word file", () => docx("<w:tbl><w:tr><w:tc>".repeat(1e4)), /nesting.*1000/],
  ["a Word file's unpacked size", () => docx(new Uint8Array(65 * 2 ** 20)), /limit is 64 MB/],
  ["elements", () => `<p>${"<br>".repeat(1e6)}`, /1000000 elements/],
  ["tables", () => "<p>a</p><table><tr><td>a<td>b</table>".repeat(2001), /2000 tables/],
  ["spanned cells", () => `<table>${"<tr><td colspan=64>a".repeat(4e4)}`, /2000000 cells/],
  ["sheets", () => ods("<table:table/>".repeat(101)), /100 sheets/],
  [
    "repeated cells",
    () =>
      ods(
        '<table:table><table:table-row table:number-rows-repeated="999999"><table:table-cell table:number-columns-repeated="9999"><text:p>a</text:p></table:table-cell>',
      ),
    /2000000 cells/,
  ],
  [
    "keys in JSON",
    () => JSON.stringify(times(300, (at) => ({ id: "A", [`k${at}`]: 1 }))),
    /columns.*256/,
  ],
  ["rows in JSON", () => JSON.stringify(times(100_001, () => ({ id: 1 }))), /rows.*100000/],
]) {
  test(`past the limit on ${what}, the refusal names it`, async () => {
    assert.match(errorsOf(await read(make()))[0].text, message);
  });
}

test("an entity that a document defines is not expanded", async () => {
  const prolog = '<!DOCTYPE d [<!ENTITY e "expanded">]>';
  const { review } = await read(docx(prolog + wordXml("<w:p><w:r><w:t>&e;</w:t></w:r></w:p>")));
  assert.deepEqual(review.grids[0].rows.at(-1), ["&e;"]);
});

const SNIPPETS = [
  '"',
  "<",
  ">",
  "|",
  "\n",
  "  ",
  "-1",
  "0",
  "99999999999",
  "1e9",
  "&#xD800;",
  "_xD800_",
  "<table>",
  "</tr>",
  "[",
  "{}",
  "null",
].map((text) => strToU8(text));

function damaged(bytes: Uint8Array, { below, pick }) {
  let parts = [...bytes];
  for (let changes = 1 + below(4); changes > 0; changes--) {
    const [at, from] = [below(parts.length + 1), below(parts.length + 1)];
    const added = pick([
      [],
      [below(256)],
      [...pick(SNIPPETS)],
      parts.slice(from, from + below(200)),
    ]);
    parts = parts.toSpliced(at, pick([0, added.length, below(40)]), ...added);
  }
  return Uint8Array.from(parts);
}

// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
test("no damage to a document makes reading throw, or end without a curriculum or an error", async () => {
  const random = chance(Number(process.env.FUZZ_SEED ?? 1));
  const seeds = [
    ...fixturesIn("documents"),
    ...fixturesIn("containers"),
    ...fixturesIn("as-shown"),
  ];
  const runs = Number(process.env.FUZZ_RUNS ?? 600);
  let accepted = 0;
  for (let run = 0; run < runs; run++) {
    const { name, content } = seeds[run % seeds.length];
    let bytes = damaged(content, random);
    // Damage to an archive seldom gets past its compression, so most goes to the parts inside.
    if (content[0] === 0x50 && content[1] === 0x4b && random.below(4) > 0) {
      const parts = Object.entries(unzipSync(content));
      const changed = parts.map(([path, part]) => [
        path,
        random.below(2) ? damaged(part, random) : part,
      ]);
      bytes = zipSync(Object.fromEntries(changed), { level: 0 });
    }
    const result = await read(bytes, { fixes: "all" });
    assert.notEqual(errorsOf(result).length > 0, result.curriculum !== null, `${name}, run ${run}`);
    assert.ok(
      !result.messages.some(({ text }) => /json\.exception/.test(text)),
      `${name}, run ${run}`,
    );
    if (result.curriculum) accepted++;
  }
  assert.ok(accepted > runs / 10, `${accepted} were read`);
});

test("a workbook whose sheets share one part is refused", async () => {
  const parts = unzipSync(fixture("containers/hidden-sheet.xlsx").content);
  const links = "xl/_rels/workbook.xml.rels";
  parts[links] = strToU8(strFromU8(parts[links]).replace("sheet2.xml", "sheet1.xml"));
  assert.match(errorsOf(await read(zipSync(parts)))[0].text, /damaged/);
});
