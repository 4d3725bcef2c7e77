import assert from "node:assert/strict";
import { test } from "node:test";
import { printedLayouts } from "../../scripts/benchmarks/layouts/print-pdf.ts";
import { judgeLayout } from "../../scripts/benchmarks/reading/judge-layout.ts";
import { isRight, verdictOf } from "../../scripts/benchmarks/reading/verdict.ts";
import { PLAN, pdfOf, prosePage, tablePage, textAt } from "./support/pdf.ts";
import { planner } from "./support/planner.ts";
import { needsPublicData } from "./support/public-data.ts";

const read = (...pages: string[]) => planner.read([{ name: "plan.pdf", content: pdfOf(pages) }]);

async function coursesIn(...pages: string[]) {
  const { curriculum, messages } = await read(...pages);
  assert.ok(curriculum, messages[0]?.text);
  return curriculum.courses.map(({ id, name, credits, currentTerm, prerequisites = [] }) => [
    id,
    name,
    `${credits}`,
    `${currentTerm}`,
    prerequisites.join(),
  ]);
}

const [HEADINGS, ...COURSES] = PLAN;
const TERMS = ["1", "2", "3"].map((term) => COURSES.filter((course) => course[3] === term));
const UNLINKED = COURSES.map((course) => course.with(4, ""));

const unruled = (rows: string[][], top = 720, lefts = [60, 130, 300, 370, 430]) =>
  rows
    .flatMap((cells, row) => cells.map((text, at) => textAt(lefts[at], top - 12 * row, text)))
    .join("");

test("a table is read with rules or without, upright or sideways", async () => {
  for (const page of [tablePage(PLAN, 500), unruled(PLAN, 500)]) {
    assert.deepEqual(await coursesIn(page), COURSES);
    assert.deepEqual(await coursesIn(`0 1 -1 0 595 0 cm\n${page}`), COURSES);
  }
});

test("a cell's box is where it is shown, on a sideways page too", async () => {
  const { review } = await read(`0 1 -1 0 595 0 cm\n${tablePage(PLAN, 500)}`);
  const box = { left: 115, top: 712, right: 135, bottom: 782 };
  assert.deepEqual(review.grids[0].boxes[1][0], box);
});

test("a table goes on over pages, past their headers and footers", async () => {
  for (const table of [tablePage, unruled]) {
    const pages = [PLAN.slice(0, 4), PLAN.slice(4)].map(
      (rows, at) =>
        unruled([["Geology", "Student handbook"]], 810) +
        table(rows) +
        unruled([["GL999", "Printed in May", `${at + 1}`]], 30),
    );
    assert.deepEqual(await coursesIn(...pages), COURSES);
  }
});

test("a wrapped title is one cell, and a raised mark is no digit", async () => {
  const title = "Minerals and the Rocks That They";
  const rows = [HEADINGS, COURSES[0].with(1, title), ["", "Form"], ...COURSES.slice(1)];
  const mark = "BT /F1 6 Tf 305.6 712 Td (1) Tj ET\n";
  const expected = COURSES.with(0, COURSES[0].with(1, `${title} Form`));
  assert.deepEqual(await coursesIn(unruled(rows) + mark), expected);
});

test("dot leaders part cells, and text in two columns is read down each", async () => {
  const linesOf = (courses: string[][]) => [
    [`Semester ${courses[0][3]}`],
    ...courses.map(([code, name, credits]) => [`${code} ${name} ${".".repeat(20)}`, credits]),
  ];
  const more = [1, 2, 3].map((at) => [`GL40${at}`, "Seminar", "2", "4", ""]);
  const lines = [...TERMS, more].flatMap(linesOf);
  const page =
    unruled(lines.slice(0, 5), 720, [60, 250]) + unruled(lines.slice(5), 720, [320, 510]);
  assert.deepEqual(await coursesIn(page), [...UNLINKED, ...more]);
});

test("the plan is found among the pages of a book", async () => {
  const pages = Array.from({ length: 30 }, () => prosePage());
  assert.deepEqual(await coursesIn(...pages.with(21, unruled(PLAN))), COURSES);
});

/** Four terms of three boxes, with arrows along the first row. */
function flowchart(style: string): string {
  const parts = [0, 1, 2, 3].flatMap((term) => {
    const x = 60 + 120 * term;
    const boxes = [0, 1, 2].map((row) => {
      const y = 640 - 70 * row;
      const lines = [[`GL${term + 1}0${row}`], ["Rocks and"], ["Rivers"], [`${row + 2} credits`]];
      return `${x} ${y} 80 54 re S\n${unruled(lines, y + 42, [x + 5])}`;
    });
    const arrow = `q ${style} ${x - 40} 667 m ${x - 6} 667 l S Q ${x - 6} 664 m ${x} 667 l ${x - 6} 670 l f\n`;
    return [textAt(x + 10, 710, `Semester ${term + 1}`), ...boxes, term > 0 ? arrow : ""];
  });
  return parts.join("");
}

test("each box of a flowchart is a course, and only plain arrows are followed", async () => {
  for (const [style, isFollowed] of [
    ["", true],
    ["[3] 0 d", false],
  ] as const) {
    const expected = [1, 2, 3, 4].flatMap((term) =>
      [0, 1, 2].map((row) => {
        const needs = isFollowed && row === 0 && term > 1 ? `GL${term - 1}00` : "";
        return [`GL${term}0${row}`, "Rocks and Rivers", `${row + 2}`, `${term}`, needs];
      }),
    );
    assert.deepEqual(await coursesIn(flowchart(style)), expected);
    const { warnings } = await read(flowchart(style));
    const warning = warnings.find(({ code }) => code === "drawn-links");
    assert.match(warning.text, isFollowed ? /3 plain ones were read/ : /were not read/);
  }
});

// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
const FIRST = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 36);

/** Some are printed with no room between their cells, so not all can be right. */
const RIGHT_SHARE = 0.75;

test(
  "most generated layouts are read rightly from the PDFs that two programs print",
  needsPublicData,
  async () => {
    const seeds = Array.from({ length: RUNS }, (_, at) => FIRST + at);
    const misses: string[] = [];
    for (const { seed, files, truth, choices } of await printedLayouts(seeds)) {
      const verdict = await verdictOf(
        (reading) => judgeLayout(truth, reading),
        (options) => planner.read(files, options),
      );
      if (isRight(verdict)) continue;
      const kind = [choices.shape, choices.program, choices.borders, choices.language].join(", ");
      const miss = `Seed ${seed} (${kind}) is ${verdict.outcome}: ${verdict.differences[0]}`;
      assert.equal(verdict.outcome, "wrong with a doubt", miss);
      misses.push(miss);
    }
    assert.ok(misses.length <= RUNS * (1 - RIGHT_SHARE), misses.join("\n"));
  },
);
