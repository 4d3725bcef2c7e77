import assert from "node:assert/strict";
import { test } from "node:test";
import { generateLayout } from "../../scripts/benchmarks/layouts/generate.ts";
import { judgeLayout } from "../../scripts/benchmarks/reading/judge-layout.ts";
import { isRight, verdictOf } from "../../scripts/benchmarks/reading/verdict.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";

// FUZZ_RUNS and FUZZ_SEED make a longer or another run. A layout depends on its own seed alone, so
// FUZZ_SEED=17 FUZZ_RUNS=1 repeats the 17th.
const FIRST = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

/** Of the first 300, those that are still misread or refused. Each must name a doubt all the same. */
const KNOWN_MISSES = [79, 225];

test(
  "generated layouts of degrees are read rightly, course by course",
  needsPublicData,
  async () => {
    const misses: string[] = [];
    for (let seed = FIRST; seed < FIRST + RUNS; seed++) {
      const { files, truth, choices } = generateLayout(seed);
      const verdict = await verdictOf(
        (reading) => judgeLayout(truth, reading),
        (options) => planner.read(files, options),
      );
      if (KNOWN_MISSES.includes(seed) ? verdict.outcome === "wrong with a doubt" : isRight(verdict))
        continue;
      const kind = [choices.shape, choices.format, choices.language].join(", ");
      misses.push(`Seed ${seed} (${kind}) is ${verdict.outcome}: ${verdict.differences[0]}`);
    }
    assert.equal(
      misses.length,
      0,
      [`${misses.length} of ${RUNS} are wrong.`, ...misses].join("\n"),
    );
  },
);

test("a seed gives one layout, and a forced choice leaves its degree as it is", () => {
  assert.deepEqual(generateLayout(5).document, generateLayout(5).document);
  const [page, sheet] = ["html", "csv"].map((format) =>
    generateLayout(5, { shape: "matrix", format }),
  );
  assert.deepEqual([page.files[0].name, sheet.files[0].name], ["plan.html", "plan.csv"]);
  const terms = ({ truth }) => truth.courses.map(({ code, term }) => [code, term]);
  assert.deepEqual(terms(page), terms(sheet));
});

test("the judge of layouts passes the truth, and finds each kind of slip", () => {
  const forced = { shape: "term column", prerequisites: "a column", "code and title": "apart" };
  const { truth } = generateLayout(1, { ...forced, placeholders: "alike" });
  const judged = (change) => {
    const courses = truth.courses.map(({ code, title, credits, term, prerequisites }, at) => ({
      id: code || `slot ${at}`,
      name: title,
      credits,
      currentTerm: term,
      prerequisites,
    }));
    change(courses);
    return judgeLayout(truth, {
      curriculum: { courses },
      messages: [],
      warnings: [],
      questions: [],
    });
  };
  assert.deepEqual(
    judged((courses) => courses.reverse()),
    [],
  );
  for (const [change, words] of [
    [(courses) => courses.pop(), /is not planned/],
    [(courses) => courses.push({ id: "Total", credits: 0 }), /Total is not in the plan/],
    [([first]) => first.credits++, /has credits/],
    [([first]) => first.currentTerm++, /has term 2, not 1/],
    [([first]) => Object.assign(first, { name: "Dr. Iyer" }), /has lost/],
    [
      ([first, second]) => Object.assign(first, { prerequisites: [second.id] }),
      /has prerequisites/,
    ],
  ]) {
    assert.match(judged(change).join("\n"), words);
  }
});
