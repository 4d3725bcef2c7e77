import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import mammoth from "mammoth";
import { planner } from "./support/planner.ts";

const HOSTILE = '<script>alert("x")</script> & </w:t>\u0007';

const printable = {
  label: "Change proposal",
  title: HOSTILE,
  blocks: [
    { kind: "heading", text: HOSTILE },
    { kind: "paragraph", text: ["One\ntwo ", { text: HOSTILE, look: "strong" }] },
    { kind: "list", items: [HOSTILE] },
    {
      kind: "table",
      title: HOSTILE,
      columns: [
        { heading: HOSTILE, width: 3 },
        { heading: "Credits", numeric: true },
      ],
      rows: [
        [
          HOSTILE,
          [
            { text: "4", look: "struck" },
            { text: "3", look: "inserted" },
          ],
        ],
        ["Across both"],
      ],
      totals: [["Total", "3"]],
    },
    { kind: "room", lines: 2 },
  ],
};

test("a web page keeps users' text as text, and marks what changed", async () => {
  const { name, bytes } = await planner.writePrintable(printable, "html");
  const html = strFromU8(bytes);
  assert.equal(name, "script-alert-x-script-w-t-change-proposal.html");
  assert.ok(!html.includes("<script") && !html.includes("\u0007"));
  assert.match(html, /<p>One<br>two <strong/);
  assert.match(html, /<td class="numeric"><del[^>]*>4<\/del><ins[^>]*>3<\/ins><\/td>/);
  assert.match(html, /<td colspan="2">Across both/);
  assert.match(html, /<tr class="total"><td>Total/);
});

test("a Word file holds the same, and another library reads it", async () => {
  const { bytes } = await planner.writePrintable(printable, "docx");
  const styleMap = ["u => ins"];
  const { value } = await mammoth.convertToHtml({ buffer: Buffer.from(bytes) }, { styleMap });
  assert.equal(value.split('&lt;script&gt;alert("x")&lt;/script&gt; &amp; &lt;/w:t&gt;').length, 8);
  assert.match(value, /<s>4<\/s><ins>3<\/ins>/);
  assert.match(value, /One<br \/>two/);
  assert.match(value, /<td colspan="2"><p>Across both/);
  for (const [path, part] of Object.entries(unzipSync(bytes))) {
    assert.ok(!part.includes(7) && !strFromU8(part).includes("<script"), path);
  }
});

test("another format is refused", async () => {
  await assert.rejects(planner.writePrintable(printable, "pdf"), /one of html, docx, not "pdf"/);
});
