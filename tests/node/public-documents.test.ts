import assert from "node:assert/strict";
import { test } from "node:test";
import { judgeDocument } from "../../scripts/benchmarks/reading/judge-document.ts";
import { publicDocuments } from "../../scripts/benchmarks/reading/public-documents.ts";
import { isRight, verdictOf } from "../../scripts/benchmarks/reading/verdict.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";

/** The documents that are still misread or refused. Each must name a doubt all the same. */
const KNOWN_MISSES = [
  "hu-elte-szoftvermernok.pdf",
  "cn-scu-software.pdf",

  "ve-uptp-informatica.pdf",
  "us-gatech-aerospace-flowchart.pdf",
  "cn-swjtu-remote-sensing.pdf",
  "vn-hust-it-hedspi.pdf",
  "hu-elte-proginf.xlsx",
  "hu-nje-marketing.html",
];

test("the public documents are read rightly, or name a doubt", needsPublicData, async (t) => {
  for (const { name, files, label } of publicDocuments()) {
    await t.test(name, async () => {
      const verdict = await verdictOf(
        (reading) => judgeDocument(label, reading),
        (options) => planner.read(files, options),
      );
      const report = [verdict.outcome, ...verdict.differences].join("; ");
      if (KNOWN_MISSES.includes(name)) assert.equal(verdict.outcome, "wrong with a doubt", report);
      else assert.ok(isRight(verdict), report);
    });
  }
});

const label = { termCredits: [[6, 3, 0, 4]], counts: {} };
const reading = (terms, more = {}, warnings = []) => ({
  curriculum: {
    courses: terms.map(([currentTerm, credits, span], at) => ({
      id: `C${at}`,
      currentTerm,
      credits,
      span,
    })),
    ...more,
  },
  messages: [],
  warnings,
  questions: [],
});
const plan = (...terms) => terms.map((term, at) => [term, [6, 3, 4, 5][at]]);

test("the judge of documents allows empty summers, spans and pools, and no other change", () => {
  const passes = (...parts) => judgeDocument(label, reading(...parts)).length === 0;
  assert.ok(passes(plan(1, 2, 4)));
  assert.ok(passes(plan(1, 2, 3)));
  assert.ok(passes(plan(1, 3, 4), { lightTerms: [2] }));
  assert.ok(
    passes([
      [1, 6, 2],
      [1, 3],
      [3, 4],
    ]),
  );
  assert.ok(passes(plan(1, 2, 3, 3), { electives: [{ name: "", courses: ["C3"], count: 0 }] }));
  assert.ok(!passes(plan(1, 3, 4)));
  assert.ok(!passes(plan(2, 1, 3)));
  assert.ok(!passes(plan(1, 2)));
  assert.ok(!passes(plan(1, 2, 3, undefined)));
  assert.ok(!passes(plan(1, 2, 3), { electives: [{ name: "", courses: ["C2"], count: 0 }] }));
});

test("a wrong curriculum with no warning is silent, before the fixes or after them", async () => {
  const [right, wrong] = [reading(plan(1, 2, 3)), reading(plan(1, 2))];
  const warned = reading(plan(1, 2), {}, [{ code: "totals" }]);
  const refused = { ...wrong, curriculum: null };
  for (const [atOnce, fixed, outcome] of [
    [right, wrong, "right at once"],
    [refused, right, "right after fixes"],
    [warned, warned, "wrong with a doubt"],
    [refused, refused, "wrong with a doubt"],
    [wrong, right, "wrong in silence"],
    [refused, wrong, "wrong in silence"],
  ]) {
    const read = ({ fixes }) => (fixes ? fixed : atOnce);
    assert.equal((await verdictOf((given) => judgeDocument(label, given), read)).outcome, outcome);
  }
});
